"""What a search returns, and how each word was found."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from lexicon.dictionary.entry import Entry
from lexicon.phonology import System


class Field(StrEnum):
    """The part of an entry that matched."""

    HAN = "han"
    VARIANT = "variant"
    READING = "reading"
    SPOKEN = "spoken"  # the reading after sandhi
    MANDARIN = "mandarin"
    ENGLISH = "english"
    DEFINITION = "definition"
    EXAMPLE = "example"
    CATEGORY = "category"


class Manner(StrEnum):
    EXACT = "exact"
    PREFIX = "prefix"
    CONTAINED = "contained"
    WILDCARD = "wildcard"
    RHYME = "rhyme"
    FULL_TEXT = "full-text"
    MEANING = "meaning"
    PART = "part"  # the entry is a word inside the query


class Match(NamedTuple):
    """`system` is set for readings; `searched_as` when simplified characters were converted."""

    field: Field
    manner: Manner
    system: System | None = None
    searched_as: str = ""


@dataclass(frozen=True, slots=True)
class Snippet:
    """A definition or example, with the (start, end) of each stretch that matched."""

    text: str
    spans: tuple[tuple[int, int], ...]

    def pieces(self) -> list[tuple[str, bool]]:
        """The text in order, each piece with whether to highlight it.

        >>> Snippet("想要睡覺。", ((2, 4),)).pieces()
        [('想要', False), ('睡覺', True), ('。', False)]
        """
        pieces = []
        position = 0
        for start, end in self.spans:
            pieces += [(self.text[position:start], False), (self.text[start:end], True)]
            position = end
        pieces.append((self.text[position:], False))
        return [piece for piece in pieces if piece[0]]


@dataclass(frozen=True, slots=True)
class Hit:
    entry: Entry
    match: Match
    snippet: Snippet | None = None


@dataclass(frozen=True, slots=True)
class Results:
    """One page of hits, best first. `suggestions` are queries to offer as "did you mean"."""

    total: int
    hits: tuple[Hit, ...]
    suggestions: tuple[str, ...] = ()


class Completion(NamedTuple):
    """A word that starts with what was typed. `near` marks one that only sounds similar."""

    id: str
    han: str
    tailo: str
    gloss: str
    near: bool
    guessed: bool
