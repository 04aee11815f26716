"""What the reader makes of a text: a passage of words."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from lexicon.analysis.tables import Candidate
from lexicon.phonology import Reading, Spoken, SyllableError


class Source(StrEnum):
    """The language that a text is read as."""

    MANDARIN = "mandarin"
    TAIWANESE = "taiwanese"
    FORPA = "forpa"


class Certainty(StrEnum):
    SURE = "sure"
    DOUBTFUL = "doubtful"  # a guess, or a close call between readings
    UNKNOWN = "unknown"  # letters or Han that have no reading, and are not spoken


class Word(NamedTuple):
    """A stretch of the input, and the Taiwanese said for it.

    Spaces, punctuation and unreadable text are words with no reading, so the
    sources of a passage's words join to give the input back.
    """

    source: str
    start: int
    han: str = ""
    reading: Reading | None = None
    characters: tuple[str, ...] = ()  # the Han of each syllable; "" where it is not known
    typed: bool = False  # the writer spelled it: its hyphens bind, and its Han is a guess
    certainty: Certainty = Certainty.SURE
    alternatives: tuple[Candidate, ...] = ()  # each has .han and .reading
    group_ends: tuple[int, ...] | None = None  # in a number: the syllables that end a tone group
    problem: SyllableError | None = None  # why a misspelt syllable could not be read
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
