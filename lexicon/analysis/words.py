"""What the reader makes of a text: a passage of words."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from lexicon.phonology import Reading, Spoken


class Source(StrEnum):
    """The language that a text is read as."""

    MANDARIN = "mandarin"
    TAIWANESE = "taiwanese"
    FORPA = "forpa"


class Certainty(StrEnum):
    SURE = "sure"
    DOUBTFUL = "doubtful"  # a guess, or a close call between readings
    UNKNOWN = "unknown"  # letters or Han that have no reading, and are not spoken


@dataclass(frozen=True, slots=True)
class Alternative:
    """Another way to say a word."""

    han: str
    reading: Reading


@dataclass(frozen=True, slots=True)
class Word:
    """A stretch of the input, and the Taiwanese said for it.

    Spaces, punctuation and unreadable text are words with no reading, so the
    sources of a passage's words join to give the input back.
    """

    source: str
    start: int
    han: str = ""
    reading: Reading | None = None
    characters: tuple[str, ...] = ()  # the Han of each syllable; "" where it is not known
    typed: bool = False  # the writer spelled the reading, so its hyphens and `--` bind
    certainty: Certainty = Certainty.SURE
    alternatives: tuple[Alternative, ...] = ()
    spoken: tuple[Spoken, ...] = ()

    @property
    def end(self) -> int:
        return self.start + len(self.source)


@dataclass(frozen=True, slots=True)
class Passage:
    source: Source
    words: list[Word]

    @property
    def spoken(self) -> list[Spoken]:
        return [syllable for word in self.words for syllable in word.spoken]
