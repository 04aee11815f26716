"""Stream the XML inside a workbook.

Spreadsheet libraries build each sheet whole, so that a small file with one far-off or
much-repeated cell takes gigabytes. Streaming lets the limits apply as the cells arrive.
"""

import re
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from lexicon.tables.table import check_rows

CHUNK_BYTES = 1 << 20
MAX_DEPTH = 100

Attributes = dict[str, str]


class Handler:
    """Receives a document's elements, named without their namespace prefix."""

    def start(self, tag: str, attributes: Attributes) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""

    def text(self, text: str) -> None:
        """Text between tags."""


class _Collector(Handler):
    def __init__(self, tag: str, parent: str) -> None:
        self.found: list[Attributes] = []
        self._tag = tag
        self._parent = parent
        self._inside_parent = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == self._parent:
            self._inside_parent = True
        elif tag == self._tag and self._inside_parent:
            self.found.append({_local(name): value for name, value in attributes.items()})
            check_rows(len(self.found))

    def end(self, tag: str) -> None:
        if tag == self._parent:
            self._inside_parent = False


def find_all(archive: ZipFile, member: str, parent: str, tag: str) -> list[Attributes]:
    """The attributes of each `tag` inside `parent`; none when the member is missing."""
    collector = _Collector(tag, parent)
    if member in archive.namelist():
        stream(archive, member, collector)
    return collector.found


def stream(archive: ZipFile, member: str, handler: Handler) -> None:
    depth = 0

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_DEPTH:
            raise ValueError("elements are nested too deeply")
        handler.start(_local(tag), attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        handler.end(_local(tag))

    def refuse_doctype(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    _check_compression(archive, member)
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = handler.text
    parser.StartDoctypeDeclHandler = refuse_doctype
    with archive.open(member) as file:
        while chunk := file.read(CHUNK_BYTES):
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def refuse_long_sheet(archive: ZipFile, member: str, filled_row_end: re.Pattern[bytes]) -> None:
    """Refuse a sheet that plainly has too many rows, many times sooner than parsing would."""
    _check_compression(archive, member)
    count = 0
    with archive.open(member) as file:
        while chunk := file.read(CHUNK_BYTES):
            count += len(filled_row_end.findall(chunk))
            check_rows(count)


def _check_compression(archive: ZipFile, member: str) -> None:
    # zipfile unpacks the other methods with no bound on memory, and no spreadsheet uses them.
    if archive.getinfo(member).compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise ValueError("unusual compression")


def _local(name: str) -> str:
    return name.rpartition(":")[2]
