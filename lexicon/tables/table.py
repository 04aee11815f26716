"""A table of text, and the limits on how much one file may hold."""

from dataclasses import dataclass, field
from typing import NamedTuple

from lexicon.errors import InputError

MAX_BYTES = 100_000_000
MAX_ROWS = 500_000
# The row of headings does not count toward the limit.
HEADING_ALLOWANCE = 1
MAX_CELLS = 5_000_000
# Anything further right is a stray cell: no word list is this wide.
MAX_COLUMNS = 100


class Row(NamedTuple):
    """The cells of a row, and its line in the file, counted from 1."""

    line: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        """The text in a column, or "" when the row does not have it."""
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass
class Table:
    """A text file or one sheet of a workbook, without its empty rows."""

    name: str
    rows: list[Row] = field(default_factory=list)


class Budget:
    """Counts what a file unpacks to, and stops it at a limit before the memory is spent."""

    def __init__(self) -> None:
        self._rows = 0
        self._cells = 0
        self._characters = 0

    def add_row(self, table: Table, line: int, cells: list[str], repeat: int = 1) -> None:
        """Append a row `repeat` times, trimmed, unless it is empty."""
        trimmed = [cell.strip() for cell in cells[:MAX_COLUMNS]]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if not trimmed:
            return
        self._rows += repeat
        self._cells += repeat * len(trimmed)
        self._characters += repeat * sum(map(len, trimmed))
        check_rows(self._rows)
        check_size(self._characters)
        if self._cells > MAX_CELLS:
            raise InputError(
                f"The file has more than {MAX_CELLS:,} cells, which is the limit. "
                "Delete the columns that are not needed.",
                f"檔案超過 {MAX_CELLS:,} 個儲存格的上限，請刪除用不到的欄位。",
            )
        shared_cells = tuple(trimmed)
        table.rows.extend(Row(line + offset, shared_cells) for offset in range(repeat))


def check_rows(count: int) -> None:
    if count > MAX_ROWS + HEADING_ALLOWANCE:
        raise InputError(
            f"The file has more than {MAX_ROWS:,} rows, which is the limit. Split it up.",
            f"檔案超過 {MAX_ROWS:,} 列的上限，請分成幾個檔案。",
        )


def check_size(size: int, max_bytes: int = MAX_BYTES) -> None:
    if size > max_bytes:
        megabytes = max_bytes // 1_000_000
        raise InputError(
            f"The file holds more than {megabytes} MB once unpacked, which is the limit. "
            "Split it up.",
            f"檔案解開後超過 {megabytes} MB 的上限，請分成幾個檔案。",
        )
