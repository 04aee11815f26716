"""A word of a word list, as it is stored and as the dictionary takes it."""

from collections.abc import Iterator
from typing import NamedTuple

from lexicon.dictionary.record import Record
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.publication import Tables, other_readings
from lexicon.phonology import Reading, parse_reading
from lexicon.tables import Row

TABLE = "words"
GUESSED = "guessed"


class ListedWord(NamedTuple):
    line: int
    han: str
    readings: list[Reading]
    guessed: bool
    mandarin: str
    english: str
    notes: str


def to_row(word: ListedWord) -> Row:
    tailo = "/".join(reading.spell() for reading in word.readings)
    guessed = GUESSED if word.guessed else ""
    return Row(word.line, (word.han, tailo, guessed, word.mandarin, word.english, word.notes))


def read(tables: Tables) -> Iterator[Record]:
    for row in tables.get(TABLE, []):
        spellings, tailo, guessed, mandarin, english, notes = row.cells
        han, *variants = spellings.split("/")
        readings = [parse_reading(text) for text in tailo.split("/")]
        yield Record(
            han=han,
            reading=readings[0],
            guessed=guessed == GUESSED,
            mandarin=fields.mandarin_words(mandarin),
            english=tuple(filter(None, map(str.strip, english.split(";")))),
            other_readings=other_readings(readings),
            variants=tuple(variants),
            notes=fields.remarks(mandarin) + ((notes,) if notes else ()),
        )
