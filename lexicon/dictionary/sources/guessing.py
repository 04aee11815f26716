"""Fill in a reading that a row lacks, using whatever the row does say."""

from collections.abc import Callable
from dataclasses import replace

from lexicon.dictionary.han import has_han
from lexicon.dictionary.sources.fields import (
    BRACKETED,
    is_legible,
    tidy,
    try_readings,
    without_brackets,
)
from lexicon.phonology import Reading

# Gives the likeliest reading of Taiwanese text, or None when some of it has no reading.
Guess = Callable[[str], Reading | None]

LONGEST_GUESS = 200


def guess_reading(han_lo: str, guess: Guess) -> Reading | None:
    """Guess at Han-Lo text, obeying any reading given in brackets after its characters.

    In 落(lau3)胎, whatever `guess` makes of 落胎, the first syllable is làu.
    """
    han_lo = tidy(han_lo)
    plain = without_brackets(han_lo)
    if not plain or len(han_lo) > LONGEST_GUESS or not is_legible(plain):
        return None
    if not has_han(plain):
        return next(iter(try_readings(plain)), None)
    reading = guess(plain)
    if reading is None:
        return None
    for bracket in BRACKETED.finditer(han_lo):
        hints = try_readings(bracket[1].split(";")[0])
        before = without_brackets(han_lo[: bracket.start()])
        if hints and has_han(before[-1:]) and (read_so_far := guess(before)):
            reading = _overwrite(reading, hints[0], end=len(read_so_far.syllables))
    return reading


def _overwrite(reading: Reading, hint: Reading, end: int) -> Reading:
    start = end - len(hint.syllables)
    if start < 0 or end > len(reading.syllables):
        return reading
    syllables = reading.syllables[:start] + hint.syllables + reading.syllables[end:]
    return replace(reading, syllables=syllables)
