"""Give the numbers of a sentence their readings, by what stands around them."""

from itertools import accumulate

from lexicon.analysis.numbers.han import DIGITS, UNITS, say_han_number
from lexicon.analysis.numbers.patterns import Context, month, ways_to_say
from lexicon.analysis.numbers.values import Part, Phrase, spelled
from lexicon.analysis.pieces import NUMBER_KEY, Piece
from lexicon.analysis.tables import Candidate

CONTEXT_PIECES = 3
ORDINAL = Part("第", "te7")
MONTHS = {"一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二"}
# Words that a day's number joins: 拜1 is pài-it.
DAY_PREFIXES = {
    "第": ORDINAL,
    "初": Part("初", "tshe1"),
    "禮拜": Part("禮拜", "le2-pai3"),
    **dict.fromkeys(("拜", "星期", "週", "周"), Part("拜", "pai3")),
}
# The pieces that may need a number's care though the tables list them.
NUMERALS = DIGITS.keys() | UNITS.keys()


def read_numbers(sentence: list[Piece], translating: bool) -> None:
    for at, piece in enumerate(sentence):
        if piece.key == NUMBER_KEY or (piece.text in NUMERALS and _is_placed(sentence, at)):
            _read_number(sentence, at, translating)


def _is_placed(sentence: list[Piece], at: int) -> bool:
    """Whether a lone numeral is an ordinal or part of a date; the model reads the others."""
    before, after = _context(sentence, at)
    return before.endswith("第") or after.startswith(("月", "號", "樓", "年級"))


def _context(sentence: list[Piece], at: int) -> Context:
    before = sentence[max(at - CONTEXT_PIECES, 0) : at]
    after = sentence[at + 1 : at + 1 + CONTEXT_PIECES]
    return Context("".join(each.text for each in before), "".join(each.text for each in after))


def _read_number(sentence: list[Piece], at: int, translating: bool) -> None:
    piece, context = sentence[at], _context(sentence, at)
    in_han = piece.text[0] in NUMERALS
    ways = [say_han_number(piece.text, context)] if in_han else ways_to_say(piece.text, context)
    previous = sentence[at - 1] if at and not sentence[at - 1].absorbed else None
    following = sentence[at + 1] if at + 1 < len(sentence) else None

    han = "".join(part.han for part in ways[0])
    if following and following.text == "月" and han in MONTHS:
        ways = [[month(ways[0])]]
        piece.absorb(following)
    elif previous and (prefix := _prefix(previous.text, han, translating)):
        ways = [
            [prefix.join(first)._replace(ends_group=first.ends_group), *rest]
            for first, *rest in ways
        ]
        previous.absorb(piece)
        piece = previous

    first, *others = map(_candidate, ways)
    piece.say(first._replace(han=piece.text) if in_han and not translating else first)
    piece.others = tuple(others)
    piece.group_ends = _group_ends(ways[0])


def _prefix(word: str, number: str, translating: bool) -> Part | None:
    prefix = DAY_PREFIXES.get(word)
    if prefix is None or (prefix.han != word and not translating):
        return None
    return prefix if prefix is ORDINAL or number in MONTHS else None


def _candidate(phrase: Phrase) -> Candidate:
    return Candidate("".join(part.han for part in phrase), spelled(phrase))


def _group_ends(phrase: Phrase) -> tuple[int, ...]:
    lengths = accumulate(len(part.han) for part in phrase)
    return tuple(
        length - 1 for length, part in zip(lengths, phrase, strict=True) if part.ends_group
    )
