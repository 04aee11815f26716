"""Recognise files by their content, and gather what is to be kept of them."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from lexicon.dictionary.builtin import built_in_sources
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.catalogue import PUBLICATIONS
from lexicon.dictionary.sources.copies import Copy
from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.pins import PINS
from lexicon.dictionary.sources.publication import Problem, Report
from lexicon.dictionary.sources.wordlist import stored
from lexicon.dictionary.sources.wordlist.headings import is_heading
from lexicon.dictionary.sources.wordlist.reader import Options, read_word_list
from lexicon.errors import InputError
from lexicon.tables import Table, read_file, read_tables

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
# Hidden files, the lock files of open documents, and the papers that come with a download.
NOT_DATA = re.compile(r"[.~]|__MACOSX|(readme|licen[cs]e|copying)\b", re.IGNORECASE)
LONGEST_NAME = 60


class Gathering:
    """The sources found so far in some files. Nothing is installed by it."""

    def __init__(self, guess: Guess, options: Options, report: Report) -> None:
        self.copies: dict[str, Copy] = {}
        self._guess = guess
        self._options = options
        self._report = report

    def add_path(self, path: Path, name: str | None = None) -> None:
        """Take a file, or all in a folder. There, a file that cannot be read is reported."""
        if not path.is_dir():
            self.add_file(path.name, read_file(path), name)
            return
        for file in _data_files(path):
            try:
                self.add_file(file.name, read_file(file))
            except InputError as error:
                self._report(Problem(str(file.relative_to(path)), 0, f"skipped: {error}"))
        if not self.copies:
            raise InputError(
                f"No dictionary or word list (CSV, TSV, TXT, XLSX, ODS) was found in {path}.",
                f"{path} 裡沒有辭典或詞表（CSV、TSV、TXT、XLSX、ODS）。",
            )

    def add_file(self, file_name: str, data: bytes, name: str | None = None) -> None:
        tables = read_tables(data, self._options.encoding, is_heading)
        # Some tables can be told apart only by name, so a known file gets its own name back.
        stem = Path(_pinned_name(data) or file_name).stem
        recognised = [self._add_published(replace(t, name=t.name or stem)) for t in tables]
        if not any(recognised):
            self._add_word_list(name or stem, file_name, tables)

    def _add_published(self, table: Table) -> bool:
        for name, publication in PUBLICATIONS.items():
            if kept := publication.recognise(table, self._guess):
                self.copies.setdefault(name, Copy(name, {})).tables[kept.name] = kept.rows
                return True
        return False

    def _add_word_list(self, name: str, file_name: str, tables: list[Table]) -> None:
        for table in tables:
            table.name = f"{file_name} ({table.name})" if len(tables) > 1 else file_name
        words = read_word_list(tables, self._guess, self._options, self._report)
        rows = [stored.to_row(word) for word in words]
        if not rows:
            raise InputError(f"No word could be read in {file_name}.", f"{file_name} 裡讀不到詞。")
        name = self._free_name(name)
        self.copies[name] = Copy(name, {stored.TABLE: rows})

    def _free_name(self, wanted: str) -> str:
        """A name that no published or built-in source has, nor another list in this batch."""
        printable = "".join(filter(str.isprintable, fields.tidy(wanted)))
        base = printable[:LONGEST_NAME].strip() or "list"
        taken = {*PUBLICATIONS, *(source.name for source in built_in_sources()), *self.copies}
        name, number = base, 1
        while name in taken:
            number += 1
            name = f"{base}-{number}"
        return name


def _data_files(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.rglob("*")):
        is_data = not any(NOT_DATA.match(part) for part in path.relative_to(folder).parts)
        if is_data and path.is_file() and path.suffix.lower() in (*TABLE_SUFFIXES, ""):
            yield path


def _pinned_name(data: bytes) -> str | None:
    digest = hashlib.sha256(data).hexdigest()
    return next((pin.file_name for pin in PINS if pin.sha256 == digest), None)
