"""Find where a list's words begin, and what each column holds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lexicon.dictionary.han import has_han
from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.wordlist import evidence, loose
from lexicon.dictionary.sources.wordlist.headings import READINGS, Column, column_named, is_vague
from lexicon.errors import InputError
from lexicon.tables import Row

ROWS_THAT_MAY_BE_HEADINGS = 20
SAMPLE_ROWS = 200
# A column of Chinese whose cells are longer than this on average explains; it does not translate.
LONGEST_MANDARIN = 10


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
    columns = _by_content(named, body[:SAMPLE_ROWS], guess, has_headings=bool(headings.cells))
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
            could_be_alone = is_first_wide_row and len(named) == 1
            is_first_wide_row = False
        if kinds > most and (kinds > 1 or could_be_alone):
            best, most = at, kinds
    return best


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
    first_full = next((at for at, row in enumerate(rows) if not _is_lone(row)), 0)
    return [] if any(map(_is_lone, rows[first_full:-1])) else rows[:first_full]


def _named_columns(headings: Sequence[str]) -> list[Column | None]:
    named = [column_named(heading) for heading in headings]
    plain = {column for column, h in zip(named, headings, strict=True) if not is_vague(h)}
    for at, heading in enumerate(headings):
        if is_vague(heading) and named[at] in plain:
            named[at] = None if named[at] is Column.TAIWANESE else Column.NOTES
    return named


def _by_content(
    named: Sequence[Column | None], sample: list[Row], guess: Guess, has_headings: bool
) -> list[Column]:
    """Settle what the headings leave open, and correct what the content contradicts."""
    width = max([len(named), *(len(row.cells) for row in sample)])
    columns = [*named, *[None] * (width - len(named))]
    cells = [[row.cell(at) for row in sample if row.cell(at)] for at in range(width)]

    def mostly(at: int, test: Callable[[str], bool]) -> bool:
        return 2 * sum(map(test, cells[at])) > len(cells[at])

    def open_places(test: Callable[[str], bool]) -> list[int]:
        return [at for at in range(width) if columns[at] is None and mostly(at, test)]

    for at, column in enumerate(columns):
        if column is Column.TAIWANESE and evidence.is_romanization(cells[at]):
            columns[at] = Column.ROMANIZATION
        elif column is Column.ENGLISH and mostly(at, has_han):
            columns[at] = Column.NOTES if Column.MANDARIN in columns else Column.MANDARIN
    if not any(column in READINGS for column in columns):
        for at in range(width):
            if columns[at] is None and evidence.is_romanization(cells[at]):
                columns[at] = Column.ROMANIZATION

    reading_at = next((at for at in range(width) if columns[at] in READINGS), None)
    han_places = open_places(has_han)
    if Column.TAIWANESE not in columns and han_places:
        at = evidence.taiwanese_column(sample, han_places, reading_at, guess)
        if at is not None:
            columns[at] = Column.TAIWANESE
    if not has_headings:
        for at in sorted(open_places(has_han), key=lambda at: -len(cells[at])):
            is_short = sum(map(len, cells[at])) <= LONGEST_MANDARIN * len(cells[at])
            is_mandarin = is_short and Column.MANDARIN not in columns
            columns[at] = Column.MANDARIN if is_mandarin else Column.NOTES
        for at in open_places(evidence.has_letters):
            columns[at] = Column.NOTES if Column.ENGLISH in columns else Column.ENGLISH

    if sample and not any(column in (Column.TAIWANESE, *READINGS) for column in columns):
        raise InputError(
            "No column holds Taiwanese or its romanization. Put headings such as 台語, 台羅 and "
            "華語 on the first row, or name the columns with --columns.",
            "找不到台語或羅馬字的欄位。請在第一列加上「台語」「台羅」「華語」等標題。",
        )
    return [column or Column.SKIP for column in columns]
