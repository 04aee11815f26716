"""The entries of a layer, by number, in SQLite."""

import os
import sqlite3
import threading
from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from lexicon.dictionary.entry import Entry
from lexicon.dictionary.index.codec import from_json, to_json
from lexicon.phonology import Spoken, System, spell_spoken, to_script

MOST_PARAMETERS = 500
LONGEST_GLOSS = 30


class DamagedIndexError(Exception):
    """A layer's files are missing, cut short or garbled. Building it again puts that right."""


class Heading(NamedTuple):
    """Enough of an entry to offer it while typing."""

    id: str
    han: str
    tailo: str
    gloss: str
    guessed: bool


class Stored(NamedTuple):
    """An entry's JSON, and how it is spoken in the southern accent."""

    json: str
    spoken_tailo: str
    spoken_forpa: str
    script: str

    def entry(self) -> Entry:
        return from_json(self.json)


Row = tuple[int, Heading, Stored]


def make_row(number: int, entry: Entry, spoken: Sequence[Spoken]) -> Row:
    heading = Heading(entry.id, entry.han, entry.tailo, _short_meaning(entry), entry.guessed)
    sounds = spell_spoken(spoken), spell_spoken(spoken, System.FORPA), to_script(spoken)
    return number, heading, Stored(to_json(entry), *sounds)


def _short_meaning(entry: Entry) -> str:
    """Mandarin that says more than the headword does, or else English, or else a definition.

    A guessed equivalent is used only for want of a stated one, and ends in a question mark.
    """
    words = ([word for word in entry.mandarin if not word.guessed] or entry.mandarin)[:2]
    mandarin = [word.text + "?" * word.guessed for word in words]
    if [word.text for word in words] not in ([], [entry.han]):
        return "、".join(mandarin)
    others = [gloss.text for gloss in entry.english] + [sense.definition for sense in entry.senses]
    meaning = next(filter(None, others), "")
    return meaning if len(meaning) <= LONGEST_GLOSS else meaning[: LONGEST_GLOSS - 1] + "…"


def write_store(path: Path, rows: Iterable[Row]) -> None:
    tables = {"headings": Heading._fields, "entries": Stored._fields}
    try:
        with closing(sqlite3.connect(path)) as database:
            # The file is of no use until it is whole, so it needs no journal.
            database.execute("PRAGMA journal_mode = OFF")
            for table, columns in tables.items():
                database.execute(
                    f"CREATE TABLE {table} (number INTEGER PRIMARY KEY, {', '.join(columns)})"
                )
            for number, heading, stored in rows:
                database.execute("INSERT INTO headings VALUES (?,?,?,?,?,?)", (number, *heading))
                database.execute("INSERT INTO entries VALUES (?,?,?,?,?)", (number, *stored))
            database.commit()
    except sqlite3.OperationalError as error:
        raise OSError(f"{path} could not be written: {error}") from error


class Store:
    """Safe to share between threads, and to inherit through a fork."""

    def __init__(self, path: Path) -> None:
        self._address = f"{path.absolute().as_uri()}?mode=ro&immutable=1"
        self._lock = threading.Lock()
        self._connect()

    def headings(self, numbers: Sequence[int]) -> dict[int, Heading]:
        return {row[0]: Heading._make(row[1:]) for row in self._select("headings", numbers)}

    def stored(self, numbers: Sequence[int]) -> dict[int, Stored]:
        return {row[0]: Stored._make(row[1:]) for row in self._select("entries", numbers)}

    def _connect(self) -> None:
        try:
            self._database = sqlite3.connect(self._address, uri=True, check_same_thread=False)
        except sqlite3.Error as error:
            raise DamagedIndexError(str(error)) from error
        self._process = os.getpid()

    def _select(self, table: str, numbers: Sequence[int]) -> list[tuple]:
        rows = []
        with self._lock:
            if self._process != os.getpid():
                self._connect()
            for start in range(0, len(numbers), MOST_PARAMETERS):
                batch = numbers[start : start + MOST_PARAMETERS]
                query = f"SELECT * FROM {table} WHERE number IN ({','.join('?' * len(batch))})"
                try:
                    rows += self._database.execute(query, batch).fetchall()
                except sqlite3.DatabaseError as error:
                    raise DamagedIndexError(str(error)) from error
        return rows
