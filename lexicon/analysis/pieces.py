"""Cut a text into pieces: words of Han, romanized words, numbers, and what lies between."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from lexicon.analysis.characters import HAN
from lexicon.analysis.choosing import EDGE
from lexicon.analysis.numbers.patterns import NUMBER_IN_DIGITS, half_width
from lexicon.analysis.segmenting import HAN_NUMBER, segment
from lexicon.analysis.tables import UNLISTED, Candidate, Listing, WordTable
from lexicon.phonology import Reading
from lexicon.phonology.typed import CANDIDATE

HYPHENS = "[-‐‑‒–−－—]"
ROMANIZED_WORD = (
    f"(?:{HYPHENS}{{2}})?(?:{CANDIDATE.pattern})(?:{HYPHENS}{{0,4}}(?:{CANDIDATE.pattern})){{0,31}}"
)
STRETCH = re.compile(
    f"(?P<han>[{HAN}]+)"
    f"|(?P<number>{NUMBER_IN_DIGITS})"
    f"|(?P<latin>{ROMANIZED_WORD})"
    r"|(?P<line>\r\n|[\n\r\u2028\u2029])"
    r"|(?P<space>[^\S\n\r\u2028\u2029]+|[\u200b-\u200d\ufeff\ufe00-\ufe0f\U000e0100-\U000e01ef]+)"
    f"|(?P<foreign>(?:(?![{HAN}0-9A-Za-z])[^\\W_]|[\ue000-\uf8ff])+)"
    f"|(?P<hyphens>{HYPHENS}+)"
    r"|(?P<mark>.)",
    re.DOTALL,
)
SENTENCE_ENDS = frozenset({*"。！？!?.；;\n\r\u2028\u2029", "\r\n"})

NUMBER_KEY = "#"
NUMBER_LISTING = Listing("#", (), {})
FOREIGN_KEY = "A"
EDGE_LISTING = Listing(EDGE, (), {})


class Kind(Enum):
    HAN = auto()
    NUMBER = auto()
    LATIN = auto()
    FOREIGN = auto()
    SPACE = auto()  # also hyphens: neither parts a word from its context
    PUNCTUATION = auto()


@dataclass(slots=True, eq=False)
class Piece:
    """A word while it is being worked on. `text` is in standard forms; `key` is its context."""

    kind: Kind
    start: int
    end: int
    text: str
    key: str
    listing: Listing = UNLISTED
    choice: Candidate | None = None
    typed: Reading | None = None  # the writer's own romanization
    doubtful: bool = False
    others: tuple[Candidate, ...] = ()  # alternatives beyond those of the listing
    group_ends: tuple[int, ...] | None = None  # in a number: the syllables that end a tone group
    settled: bool = False  # by a rule or a word list, which later rules leave alone
    absorbed: bool = False  # now part of the piece before it

    def say(self, choice: Candidate, doubtful: bool = False) -> None:
        self.choice, self.doubtful = choice, doubtful

    def absorb(self, following: "Piece") -> None:
        """Take in the next piece, when the two are said as one word."""
        self.end, following.absorbed = following.end, True
        self.text += following.text
        self.listing = self.listing._replace(candidates=(), evidence={})
        self.others = ()


def cut(text: str, table: WordTable) -> list[Piece]:
    """Cut text, already in standard forms, into pieces that cover it."""
    pieces: list[Piece] = []
    for stretch in STRETCH.finditer(half_width(text)):
        (start, end), found = stretch.span(), stretch[0]
        match stretch.lastgroup:
            case "han":
                pieces += _han_pieces(found, start, table)
            case "mark" | "line":
                pieces.append(Piece(Kind.PUNCTUATION, start, end, found, EDGE, EDGE_LISTING))
            case "number":
                pieces.append(Piece(Kind.NUMBER, start, end, found, NUMBER_KEY, NUMBER_LISTING))
            case "latin":
                pieces.append(Piece(Kind.LATIN, start, end, found, FOREIGN_KEY))
            case "foreign":
                pieces.append(Piece(Kind.FOREIGN, start, end, found, FOREIGN_KEY))
            case _:
                pieces.append(Piece(Kind.SPACE, start, end, found, EDGE))
    return pieces


def sentences(pieces: list[Piece]) -> Iterator[list[Piece]]:
    """Group the pieces by sentence, leaving out spaces."""
    sentence = []
    space = Kind.SPACE
    for piece in pieces:
        if piece.kind is not space:
            sentence.append(piece)
            if piece.text in SENTENCE_ENDS:
                yield sentence
                sentence = []
    if sentence:
        yield sentence


def _han_pieces(run: str, start: int, table: WordTable) -> list[Piece]:
    pieces = []
    han, alias, listing_of = Kind.HAN, table.aliases.get, table.listing
    for found in segment(run, table):
        word = alias(found, found)
        end = start + len(word)
        listing = listing_of(word)
        if listing is UNLISTED and HAN_NUMBER.fullmatch(word):
            pieces.append(Piece(Kind.NUMBER, start, end, word, NUMBER_KEY, NUMBER_LISTING))
        else:
            pieces.append(Piece(han, start, end, word, word, listing))
        start = end
    return pieces
