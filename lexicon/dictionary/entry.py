"""A word as the dictionary shows it: everything that its sources say, merged."""

from dataclasses import dataclass

from lexicon.dictionary.record import Kind, LocalReading, OtherReading, Sense
from lexicon.phonology import Reading, System


@dataclass(frozen=True, slots=True)
class MandarinWord:
    """A Mandarin equivalent. `guessed` marks one that a program learned or extracted.

    Pinyin (with tone marks) and Zhuyin have a space between syllables, and are empty if unknown.
    """

    text: str
    source: str
    guessed: bool = False
    pinyin: str = ""
    zhuyin: str = ""


@dataclass(frozen=True, slots=True)
class Gloss:
    """An English meaning. `through` is the Mandarin equivalent that it was taken from, if any."""

    text: str
    source: str
    through: str = ""


@dataclass(frozen=True, slots=True)
class Note:
    text: str
    source: str


@dataclass(frozen=True, slots=True)
class Relative:
    """A synonym or antonym. `id` is empty when the dictionary has no entry for it."""

    han: str
    tailo: str = ""
    id: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """One word. A word that no source writes in characters has its Tâi-lô as `han`.

    `guessed` is true when no dictionary vouches for the reading. `commonness` runs from 0 to 1.
    """

    id: str
    han: str
    reading: Reading
    sources: tuple[str, ...]
    kind: Kind = Kind.WORD
    guessed: bool = False
    commonness: float = 0.0
    mandarin: tuple[MandarinWord, ...] = ()
    english: tuple[Gloss, ...] = ()
    senses: tuple[Sense, ...] = ()
    labels: tuple[str, ...] = ()
    other_readings: tuple[OtherReading, ...] = ()
    variants: tuple[str, ...] = ()
    synonyms: tuple[Relative, ...] = ()
    antonyms: tuple[Relative, ...] = ()
    localities: tuple[LocalReading, ...] = ()
    categories: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()

    @property
    def tailo(self) -> str:
        return self.reading.spell(System.TAILO)


@dataclass(frozen=True, slots=True)
class CharacterReading:
    """One reading of a character, its labels (文, 白), its own entry, and words that use it."""

    reading: Reading
    labels: tuple[str, ...]
    entry: Entry | None
    words: tuple[Entry, ...]
    total: int


@dataclass(frozen=True, slots=True)
class Category:
    name: str
    count: int
