"""OpenDocument spreadsheets, as LibreOffice saves them."""

import re
from zipfile import ZipFile

from lexicon.tables.markup import Attributes, Handler, refuse_long_sheet, stream
from lexicon.tables.table import MAX_COLUMNS, Budget, Table

CONTENT = "content.xml"
FILLED_ROW_END = re.compile(
    rb"</text:p></table:table-cell>(?:<table:table-cell [^<>]*/>)?</table:table-row>"
)
CELLS = ("table-cell", "covered-table-cell")
# Comments and phonetic guides sit inside a cell without being its text.
ASIDES = ("annotation", "ruby-text")
SPACING = {"s": " ", "tab": "\t", "line-break": "\n"}


def read_ods(archive: ZipFile) -> list[Table]:
    refuse_long_sheet(archive, CONTENT, FILLED_ROW_END)
    content = _Content()
    stream(archive, CONTENT, content)
    return content.tables


class _Content(Handler):
    def __init__(self) -> None:
        self.tables: list[Table] = []
        self._budget = Budget()
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._table = Table("")
        self._is_hidden = False
        self._line = 1
        self._row_repeat = 1
        self._cells: list[str] = []
        self._cell: Attributes = {}
        self._pieces: list[str] = []
        self._in_paragraph = False
        self._in_aside = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in ASIDES:
            self._in_aside = True
        elif self._in_aside:
            return
        elif tag in CELLS:
            self._cell = attributes
            self._pieces = []
        elif tag == "p":
            self._in_paragraph = True
        elif tag in SPACING:
            self._pieces.append(SPACING[tag])
        elif tag == "table-row":
            self._row_repeat = _repeat(attributes, "table:number-rows-repeated")
            self._cells = []
        elif tag == "table":
            self._table = Table(attributes.get("table:name", ""))
            self._is_hidden = attributes.get("table:style-name") in self._hidden_styles
            self._line = 1
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def end(self, tag: str) -> None:
        if tag in ASIDES:
            self._in_aside = False
        elif self._in_aside:
            return
        elif tag == "p":
            self._in_paragraph = False
            self._pieces.append("\n")
        elif tag in CELLS:
            text = self._cell.get("office:date-value") or "".join(self._pieces).strip()
            repeat = _repeat(self._cell, "table:number-columns-repeated")
            self._cells += [text] * min(repeat, MAX_COLUMNS - len(self._cells))
        elif tag == "table-row":
            if any(self._cells):
                self._budget.add_row(self._table, self._line, self._cells, self._row_repeat)
            self._line += self._row_repeat
        elif tag == "table" and self._table.rows and not self._is_hidden:
            self.tables.append(self._table)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._in_aside:
            self._pieces.append(text)


def _repeat(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(name, 1)))
