"""Tell a file's format by its content, and read it."""

import io
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from xml.parsers.expat import ExpatError

from lexicon.decoding import decode_text
from lexicon.errors import InputError
from lexicon.tables.delimited import read_delimited
from lexicon.tables.ods import read_ods
from lexicon.tables.table import MAX_BYTES, Table, check_size
from lexicon.tables.xlsx import read_xlsx

ZIP_SIGNATURE = b"PK\x03\x04"
OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"
OTHER_SIGNATURES = (b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"GIF8")

# What zipfile, expat and our own look-ups raise on a workbook that is cut short or malformed.
DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ExpatError,
    EOFError,
    OSError,
    LookupError,
    RuntimeError,
    ValueError,
    OverflowError,
)


def read_file(path: Path) -> bytes:
    """The bytes of a file, refused unread when it is over the limit."""
    check_size(path.stat().st_size)
    with path.open("rb") as file:
        return file.read(MAX_BYTES + 1)


def read_tables(
    data: bytes,
    encoding: str | None = None,
    is_heading: Callable[[str], bool] = lambda cell: False,
    max_bytes: int = MAX_BYTES,
) -> list[Table]:
    """The visible sheets of a workbook, or the one table of a text file.

    `is_heading` helps to find what separates the columns of a text file.

    >>> read_tables("火車;train".encode())[0].rows
    [Row(line=1, cells=('火車', 'train'))]
    """
    check_size(len(data), max_bytes)
    if data.startswith(OLD_OFFICE_SIGNATURE):
        raise InputError(
            "This is an old Office file (.xls, .doc) or has a password. "
            "Save it as XLSX or CSV, with no password.",
            "這是舊版 Office 檔案（.xls、.doc）或設有密碼。請另存為沒有密碼的 XLSX 或 CSV。",
        )
    if data.startswith(OTHER_SIGNATURES):
        raise _not_a_table()
    if data.startswith(ZIP_SIGNATURE):
        tables = _read_workbook(data, max_bytes)
    else:
        tables = [read_delimited(decode_text(data, encoding), is_heading)]
    return [table for table in tables if table.rows]


def _read_workbook(data: bytes, max_bytes: int) -> list[Table]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # zipfile never unpacks more than a member declares, so these sizes can be trusted.
            check_size(sum(member.file_size for member in archive.infolist()), max_bytes)
            names = archive.namelist()
            if "xl/workbook.xml" in names:
                return read_xlsx(archive)
            if "content.xml" in names:
                return read_ods(archive)
    except InputError:
        raise
    except DAMAGE as error:
        raise InputError(
            "The workbook is damaged. Open it in a spreadsheet program and save it again.",
            "活頁簿已損毀，請用試算表軟體開啟後重新存檔。",
        ) from error
    raise _not_a_table()


def _not_a_table() -> InputError:
    return InputError(
        "This is not a CSV, TSV, TXT, XLSX or ODS file. Unpack it, or save it as one of those.",
        "這不是 CSV、TSV、TXT、XLSX 或 ODS 檔。請先解壓縮，或另存為其中一種格式。",
    )
