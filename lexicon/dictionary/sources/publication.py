"""What the readers of the published dictionaries have in common."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lexicon.dictionary.record import OtherReading, Record, Tier
from lexicon.dictionary.sources.fields import read_readings, try_readings
from lexicon.dictionary.sources.guessing import Guess
from lexicon.phonology import Reading, SyllableError
from lexicon.tables import Row, Table


class Problem(NamedTuple):
    """A row that was left out, or kept only in part."""

    table: str
    line: int
    reason: str
    chinese: str = ""


Report = Callable[[Problem], None]
# The rows of each table that a source keeps, by the table's name.
Tables = Mapping[str, list[Row]]


@dataclass(frozen=True)
class Publication:
    """A published dictionary, and how to read it.

    `recognise` gives what to keep of a table (missing readings guessed, nobody named) under
    its standard name, or None if it is not this dictionary's. `read` gives the words.
    """

    name: str
    title: str
    tier: Tier
    credit: str
    licence: str
    recognise: Callable[[Table, Guess], Table | None]
    read: Callable[[Tables, Report], Iterator[Record]]


def select_columns(table: Table, headings: tuple[str, ...]) -> list[Row] | None:
    """The rows below the headings with only these columns, or None if one is missing."""
    found = table.rows[0].cells
    if not set(headings) <= set(found):
        return None
    columns = [found.index(heading) for heading in headings]
    return [Row(row.line, tuple(map(row.cell, columns))) for row in table.rows[1:]]


def readings_or_guess(
    table: str, line: int, written: str, han: str, guessed: str, report: Report
) -> tuple[list[Reading], bool]:
    """A row's readings and whether they are a guess; none, with a report, if it has neither."""
    reason, chinese = "it has no reading, and none could be guessed", "沒有讀音，也無法推測"
    if written:
        try:
            return read_readings(written, han), False
        except SyllableError as error:
            reason, chinese = str(error), error.chinese
    readings = try_readings(guessed)
    if not readings:
        report(Problem(table, line, f"left out: {reason}", f"未收入：{chinese}"))
    elif written:
        report(Problem(table, line, f"reading guessed: {reason}", f"讀音改用推測：{chinese}"))
    return readings, True


def other_readings(readings: list[Reading]) -> tuple[OtherReading, ...]:
    """All but the first, without repeats."""
    return tuple(OtherReading(reading) for reading in list(dict.fromkeys(readings))[1:])
