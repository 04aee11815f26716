"""The stored copy of a source: gzipped JSON lines, a label and then one line a row."""

import gzip
import hashlib
import json
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path

from lexicon.errors import InputError
from lexicon.files import write_atomically
from lexicon.tables import Row

VERSION = 1
SUFFIX = ".jsonl.gz"
DAMAGE = (
    FileNotFoundError,
    gzip.BadGzipFile,
    EOFError,
    zlib.error,
    ValueError,
    KeyError,
    TypeError,
)


class DamagedCopyError(InputError):
    """A source is in the registry, but its copy cannot be read."""


@dataclass(frozen=True)
class Label:
    """What the registry knows of a source. `digest` is a hash of its name and rows."""

    name: str
    digest: str
    count: int


@dataclass(frozen=True)
class Copy:
    """The rows that are kept of a source, by table."""

    name: str
    tables: dict[str, list[Row]]

    def digest(self) -> str:
        return hashlib.sha256(self.name.encode("utf-8") + _row_lines(self)).hexdigest()[:24]


def save(path: Path, copy: Copy, label: Label) -> None:
    first_line = _line({"version": VERSION, "source": asdict(label)})
    write_atomically(path, gzip.compress(first_line + _row_lines(copy), compresslevel=6, mtime=0))


def load(path: Path) -> Copy:
    try:
        with gzip.open(path) as file:
            copy = Copy(_parse_label(path, file.readline()).name, {})
            for line in file:
                table, number, *cells = json.loads(line)
                copy.tables.setdefault(table, []).append(Row(number, tuple(cells)))
    except InputError:
        raise
    except DAMAGE as error:
        raise DamagedCopyError(
            f"The stored copy {path} is missing or damaged. "
            "Add its source again with `usiann data add`, or drop it with `usiann data remove`.",
            f"存檔 {path} 遺失或損毀。請重新加入（usiann data add）或移除這個來源。",
        ) from error
    return copy


def read_label(path: Path) -> Label | None:
    """The label at the head of a copy, or None if it is damaged."""
    try:
        with gzip.open(path) as file:
            return _parse_label(path, file.readline())
    except InputError:
        raise
    except DAMAGE:
        return None


def check_version(path: Path, found: int, supported: int) -> None:
    if found > supported:
        raise InputError(
            f"{path} was written by a newer Ū-siann (format {found}). Upgrade to use it.",
            f"{path} 是新版 Ū-siann 寫的（格式 {found}），請先升級。",
        )


def _parse_label(path: Path, line: bytes) -> Label:
    head = json.loads(line)
    check_version(path, head["version"], VERSION)
    return Label(**head["source"])


def _row_lines(copy: Copy) -> bytes:
    tables = sorted(copy.tables.items())
    return b"".join(_line([name, row.line, *row.cells]) for name, rows in tables for row in rows)


def _line(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False).encode("utf-8") + b"\n"
