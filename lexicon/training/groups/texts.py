"""Text without tone labels, for the teacher to label."""

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from lexicon.analysis.groups.layout import USUAL_MARKS
from lexicon.training import corpora
from lexicon.training.groups.kinds import Kind

PASSAGE_LENGTH = 90
SWAPPED_SHARE = 0.4
CUT_SHARE = 0.2
CONTENT_WORDS = ("n", "v", "a", "t", "s", "i", "l", "z")  # first letters of parts of speech


def essay_passages(data: Path) -> list[str]:
    return list(_passages(line.han for line in corpora.essays(data, "train")))


def news_passages(data: Path) -> list[str]:
    """Join the news clauses, which come without their punctuation."""
    return list(_passages(line.han + "，" for line in corpora.news(data, "train")))


def remixed(paragraphs: list[list[str]], kinds: dict[str, Kind]) -> list[str]:
    """Swap content words for others of their kind, and cut some sentences short.

    This shows the student the rest of the dictionary in the labelled essays' grammar.
    """
    alike: defaultdict[tuple[int, str], list[str]] = defaultdict(list)
    for word, kind in kinds.items():
        if likeness := _likeness(word, kind):
            alike[likeness] += [word] * (3 if kind.habits else 1)
    chance = random.Random(0)

    def vary(word: str) -> str:
        if word == "，" and chance.random() < CUT_SHARE:
            return "。"
        likeness = _likeness(word, kinds[word]) if word in kinds else None
        if likeness and chance.random() < SWAPPED_SHARE:
            return chance.choice(alike[likeness])
        return word

    return ["".join(map(vary, words)) for words in paragraphs]


def _likeness(word: str, kind: Kind) -> tuple[int, str] | None:
    part_of_speech = kind.translated or kind.part_of_speech
    is_content = len(word) > 1 and part_of_speech.startswith(CONTENT_WORDS)
    return (len(word), part_of_speech) if is_content else None


def _passages(lines: Iterable[str]) -> Iterator[str]:
    passage = ""
    for line in lines:
        passage += line.replace(" ", "").translate(USUAL_MARKS)
        if len(passage) >= PASSAGE_LENGTH:
            yield passage.rstrip("，。") + "。"
            passage = ""
