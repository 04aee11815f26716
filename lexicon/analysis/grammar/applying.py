"""Which rule each word calls for, and in which register."""

from collections.abc import Iterator, Mapping

from lexicon.analysis.grammar import (
    ambiguous,
    coverbs,
    measures,
    negation,
    particles,
    people,
    separable,
    verbs,
)
from lexicon.analysis.grammar.place import Place, Rule
from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.tables import WordTable

NAMES: dict[str, Rule] = dict.fromkeys(people.SURNAMES, people.name)

# News is read out in a formal style that keeps 被 and 了, so it takes only these rules.
MANDARIN_ALWAYS: dict[str, Rule] = {
    **NAMES,
    **dict.fromkeys(people.OWNERS, people.owner),
    **dict.fromkeys((pronoun + "的" for pronoun in people.OWNERS), people.owner),
    "不": negation.cannot,
    "就": ambiguous.then,
    "就是": ambiguous.then,
    "把": coverbs.disposal,
    "嗎": particles.yes_or_no,
    "們": people.plural,
    "正當": ambiguous.proper_or_when,
}
MANDARIN_EVERYDAY: dict[str, Rule] = {
    **dict.fromkeys(measures.MEASURES, measures.measure_word),
    **MANDARIN_ALWAYS,
    **{marker + result: negation.achievable for marker in "不得" for result in negation.RESULTS},
    "了": particles.completed,
    "過": particles.experienced,
    "呢": particles.what_about,
    "吧": particles.suggestion,
    "被": coverbs.passive,
    "給": coverbs.giving,
    **dict.fromkeys(verbs.BY_OBJECT, verbs.by_object),
    **dict.fromkeys("跟和", verbs.with_or_to),
    "要": coverbs.want_or_must,
    "還是": ambiguous.or_or_still,
    "一邊": ambiguous.side_or_while,
    "好": ambiguous.good_or_very,
    "工作": ambiguous.job_or_working,
    "帶": verbs.bringing,
    "幫": coverbs.helping,
    "一塊": ambiguous.piece_or_together,
    "在": coverbs.at_or_doing,
    "會": coverbs.will_or_can,
    "不會": coverbs.will_or_can,
    "得": coverbs.so_that_or_must,
    "不": negation.not_,
    "不要": negation.do_not,
    "別": negation.do_not,
    "這": measures.this_or_that,
    "那": measures.this_or_that,
    "上": ambiguous.up,
    "下": ambiguous.down,
    "還": ambiguous.still_or_return,
}
TAIWANESE_ALWAYS: dict[str, Rule] = {**NAMES, "個": ambiguous.counter}
TAIWANESE_EVERYDAY: dict[str, Rule] = {
    **TAIWANESE_ALWAYS,
    "這": measures.this_or_that,
    "就": ambiguous.then,
    "就是": ambiguous.then,
    "彼": measures.this_or_that,
    "遮": ambiguous.here_or_so,
    "遐": ambiguous.here_or_so,
    "咧": ambiguous.doing_or_staying,
}


def apply_mandarin_rules(sentence: list[Piece], table: WordTable, everyday: bool) -> None:
    """Rules that span several words go first, and what they settle stays settled."""
    for clause, ending in _clauses(sentence):
        is_question = negation.A_NOT_A.search("".join(piece.text for piece in clause))
        for at, piece in enumerate(clause):
            if is_question and _is_open(piece):
                negation.a_not_a(Place(clause, at, ending, table))
            if piece.text[0] in separable.verbs() and _is_open(piece):
                separable.rejoin(Place(clause, at, ending, table))
        _apply(MANDARIN_EVERYDAY if everyday else MANDARIN_ALWAYS, clause, ending, table)


def apply_taiwanese_rules(sentence: list[Piece], table: WordTable, everyday: bool) -> None:
    rules = TAIWANESE_EVERYDAY if everyday else TAIWANESE_ALWAYS
    if not rules.keys().isdisjoint([piece.text for piece in sentence]):
        for clause, ending in _clauses(sentence):
            _apply(rules, clause, ending, table)


def _apply(rules: Mapping[str, Rule], clause: list[Piece], ending: str, table: WordTable) -> None:
    clause = [piece for piece in clause if not piece.absorbed]
    for at, piece in enumerate(clause):
        if piece.text in rules and _is_open(piece):
            rules[piece.text](Place(clause, at, ending, table))


def _is_open(piece: Piece) -> bool:
    return piece.kind is Kind.HAN and not (piece.settled or piece.absorbed)


def _clauses(sentence: list[Piece]) -> Iterator[tuple[list[Piece], str]]:
    """Yield each clause with the mark that ends it."""
    clause: list[Piece] = []
    for piece in sentence:
        if piece.kind is Kind.PUNCTUATION:
            yield clause, piece.text
            clause = []
        elif not piece.absorbed:
            clause.append(piece)
    yield clause, ""
