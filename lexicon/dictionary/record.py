"""What a reader yields: one source's say about one word."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import IntEnum, StrEnum

from lexicon.phonology import Reading


class Tier(IntEnum):
    """How far a source is trusted. An entry names its sources in this order."""

    OFFICIAL = 0  # the Ministry of Education
    WORD_LIST = 1  # a teacher's own
    GLOSSARY = 2
    EDITED = 3  # taihoa, kichhoo, taibun
    LEARNED = 4
    CROWD = 5  # iTaigi


class Kind(StrEnum):
    """What sort of headword a record is."""

    WORD = "word"
    SHARED = "shared"  # written the same, and meaning the same, in Mandarin (臺華共同詞)
    CHARACTER = "character"  # a reading of a character that is no word alone (單字不成詞者)
    NAME = "name"  # a surname, given name, place or station


@dataclass(frozen=True, slots=True)
class Example:
    """A sentence as its source wrote it. `tailo` is running text with punctuation."""

    han: str = ""
    tailo: str = ""
    mandarin: str = ""
    english: str = ""


@dataclass(frozen=True, slots=True)
class Sense:
    """One meaning. Readers leave `source` empty; merging fills it in."""

    definition: str = ""
    part_of_speech: str = ""
    examples: tuple[Example, ...] = ()
    source: str = ""


@dataclass(frozen=True, slots=True)
class OtherReading:
    """Another way to say the word. `label` is the source's own: 又唸作, 俗唸作, 合音唸作."""

    reading: Reading
    label: str = ""
    source: str = ""


@dataclass(frozen=True, slots=True)
class LocalReading:
    """How one place says the word. `reading` is None when `text` is outside our phonology."""

    place: str
    text: str
    reading: Reading | None = None
    source: str = ""


@dataclass(frozen=True, slots=True)
class Link:
    """A synonym or antonym. The reading tells homographs apart."""

    han: str
    reading: Reading | None = None


@dataclass(frozen=True, slots=True)
class Record:
    """One source's say about one word.

    `han` is empty when the source has no characters. `mandarin` holds true equivalents, one
    word an item; definitions go in `senses`. `guessed` marks a reading that a program filled in.
    """

    han: str
    reading: Reading
    kind: Kind = Kind.WORD
    guessed: bool = False
    mandarin: tuple[str, ...] = ()
    english: tuple[str, ...] = ()
    senses: tuple[Sense, ...] = ()
    labels: tuple[str, ...] = ()  # 文, 白, 替, 俗
    other_readings: tuple[OtherReading, ...] = ()
    variants: tuple[str, ...] = ()
    synonyms: tuple[Link, ...] = ()
    antonyms: tuple[Link, ...] = ()
    localities: tuple[LocalReading, ...] = ()
    categories: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    # From 0 to 1: how likely this word is the usual one for its Mandarin, if the source says.
    strength: float | None = None
    # A row of a table that compares the dialects' vocabulary (詞彙比較), one record a place.
    comparison: bool = False


@dataclass(frozen=True)
class Source:
    """A dictionary or word list. `fingerprint` changes whenever its records would."""

    name: str
    title: str
    tier: Tier
    credit: str = ""
    licence: str = ""
    fingerprint: str = ""
    count: int = 0
    records: Callable[[], Iterable[Record]] = field(default=tuple, compare=False, repr=False)
