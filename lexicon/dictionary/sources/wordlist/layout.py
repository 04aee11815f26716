"""Find where a list's words begin, and what each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from lexicon.dictionary.han import has_han
from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.wordlist import evidence, loose
from lexicon.dictionary.sources.wordlist.columns import settle_columns
from lexicon.dictionary.sources.wordlist.headings import Column, column_named, is_vague
from lexicon.tables import Row

ROWS_THAT_MAY_BE_HEADINGS = 20
SAMPLE_ROWS = 200
LESSON_TITLE = re.compile(
    r"第.{1,3}[課课週周章單单].+|第.{1,3}[課课]|(lesson|unit|week) ?[0-9].*", re.I
)


@dataclass(frozen=True)
class Layout:
    """`titles` are lone cells above a list with no headings; `unused` are unknown headings."""

    columns: list[Column]
    rows: list[Row]
    titles: list[Row]
    unused: list[str]
    heading_line: int = 0

    def places(self, *wanted: Column) -> list[int]:
        return [at for at, column in enumerate(self.columns) if column in wanted]


def find_layout(rows: list[Row], guess: Guess, given: Sequence[Column] = ()) -> Layout:
    """Go by the columns that the user gave, then by headings, then by content."""
    heading_at = _find_headings(rows)
    headings = rows[heading_at] if heading_at is not None else Row(0, ())
    body = rows if heading_at is None else rows[heading_at + 1 :]
    # Printed lists repeat their headings on each page.
    body = [row for row in body if row.cells != headings.cells and not _is_comment(row)]
    titles = _titles(body) if heading_at is None else []
    body = body[len(titles) :]
    if given:
        return Layout(list(given), body, titles, [])

    named = _named_columns(headings.cells)
    if _is_loose(body) and len(headings.cells) <= 1 and Column.MANDARIN not in named:
        lines = [Row(row.line, (", ".join(row.cells),)) for row in body]
        body, loose_columns = loose.split_lines(lines)
        headings, named = Row(0, ()), list(loose_columns or [])
    columns = settle_columns(named, body[:SAMPLE_ROWS], guess, has_headings=bool(headings.cells))
    unused = [
        heading
        for heading, column in zip(headings.cells, columns, strict=False)
        if heading and column is Column.SKIP and column_named(heading) is not Column.SKIP
    ]
    return Layout(columns, body, titles, unused, headings.line)


def _find_headings(rows: list[Row]) -> int | None:
    """The row that names most kinds of column. 台語,tâi-gí,台語 is a word, and no heading."""
    best, most = None, 0
    is_first_wide_row = True
    for at, row in enumerate(rows[:ROWS_THAT_MAY_BE_HEADINGS]):
        cells = [cell for cell in row.cells if cell]
        named = [column for column in map(column_named, cells) if column]
        others = [cell for cell in cells if not column_named(cell)]
        if any(map(evidence.has_toned_reading, others)):
            break
        kinds = len(set(named))
        if len(cells) == 1:
            could_be_alone = at == 0 and _is_loose(rows)
        else:
            could_be_alone = is_first_wide_row and (len(named) == 1 or _heads_a_reading(rows, at))
            is_first_wide_row = False
        if kinds > most and (kinds > 1 or could_be_alone):
            best, most = at, kinds
    return best


def _heads_a_reading(rows: list[Row], at: int) -> bool:
    """In 台語,漢字 both headings name the word, and one stands over its romanization."""
    if any(map(evidence.has_toned_reading, rows[at].cells)):
        return False
    below = rows[at + 1].cells if at + 1 < len(rows) else ()
    pairs = zip(rows[at].cells, below, strict=False)
    return any(column_named(name) and evidence.has_toned_reading(cell) for name, cell in pairs)


def _is_comment(row: Row) -> bool:
    return row.cells[0].startswith(("#", "//")) and not row.cells[0][1:].isdigit()


def _is_lone(row: Row) -> bool:
    return sum(map(bool, row.cells)) == 1


def _is_loose(rows: list[Row]) -> bool:
    """Whether the rows are plain lines, or a single line of words."""
    if len(rows) == 1 and len(rows[0].cells) > 2:
        return all(map(has_han, rows[0].cells))
    return all(len(row.cells) == 1 for row in rows)


def _titles(rows: list[Row]) -> list[Row]:
    """Lone cells at the top, unless words further down stand alone as well."""
    if len(rows) > 1 and _is_lone(rows[0]) and _is_set_apart(rows):
        return rows[:1]
    first_full = next((at for at, row in enumerate(rows) if not _is_lone(row)), 0)
    return [] if any(map(_is_lone, rows[first_full:-1])) else rows[:first_full]


def _is_set_apart(rows: list[Row]) -> bool:
    """Whether the first of some plain lines names a lesson, or has the only gap below it."""
    first, second, last = rows[0], rows[1], rows[-1]
    if not _is_loose(rows) or evidence.shows_a_tone(first.cells[0]):
        return False
    has_only_gap = second.line > first.line + 1 and last.line - second.line == len(rows) - 2
    return bool(LESSON_TITLE.fullmatch(first.cells[0])) or (has_only_gap and len(rows) > 3)


def _named_columns(headings: Sequence[str]) -> list[Column | None]:
    named = [column_named(heading) for heading in headings]
    plain = {column for column, h in zip(named, headings, strict=True) if not is_vague(h)}
    for at, heading in enumerate(headings):
        if is_vague(heading) and named[at] in plain:
            named[at] = None if named[at] is Column.TAIWANESE else Column.NOTES
    return named
