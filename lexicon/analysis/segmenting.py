"""Cut a run of Han into its most probable words."""

import re

from lexicon.analysis.tables import WordTable

LONGEST_WORD = 8
UNKNOWN_CHARACTER_COST = 18.0
NUMBER_COST = 8.0
HAN_NUMBER = re.compile("[〇○零一二三四五六七八九十百千萬億兩廿卅]{2,24}")


def segment(run: str, table: WordTable) -> list[str]:
    """Find the cheapest path through the table's words, single characters and numbers.

    A number competes with words for its characters, so 統一三十年 is not cut after 統.
    """
    length = len(run)
    number_ends = {
        start: number.end()
        for number in HAN_NUMBER.finditer(run)
        for start in range(number.start(), number.end() - 1)
    }
    words_at, costs = table.trie.iter_prefixes_with_ids, table.costs
    cheapest = [0.0] * (length + 1)
    word_ends = list(range(1, length + 1))
    for start in range(length - 1, -1, -1):
        best = cheapest[start + 1] + UNKNOWN_CHARACTER_COST
        for word, word_id in words_at(run[start : start + LONGEST_WORD]):
            end = start + len(word)
            cost = costs[word_id] + cheapest[end]
            if cost <= best:
                best, word_ends[start] = cost, end
        if start in number_ends and NUMBER_COST + cheapest[number_ends[start]] < best:
            word_ends[start] = number_ends[start]
            best = NUMBER_COST + cheapest[number_ends[start]]
        cheapest[start] = best

    words = []
    start = 0
    while start < length:
        words.append(run[start : word_ends[start]])
        start = word_ends[start]
    return words
