"""A study list as CSV that Excel opens correctly, and that can be imported again."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from lexicon.lists.cards import Card
from lexicon.phonology import Spoken, System, spell_spoken

HEADINGS = ("台語", "台羅", "ForPA", "變調", "華語", "英文", "備註")
GUESS_NOTE = "讀音是推測的 (reading is a guess)"

FORMULA = r"[\s']*[=+\-@＝＋－＠]"
# The start of a cell that would run as a formula, or that would turn into a date (jun7).
NEEDS_GUARD = re.compile(rf"^(?={FORMULA}|[\t\r]|j[au]n[0-9]$)", re.IGNORECASE)
# Where the list separator is a semicolon, Excel starts a new cell after each one.
FORMULA_AFTER_SEMICOLON = re.compile(r'(?<=;)(?="*[=+\-@])')


def to_csv(words: Iterable[tuple[Card, Sequence[Spoken]]]) -> bytes:
    """UTF-8 with a byte-order mark: without one, Excel takes the file for Big5."""
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(HEADINGS)
    for card, spoken in words:
        notes = "；".join(filter(None, (card.notes, GUESS_NOTE if card.guessed else "")))
        spellings = (card.reading.spell(System.TAILO), card.reading.spell(System.FORPA))
        cells = (card.han, *spellings, spell_spoken(spoken), card.mandarin, card.english, notes)
        writer.writerow(map(as_text, cells))
    return file.getvalue().encode("utf-8-sig")


def as_text(cell: str) -> str:
    """Put an apostrophe before whatever a spreadsheet would not take as text.

    >>> print(as_text("=1+1"), as_text("--ah"), as_text("hué-tshia"))
    '=1+1 '--ah hué-tshia
    """
    return FORMULA_AFTER_SEMICOLON.sub("'", NEEDS_GUARD.sub("'", cell))
