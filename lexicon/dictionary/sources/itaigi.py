"""iTaigi 華台對照典: words that the public sent in, as ChhoeTaigi publishes them."""

from collections.abc import Iterator

from lexicon.dictionary.han import has_han
from lexicon.dictionary.record import Record, Tier
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.guessing import Guess, guess_reading
from lexicon.dictionary.sources.publication import (
    Publication,
    Report,
    Tables,
    other_readings,
    readings_or_guess,
    select_columns,
)
from lexicon.tables import Row, Table

NAME = "itaigi"
# The column that names each contributor is not among those kept.
KEPT = ("KipUnicode", "HanLoTaibunKip", "HoaBun")
# ChhoeTaigi's other dictionaries have the kept columns too, and more besides.
ALL_HEADINGS = {
    *KEPT,
    *("DictWordID", "PojUnicode", "PojInput", "KipInput", "HanLoTaibunPoj", "DataProvidedBy"),
}


def recognise(table: Table, guess: Guess) -> Table | None:
    rows = select_columns(table, KEPT)
    if rows is None or not set(table.rows[0].cells) <= ALL_HEADINGS:
        return None
    return Table(NAME, [_with_guess(row, guess) for row in rows])


def _with_guess(row: Row, guess: Guess) -> Row:
    reading, han_lo, mandarin = row.cells
    if has_han(reading) and not fields.try_readings(reading):
        # Characters were typed in the box for the reading, and sometimes the reverse.
        if fields.try_readings(han_lo):
            reading, han_lo = han_lo, reading
        else:
            reading, han_lo = "", han_lo or reading
    guessed = None if fields.try_readings(reading) else guess_reading(han_lo, guess)
    return Row(row.line, (reading, han_lo, mandarin, str(guessed or "")))


def read(tables: Tables, report: Report) -> Iterator[Record]:
    for row in tables[NAME]:
        reading, han_lo, mandarin, guessed = row.cells
        han, *variants = fields.headword(han_lo).split("/")
        readings, is_guess = readings_or_guess(NAME, row.line, reading, han, guessed, report)
        if readings:
            yield Record(
                han=han,
                reading=readings[0],
                guessed=is_guess,
                mandarin=fields.mandarin_words(mandarin),
                other_readings=other_readings(readings),
                variants=tuple(variants),
                notes=fields.remarks(mandarin),
            )


ITAIGI = Publication(
    name=NAME,
    title="iTaigi 華台對照典",
    tier=Tier.CROWD,
    credit="iTaigi, through ChhoeTaigi",
    licence="CC0",
    recognise=recognise,
    read=read,
)
