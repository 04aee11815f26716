"""Text files whose columns are separated by tabs, commas, semicolons or the like."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice

from lexicon.errors import InputError
from lexicon.tables.table import MAX_ROWS, Budget, Table, check_rows

DELIMITERS = ("\t", ",", ";", "|")
# These are common inside a word or a proverb too, so only headings can vouch for them.
DOUBTFUL_DELIMITERS = ("，", "；", "、", "：", ":", "\u3000")
# No text holds it, so each line stays whole.
NO_DELIMITER = "\0"

EXCEL_DECLARATION = re.compile(r'"?sep=([^"\r\n ])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
SAMPLE_CHARACTERS = 100_000
SAMPLE_ROWS = 200
ROWS_THAT_MAY_BE_HEADINGS = 20
MAX_LINE_CHARACTERS = 100_000
MAX_LINES_IN_ROW = 50
# A file may have empty lines and cells of several lines, but not without end.
MAX_LINES = 3 * MAX_ROWS
FILLED_LINE = re.compile(r"\w[^\r\n]*")
LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)?")
DOS_END_OF_FILE = "\x1a"


def read_delimited(text: str, is_heading: Callable[[str], bool]) -> Table:
    text = text.rstrip(DOS_END_OF_FILE)
    _refuse_long_text(text)
    if declaration := EXCEL_DECLARATION.match(text):
        delimiter = declaration[1]
        text = text[declaration.end() :]
    else:
        delimiter = _find_delimiter(text[:SAMPLE_CHARACTERS], is_heading)
    table = Table("")
    budget = Budget()
    for line, cells in _split(text, delimiter):
        budget.add_row(table, line, cells)
    return table


def _refuse_long_text(text: str) -> None:
    """Refuse a text that plainly has too many rows, before memory is spent on them."""
    line_count = max(text.count("\n"), text.count("\r"))
    if line_count > MAX_LINES:
        check_rows(line_count)
    elif line_count > MAX_ROWS and '"' not in text:
        check_rows(sum(1 for _ in FILLED_LINE.finditer(text)))


def _find_delimiter(sample: str, is_heading: Callable[[str], bool]) -> str:
    """The delimiter that reveals most headings, or else splits most rows alike."""
    best, best_score = NO_DELIMITER, (0, 0.0)
    for delimiter in DELIMITERS + DOUBTFUL_DELIMITERS:
        if delimiter not in sample:
            continue
        lines = (line for line in re.split(r"[\r\n]+", sample) if line.strip())
        rows = [_split_line(line, delimiter) for line in islice(lines, SAMPLE_ROWS)]
        if not rows:
            break
        headings = max(sum(map(is_heading, row)) for row in rows[:ROWS_THAT_MAY_BE_HEADINGS])
        score = (headings if headings > 1 else 0, _regularity(rows, delimiter))
        if score > best_score:
            best, best_score = delimiter, score
    return best


def _regularity(rows: list[list[str]], delimiter: str) -> float:
    """The share of rows that split alike; 0 when too few split for it to be the delimiter."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if not widths or delimiter in DOUBTFUL_DELIMITERS:
        return 0.0
    split_share = widths.total() / len(rows)
    if delimiter == "\t":
        # Nobody types a tab inside a cell.
        return 2 * split_share + 0.5
    if split_share < 0.5:
        return 0.0
    return split_share + max(widths.values()) / len(rows)


def _split(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the line on which it starts. A quoted cell may span lines."""
    line, position = 1, 0
    while position < len(text):
        first_line = next(_lines(text, position, line))
        cells, taken = _split_line(first_line.rstrip("\r\n"), delimiter), [first_line]
        if first_line.count('"') % 2:
            following = islice(_lines(text, position, line), MAX_LINES_IN_ROW)
            cells, taken = _spanning_row(following, delimiter) or (cells, taken)
        yield line, cells
        line += len(taken)
        position += sum(map(len, taken))


def _spanning_row(lines: Iterator[str], delimiter: str) -> tuple[list[str], list[str]] | None:
    """The cells and lines of a row with an open quote, or None if the quote is a stray one."""
    taken: list[str] = []

    def take() -> Iterator[str]:
        for line in lines:
            taken.append(line)
            yield line

    try:
        cells = next(csv.reader(take(), delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return None
    return cells, taken


def _split_line(line: str, delimiter: str) -> list[str]:
    if '"' not in line or line.count('"') % 2:
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _lines(text: str, position: int, first_number: int) -> Iterator[str]:
    for number, match in enumerate(LINE.finditer(text, position), first_number):
        if match.end() - match.start() > MAX_LINE_CHARACTERS:
            raise InputError(
                f"Line {number} is longer than {MAX_LINE_CHARACTERS:,} characters, "
                "which is the limit. Put one word on each line.",
                f"第 {number} 行超過 {MAX_LINE_CHARACTERS:,} 字的上限，請一行只放一個詞。",
            )
        yield match[0]
