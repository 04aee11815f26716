"""What the sources say about each way of saying a word."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from lexicon.analysis.pieces import Piece


class Saying(NamedTuple):
    """Han and numbered Tâi-lô, one character a syllable."""

    han: str
    tailo: str


@dataclass(slots=True)
class Support:
    """What speaks for one way of saying a word."""

    news: Counter[str] = field(default_factory=Counter)  # uses, by block of the corpus
    essays: int = 0
    dictionary: float = 0.0
    glossary: float = 0.0
    spelled_out: bool = False
    listed: bool = False
    other_accent: bool = False

    @property
    def spread(self) -> float:
        """Uses in the news, discounted because one article repeats its own words and slips."""
        return sum(map(discounted, self.news.values()))


class Example(NamedTuple):
    """A line of a corpus, and how each of its pieces was said, where that is known."""

    pieces: list[Piece]
    said: list[Saying | None]
    everyday: bool
    block: str = ""


Options = dict[Saying, Support]


def discounted(uses: int) -> float:
    return uses**0.5
