"""Lines typed with no columns, such as `1. 火車 (hué-tshia) train`, parted by their scripts."""

import re

from lexicon.dictionary.han import has_han, is_han
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.wordlist.evidence import shows_a_tone
from lexicon.dictionary.sources.wordlist.headings import Column, column_named
from lexicon.phonology import System
from lexicon.tables import Row

LIST_MARKER = re.compile(r"^(?:[(（]?[0-9]+(?:[.)）、]\s*|\s+)|[-*•‧・]\s+)")
SEPARATORS = re.compile(r"[\s()（）\[\]【】:：=＝→|]+")
# A comma between two Han characters may be a proverb's own; any other one parts two fields.
COMMA = re.compile("[,，;；]")


def split_lines(rows: list[Row]) -> tuple[list[Row], list[Column] | None]:
    """Rows of Han, reading, more Han and English, and the columns if a heading gives them."""
    columns = None
    for at, row in enumerate(rows[:20]):
        named = [column_named(piece) for piece in SEPARATORS.split(row.cells[0]) if piece]
        if len(set(named)) > 1 and None not in named:
            rows, columns = rows[at + 1 :], _columns_for(named)
            break
    lines = [(row.line, LIST_MARKER.sub("", fields.tidy(row.cells[0]))) for row in rows]
    # Some English words spell a syllable (man, pin), so a tone must show somewhere first.
    has_readings = columns is not None or any(shows_a_tone(text) for _, text in lines)
    split = []
    for line, text in lines:
        for item in _items(text, is_only_line=len(lines) == 1):
            split.append(Row(line, _split(item, has_readings)))
    return split, columns


def _columns_for(named: list[Column | None]) -> list[Column]:
    languages = [column for column in named if column in (Column.TAIWANESE, Column.MANDARIN)]
    first, second = Column.TAIWANESE, Column.MANDARIN
    if languages[:1] == [Column.MANDARIN]:
        first, second = second, first
    reading = next((c for c in (Column.FORPA, Column.TLPA) if c in named), Column.ROMANIZATION)
    return [first, reading, second, Column.ENGLISH]


def _items(text: str, is_only_line: bool) -> list[str]:
    """The words of a line that lists several: 火車、食飯、歹勢."""
    pieces = [piece for piece in re.split("[、,，;； ]", text) if piece]
    if not all(is_han(character) for piece in pieces for character in piece):
        return [text]
    return pieces if is_only_line or ("、" in text and " " not in text) else [text]


def _split(text: str, has_readings: bool) -> tuple[str, str, str, str]:
    """
    >>> _split("食飯：tsia̍h-pn̄g（吃飯）to eat", has_readings=True)
    ('食飯', 'tsia̍h-pn̄g', '吃飯', 'to eat')
    """
    pieces = [piece for piece in SEPARATORS.split(COMMA.sub(_part_fields, text)) if piece]
    pieces = [piece for piece in pieces if any(map(str.isalnum, piece))]
    han = [piece.strip(",，;；") for piece in pieces if has_han(piece)]
    latin = [piece for piece in pieces if not has_han(piece)]
    count = _reading_length(latin, han) if has_readings or not han else 0
    reading, english = (" ".join(part).strip(",，;；") for part in (latin[:count], latin[count:]))
    return "".join(han[:1]), reading, "、".join(han[1:]), english


def _part_fields(comma: re.Match[str]) -> str:
    before = comma.string[: comma.start()][-1:]
    after = comma.string[comma.end() :][:1]
    return comma[0] if has_han(before) and has_han(after) else comma[0] + " "


def _reading_length(latin: list[str], han: list[str]) -> int:
    """How many of the Latin words, from the first, are the reading."""
    wanted = max((sum(map(is_han, piece)) for piece in han[:1]), default=0)
    syllables = 0
    for at, word in enumerate(latin):
        readings = fields.try_readings(word) or fields.try_readings(word, system=System.FORPA)
        # A misspelt reading still counts as one, so that it is reported.
        if not shows_a_tone(word) and (not readings or 0 < wanted <= syllables):
            return at
        syllables += len(readings[0].syllables) if readings else 1
    return len(latin)
