"""How often a Mandarin query finds a word that the Ministry of Education's editors would give.

The answers are MOE's table of what ten places call a thing (詞彙比較), which is left out of the
index. Its headings are split in half: one half for tuning, the other for the reported figure.
"""

import csv
import zlib
from collections import defaultdict
from pathlib import Path

from lexicon.dictionary import Dictionary
from lexicon.dictionary.han import fold
from lexicon.dictionary.sources.fields import without_brackets
from lexicon.training import everyday_words
from lexicon.training.corpora import Part

RESULTS_READ = 5


def _table(data: Path) -> dict[str, set[str]]:
    answers = defaultdict(set)
    path = data / "lexicon" / "moe" / "詞彙比較.csv"
    with path.open(encoding="utf-8-sig", newline="") as lines:
        for row in csv.DictReader(lines):
            answers[without_brackets(row["華語詞目"])].add(fold(row["漢字"]))
    return answers


def all_answers(data: Path) -> set[str]:
    return set().union(*_table(data).values())


def questions(data: Path, part: Part) -> dict[str, set[str]]:
    """Each Mandarin heading that no place writes in the same characters, with its answers."""
    return {
        mandarin: words
        for mandarin, words in _table(data).items()
        if fold(mandarin) not in words and _part_of(mandarin) == part
    }


def _part_of(mandarin: str) -> Part:
    return "test" if zlib.crc32(mandarin.encode()) % 2 else "dev"


def is_found(dictionary: Dictionary, mandarin: str, answers: set[str], limit: int) -> bool:
    return any(fold(hit.entry.han) in answers for hit in dictionary.search(mandarin, limit).hits)


def measure(dictionary: Dictionary, data: Path, part: Part) -> dict[str, float]:
    asked = questions(data, part)
    # The glossary's gaps were filled by looking at the other headings, which flatters those.
    unseen = {word: asked[word] for word in asked if everyday_words.part_of(word) == "test"}

    def share(among: dict[str, set[str]], limit: int) -> float:
        return sum(is_found(dictionary, word, among[word], limit) for word in among) / len(among)

    return {
        "right_word_queries": len(asked),
        "right_word_first": share(asked, 1),
        "right_word_in_five": share(asked, RESULTS_READ),
        "unseen_queries": len(unseen),
        "unseen_first": share(unseen, 1),
        "unseen_in_five": share(unseen, RESULTS_READ),
    }
