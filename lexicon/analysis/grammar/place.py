"""A word in its sentence, as the rules see it."""

from collections.abc import Callable, Iterator
from functools import cache

from lexicon.analysis.numbers.in_text import NUMERALS
from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.tables import Candidate, WordTable

POINTERS = frozenset({*"這那哪每幾半某彼逐佗", "多少", "好幾"})
PHRASE_CLASSES = "xlr"
VERB_CLASSES = ("v", "w")  # w is a verb or a noun


@cache
def saying(text: str) -> Candidate:
    """
    >>> saying("予人 hoo7-lang5")[:2]
    ('予人', 'hoo7-lang5')
    """
    han, tailo = text.split(" ", 1)
    return Candidate(han, tailo)


def joined(*parts: Candidate) -> Candidate:
    """Make one word of several, with spaces between their readings."""
    tailo = " ".join(part.tailo for part in parts).replace(" --", "--")
    return Candidate("".join(part.han for part in parts), tailo)


def is_number(piece: Piece) -> bool:
    return piece.kind is Kind.NUMBER or piece.text[-1] in NUMERALS


def is_counting(piece: Piece) -> bool:
    return piece.text in POINTERS or is_number(piece)


class Place:
    """One position in a clause. Offsets count words from it; outside the clause all is empty."""

    def __init__(self, clause: list[Piece], at: int, ending: str, table: WordTable) -> None:
        self.clause, self.at, self.ending, self.table = clause, at, ending, table

    def piece(self, offset: int = 0) -> Piece | None:
        at = self.at + offset
        return self.clause[at] if 0 <= at < len(self.clause) else None

    def word(self, offset: int = 0) -> str:
        piece = self.piece(offset)
        return piece.text if piece else ""

    def word_class(self, offset: int) -> str:
        piece = self.piece(offset)
        if piece is None:
            return ""
        letter = piece.listing.word_class[0]
        is_phrase = letter in PHRASE_CLASSES and len(piece.text) > 2  # 做什麼 is a verb, as 做 is
        return "v" if is_phrase and self.table.listing(piece.text[0]).word_class == "v1" else letter

    def is_verb(self, offset: int) -> bool:
        return self.word_class(offset) in VERB_CLASSES or self.word(offset) == "等"

    def is_adjective(self, offset: int) -> bool:
        return self.word_class(offset) == "a"

    def is_number(self, offset: int) -> bool:
        piece = self.piece(offset)
        return piece is not None and is_number(piece)

    def is_counted(self) -> bool:
        """Whether a number or a word such as 這 comes just before."""
        return self.at > 0 and is_counting(self.clause[self.at - 1])

    def before(self) -> list[str]:
        return [piece.text for piece in self.clause[max(self.at - 8, 0) : self.at]]

    def after(self) -> list[str]:
        return [piece.text for piece in self.clause[self.at + 1 : self.at + 9]]

    def offsets_after(self) -> Iterator[int]:
        return iter(range(1, len(self.after()) + 1))

    def said(self, offset: int = 0) -> Candidate | None:
        piece = self.piece(offset)
        return piece.choice if piece else None

    def usual(self, word: str) -> Candidate | None:
        """Look up how a word is most often said in everyday speech."""
        return max(self.table.listing(word).candidates, key=lambda way: way.everyday, default=None)

    def say(self, choice: str | Candidate, offset: int = 0, *others: str) -> None:
        """Settle a word, offering `others` first among its alternatives."""
        piece = self.clause[self.at + offset]
        piece.say(saying(choice) if isinstance(choice, str) else choice)
        piece.others = (*map(saying, others), *piece.others)
        piece.settled = True

    def merge(self, first: int, last: int, choice: Candidate) -> None:
        """Say the words from one offset to another as one."""
        head = self.clause[self.at + first]
        for piece in self.clause[self.at + first + 1 : self.at + last + 1]:
            head.absorb(piece)
        self.say(choice, first)

    def drop(self, offset: int = 0) -> None:
        """Leave a word unsaid. It joins the word before it, so the page still shows it."""
        at = self.at + offset
        head = next(
            self.clause[each] for each in reversed(range(at)) if not self.clause[each].absorbed
        )
        head.end, self.clause[at].absorbed = self.clause[at].end, True


Rule = Callable[[Place], None]
