"""Excel workbooks."""

import re
from datetime import date, timedelta
from zipfile import ZipFile

from lexicon.tables.markup import Attributes, Handler, find_all, refuse_long_sheet, stream
from lexicon.tables.table import MAX_COLUMNS, Budget, Table

SHARED_STRINGS = "xl/sharedStrings.xml"
FILLED_ROW_END = re.compile(rb"</(?:v|is)></c></row>")
# Excel's own date formats, the East Asian ones included.
BUILT_IN_DATE_FORMATS = {*range(14, 18), 22, *range(27, 32), 36, *range(50, 55), 57, 58}
LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\[[^\[\]]*\]|\\.')
ESCAPED_CHARACTER = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
DAY_ZERO = date(1899, 12, 30)
DAY_ZERO_ON_OLD_MACS = date(1904, 1, 1)


def read_xlsx(archive: ZipFile) -> list[Table]:
    sheets = _visible_sheets(archive)
    for member in sheets:
        refuse_long_sheet(archive, member, FILLED_ROW_END)
    strings = _SharedStrings()
    if SHARED_STRINGS in archive.namelist():
        stream(archive, SHARED_STRINGS, strings)
    date_styles = _date_styles(archive)
    day_zero = _day_zero(archive)
    budget = Budget()
    tables = []
    for member, name in sheets.items():
        table = Table(name)
        stream(archive, member, _Sheet(table, budget, strings.strings, date_styles, day_zero))
        tables.append(table)
    return tables


def _visible_sheets(archive: ZipFile) -> dict[str, str]:
    """Each sheet's name, by the member of the archive that holds it."""
    links = find_all(archive, "xl/_rels/workbook.xml.rels", "Relationships", "Relationship")
    targets = {link["Id"]: link["Target"] for link in links}
    sheets = {}
    for sheet in find_all(archive, "xl/workbook.xml", "sheets", "sheet"):
        if sheet.get("state", "visible") == "visible":
            target = targets[sheet["id"]]
            member = target[1:] if target.startswith("/") else f"xl/{target}"
            sheets[member] = sheet["name"]
    return sheets


def _date_styles(archive: ZipFile) -> set[str]:
    """The cell styles that show a number as a date."""
    date_formats = {str(number) for number in BUILT_IN_DATE_FORMATS}
    for custom in find_all(archive, "xl/styles.xml", "numFmts", "numFmt"):
        code = LITERAL_IN_FORMAT.sub("", custom["formatCode"][:255]).lower()
        if "d" in code or "yy" in code:
            date_formats.add(custom["numFmtId"])
    styles = find_all(archive, "xl/styles.xml", "cellXfs", "xf")
    return {str(at) for at, style in enumerate(styles) if style.get("numFmtId") in date_formats}


def _day_zero(archive: ZipFile) -> date:
    settings = find_all(archive, "xl/workbook.xml", "workbook", "workbookPr")
    from_1904 = any(setting.get("date1904") in ("1", "true") for setting in settings)
    return DAY_ZERO_ON_OLD_MACS if from_1904 else DAY_ZERO


class _TextHandler(Handler):
    """Gathers the text of <t> and <v> elements, without the phonetic guides above it."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._in_value = False
        self._in_guide = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self._in_value = tag in ("t", "v")
        self._in_guide |= tag == "rPh"

    def end(self, tag: str) -> None:
        self._in_value = False
        self._in_guide &= tag != "rPh"

    def text(self, text: str) -> None:
        if self._in_value and not self._in_guide:
            self._pieces.append(text)

    def take_text(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        return ESCAPED_CHARACTER.sub(lambda escape: chr(int(escape[1], 16)), text)


class _SharedStrings(_TextHandler):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.strings.append(self.take_text().strip())


class _Sheet(_TextHandler):
    def __init__(
        self,
        table: Table,
        budget: Budget,
        strings: list[str],
        date_styles: set[str],
        day_zero: date,
    ) -> None:
        super().__init__()
        self._table = table
        self._budget = budget
        self._strings = strings
        self._date_styles = date_styles
        self._day_zero = day_zero
        self._line = 0
        self._column = -1
        self._cells: list[str] = []
        self._cell: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell = attributes
            place = attributes.get("r")
            self._column = _column_of(place) if place else self._column + 1
        elif tag == "row":
            self._line = int(attributes.get("r", self._line + 1))
            self._column = -1
            self._cells = []
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        if tag == "c":
            text = self.take_text()
            if text and len(self._cells) <= self._column < MAX_COLUMNS:
                self._cells += [""] * (self._column - len(self._cells))
                self._cells.append(self._shown(text))
        elif tag == "row":
            self._budget.add_row(self._table, self._line, self._cells)
        else:
            super().end(tag)

    def _shown(self, value: str) -> str:
        """A cell's stored value as the text that a person sees."""
        kind = self._cell.get("t", "n")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind == "e":
            return ""
        if kind != "n":
            return value
        number = float(value)
        last_day = (date.max - self._day_zero).days
        if self._cell.get("s") in self._date_styles and 0 < number < last_day:
            return (self._day_zero + timedelta(days=int(number))).isoformat()
        return f"{number:.15g}"


def _column_of(place: str) -> int:
    """
    >>> _column_of("A1"), _column_of("AB12")
    (0, 27)
    """
    number = 0
    for letter in place[:3].rstrip("0123456789"):
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
