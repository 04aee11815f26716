"""One layer of the index: a folder that is written once and then only read.

The base layer holds the dictionaries. Word lists go in a second, small layer, whose entries either
continue the base's numbers or stand in for the base's entry of the same number.
"""

import json
import os
import zipfile
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from lexicon.dictionary.index.fulltext import FullText
from lexicon.dictionary.index.keys import Arrays, KeyTable
from lexicon.dictionary.index.sequences import Sequences
from lexicon.dictionary.index.sounds import Sounds
from lexicon.dictionary.index.store import DamagedIndexError, Store

# Part of every layer's name, so that no release reads or overwrites another format.
FORMAT_VERSION = 1

MANIFEST = "manifest.json"
ARRAYS = "arrays.npz"
ENTRIES = "entries.sqlite"
FULL_TEXT = "whoosh"


@dataclass(frozen=True)
class Summary:
    """`size` counts the entries of this layer and the one below; `pronunciations`, its own."""

    size: int
    pronunciations: int
    counts: dict[str, int]
    categories: list[str]
    traditional: dict[str, str]
    bound_characters: str


def seal(folder: Path, arrays: Arrays, summary: Summary) -> None:
    """Write the last files of a layer, with a checksum of every file, and flush them to disk."""
    np.savez(folder / ARRAYS, allow_pickle=False, **arrays)
    files = [path for path in sorted(folder.rglob("*")) if path.is_file()]
    manifest = {
        "version": FORMAT_VERSION,
        "summary": asdict(summary),
        "checksums": {path.relative_to(folder).as_posix(): _checksum(path) for path in files},
    }
    (folder / MANIFEST).write_text(json.dumps(manifest, ensure_ascii=False), encoding="utf-8")
    for path in [*files, folder / MANIFEST]:
        with path.open("r+b") as file:
            os.fsync(file.fileno())


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum


def verified_summary(folder: Path) -> Summary:
    """Check every file of a layer against its manifest."""
    try:
        manifest = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        for name, checksum in manifest["checksums"].items():
            if _checksum(folder / name) != checksum:
                raise DamagedIndexError(f"{name} has changed")
        return Summary(**manifest["summary"])
    except PermissionError:
        raise
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise DamagedIndexError(str(error)) from error


class Layer:
    def __init__(self, folder: Path) -> None:
        self.name = folder.name
        self.summary = verified_summary(folder)
        try:
            with np.load(folder / ARRAYS) as archive:
                arrays = dict(archive)
        except (OSError, zipfile.BadZipFile) as error:
            raise DamagedIndexError(str(error)) from error
        self.store = Store(folder / ENTRIES)
        self.text = FullText(folder / FULL_TEXT, arrays)
        self.sounds = Sounds(arrays)

        self.ids = KeyTable(arrays, "id")
        self.han = KeyTable(arrays, "han")
        self.variants = KeyTable(arrays, "variant")
        self.han_inside = KeyTable(arrays, "han-inside")
        self.mandarin = KeyTable(arrays, "mandarin")
        self.mandarin_inside = KeyTable(arrays, "mandarin-inside")
        self.hints = KeyTable(arrays, "hint")  # Mandarin words that may be equivalents
        self.listed = KeyTable(arrays, "listed")  # the Han and Mandarin of word lists
        self.english = KeyTable(arrays, "english")
        self.categories = KeyTable(arrays, "category")

        # These two have a row for each entry, in the same order.
        self.han_rows = Sequences(arrays, "han-rows")
        self.syllable_rows = Sequences(arrays, "syllable-rows")
        self.mandarin_rows = Sequences(arrays, "mandarin-rows")
