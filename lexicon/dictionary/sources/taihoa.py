"""台華線頂對照典: id, numbered POJ, other reading, Han-Lo and Mandarin, with no headings."""

import re
from collections.abc import Iterator

from lexicon.dictionary.record import Record, Tier
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.guessing import Guess, guess_reading
from lexicon.dictionary.sources.publication import (
    Publication,
    Report,
    Tables,
    other_readings,
    readings_or_guess,
)
from lexicon.tables import Row, Table

NAME = "taihoa"
ID, READING, OTHER_READING, HAN_LO, MANDARIN = range(5)
SAMPLE_ROWS = 200
ADDRESS = re.compile(r"\b[0-9]{1,3}(\.[0-9]{1,3}){3}\b")
# A teacher's list may have the same five columns, but hardly so many rows in numbered POJ.
FEWEST_ROWS = 1000


def recognise(table: Table, guess: Guess) -> Table | None:
    """Keep four columns. Those after them are a log of who edited each row, and from where."""
    sample = table.rows[:SAMPLE_ROWS]
    if sum(map(_has_the_shape, sample)) < 0.8 * len(sample) or not _is_taihoa(table):
        return None
    return Table(NAME, [kept for row in table.rows for kept in _rows_to_keep(row, guess)])


def _has_the_shape(row: Row) -> bool:
    reading, other_reading = row.cell(READING), row.cell(OTHER_READING)
    return (
        row.cell(ID).isdigit()
        and bool(row.cell(HAN_LO) and row.cell(MANDARIN))
        and reading.isascii()
        and "ts" not in reading  # Tâi-lô
        and (not other_reading or bool(fields.try_readings(other_reading)))
    )


def _is_taihoa(table: Table) -> bool:
    """A short table must also have the name, tone digits in its Han-Lo, or the editors' log."""
    if len(table.rows) >= FEWEST_ROWS or NAME in table.name.lower():
        return True
    has_log = any(ADDRESS.search(cell) for row in table.rows for cell in row.cells[MANDARIN + 1 :])
    return has_log or any(re.search("[a-z][2-8]", row.cell(HAN_LO)) for row in table.rows)


def _rows_to_keep(row: Row, guess: Guess) -> Iterator[Row]:
    """Rows of reading, other reading, Han-Lo, Mandarin and guessed reading."""
    reading, other_reading, han_lo, mandarin = map(row.cell, range(READING, MANDARIN + 1))
    if not han_lo and "----" in mandarin:
        mandarin, _, han_lo = mandarin.partition("----")
    if fields.try_readings(reading, fields.headword(han_lo)):
        yield Row(row.line, (reading, other_reading, han_lo, mandarin, ""))
        return
    # The rows with no reading often give several expressions, parted by semicolons.
    expressions = re.split(r"[;；](?![^(]*\))", han_lo)
    for expression in [piece for piece in expressions if piece.strip()] or [""]:
        guessed = None if "/" in expression else guess_reading(expression, guess)
        yield Row(row.line, (reading, other_reading, expression, mandarin, str(guessed or "")))


def read(tables: Tables, report: Report) -> Iterator[Record]:
    for row in tables[NAME]:
        reading, other_reading, han_lo, mandarin, guessed = row.cells
        han, *variants = fields.headword(han_lo).split("/")
        written = _complete_alternative(reading)
        readings, is_guess = readings_or_guess(NAME, row.line, written, han, guessed, report)
        if readings:
            yield Record(
                han=han,
                reading=readings[0],
                guessed=is_guess,
                mandarin=fields.mandarin_words(mandarin),
                other_readings=other_readings(
                    readings + fields.try_readings(other_reading.lstrip("*"), han)
                ),
                variants=tuple(variants),
                notes=fields.remarks(mandarin),
            )


def _complete_alternative(reading: str) -> str:
    """Spell out a choice that is given for the first syllable only.

    >>> _complete_alternative("a1/e7-poah")
    'a1-poah/e7-poah'
    """
    return re.sub(r"^(\w+)/(\w+)(-[\w-]+)$", r"\1\3/\2\3", reading)


TAIHOA = Publication(
    name=NAME,
    title="台華線頂對照典",
    tier=Tier.EDITED,
    credit="鄭良偉, 楊允言 and volunteers, through ChhoeTaigi",
    licence="CC BY-SA 4.0",
    recognise=recognise,
    read=read,
)
