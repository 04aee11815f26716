"""Reaching Mandarin words that no source translates, through those that mean the same.

CC-CEDICT gives both 苔蘚 and 青苔 as "moss", so the words for one are a hint for the other.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice

from lexicon.dictionary.building.mandarin import Mandarin
from lexicon.dictionary.index.english import english_keys
from lexicon.dictionary.index.keys import NUMBER_BITS

ENOUGH_EQUIVALENTS = 3
MOST_MEANINGS = 3
MOST_WORDS_FOR_A_MEANING = 2
# Added to the cost for each meaning that comes before the shared one.
LATER_MEANING_COST = 40
HIGHEST_COST = 700


class Paraphrases:
    def __init__(self) -> None:
        self._equivalents: Counter[str] = Counter()
        self._by_english: dict[str, list[int]] = defaultdict(list)

    def note_equivalent(self, mandarin: str) -> None:
        self._equivalents[mandarin] += 1

    def note_english(self, key: str, posting: int) -> None:
        if posting >> NUMBER_BITS <= HIGHEST_COST:
            self._by_english[key].append(posting)

    def hints(self, mandarin: Mandarin) -> Iterator[tuple[str, int]]:
        """Each poorly served Mandarin word, with the posting of a word that may translate it."""
        for postings in self._by_english.values():
            postings.sort()
        for word in mandarin.translated_words():
            if len(word) < 2 or self._equivalents[word] >= ENOUGH_EQUIVALENTS:
                continue
            keys = (key for meaning in mandarin.english(word) for key in english_keys(meaning))
            for position, key in enumerate(islice(keys, MOST_MEANINGS)):
                for posting in self._by_english.get(key, [])[:MOST_WORDS_FOR_A_MEANING]:
                    yield word, posting + (position * LATER_MEANING_COST << NUMBER_BITS)
