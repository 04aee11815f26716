"""Finding words by romanization, however much of the tones and hyphens was typed.

A word is filed under its bare letters in each system (`liksu`, `leksu`). Beside the keys lies one
code for every letter: its syllable's written and spoken tones, and whether the syllable ends there.
Whatever else was typed is checked against those codes, for all systems at once.
"""

from array import array
from collections.abc import Mapping, Sequence
from enum import IntFlag
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from lexicon.dictionary.index.keys import Arrays, KeyTable, KeyTableWriter
from lexicon.phonology import Spoken, Syllable, System, Tone
from lexicon.phonology.spelling import spell_toneless


class Way(IntFlag):
    """The ways in which typed letters can be taken for a word."""

    TAILO = 1
    POJ = 2
    FORPA = 4
    TLPA = 8
    SPOKEN_TAILO = 16
    SPOKEN_FORPA = 32
    # Even what was left out agrees: an unmarked syllable has tone 1 or 4, and `--` is as typed.
    STRICTLY = 64


WRITTEN_WAYS = {
    Way.TAILO: System.TAILO,
    Way.POJ: System.POJ,
    Way.FORPA: System.FORPA,
    Way.TLPA: System.TLPA,
}
SPOKEN_WAYS = {Way.SPOKEN_TAILO: System.TAILO, Way.SPOKEN_FORPA: System.FORPA}
ANY_WRITTEN_WAY = Way.TAILO | Way.POJ | Way.FORPA | Way.TLPA
ANY_WAY = ANY_WRITTEN_WAY | Way.SPOKEN_TAILO | Way.SPOKEN_FORPA

_STRICTLY = int(Way.STRICTLY)
_OFFSET_BITS = 25
_OFFSET_MASK = (1 << _OFFSET_BITS) - 1
_UNMARKED_TONES = (Tone.HIGH_LEVEL, Tone.MID_STOP)
_CODES = list(product(Tone, Tone, (False, True)))  # written, spoken, ends its syllable
_CODE_OF = {meaning: code for code, meaning in enumerate(_CODES)}


class Clue(NamedTuple):
    """What was typed about one letter's syllable. `digit` counts as in the system of each way."""

    digit: int | None = None
    ends: bool = False
    unmarked: bool = False
    neutral: bool | None = None


class TypedSound(NamedTuple):
    """Bare letters, the clues at offsets in them, and the ways that are worth trying."""

    letters: str
    clues: tuple[tuple[int, Clue], ...] = ()
    ways: int = int(ANY_WRITTEN_WAY)


@cache
def _ways_allowed(clue: Clue) -> np.ndarray:
    """For each letter code, the ways under which the clue is true of it."""
    table = np.zeros(len(_CODES), dtype=np.uint8)
    for code, (written, spoken, ends) in enumerate(_CODES):
        if clue.ends and not ends:
            continue
        ways = 0
        for way, system in (WRITTEN_WAYS | SPOKEN_WAYS).items():
            tone = spoken if way in SPOKEN_WAYS else written
            number = tone.forpa_number if system is System.FORPA else tone.tailo_number
            if clue.digit in (None, number):
                ways |= way.value
        marks_agree = not clue.unmarked or written in _UNMARKED_TONES
        if marks_agree and clue.neutral in (None, spoken is Tone.NEUTRAL):
            ways |= _STRICTLY
        table[code] = ways
    return table


@lru_cache(maxsize=1 << 14)
def _spellings(written: Syllable, spoken: Syllable) -> tuple[tuple[str, bytes], ...]:
    """A syllable's letters and their codes, in each way."""
    spelled = [spell_toneless(written, system) for system in WRITTEN_WAYS.values()]
    spelled += [spell_toneless(spoken, system) for system in SPOKEN_WAYS.values()]
    inner = bytes([_CODE_OF[written.tone, spoken.tone, False]])
    last = bytes([_CODE_OF[written.tone, spoken.tone, True]])
    return tuple((letters, inner * (len(letters) - 1) + last) for letters in spelled)


class SoundWriter:
    def __init__(self) -> None:
        self._starts = KeyTableWriter()
        self._insides = KeyTableWriter()
        self._codes = array("B")
        self._way_values = [way.value for way in (*WRITTEN_WAYS, *SPOKEN_WAYS)]

    def add(self, spoken: Sequence[Spoken], posting: int, inside: bool = True) -> None:
        """File a reading, and with `inside` each of its later syllables too."""
        by_syllable = [_spellings(item.written, item.syllable) for item in spoken]
        ways_of: dict[tuple[tuple[str, bytes], ...], int] = {}
        for way, spelling in zip(self._way_values, zip(*by_syllable, strict=True), strict=True):
            ways_of[spelling] = ways_of.get(spelling, 0) | way

        for spelling, ways in ways_of.items():
            letters = "".join([syllable for syllable, _ in spelling])
            flags = (ways | _STRICTLY) << _OFFSET_BITS
            first = len(self._codes)
            for _, codes in spelling:
                offset = len(self._codes)
                if offset == first:
                    self._starts.add(letters, posting, flags | offset)
                elif inside and ways & ANY_WRITTEN_WAY.value:
                    self._insides.add(letters[offset - first :], posting, flags | offset)
                self._codes.frombytes(codes)

    def arrays(self) -> Arrays:
        return {
            **self._starts.arrays("sound"),
            **self._insides.arrays("sound-inside"),
            "sound.codes": np.array(self._codes, dtype=np.uint8),
        }


class Sounds:
    """`starts` files whole readings; `insides` files them from each later syllable."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self.starts = KeyTable(arrays, "sound")
        self.insides = KeyTable(arrays, "sound-inside")
        self._codes = arrays["sound.codes"]

    def gather(self, runs: list[slice], ways: int) -> tuple[np.ndarray, np.ndarray]:
        """The postings in some runs of `starts`, and in which of these ways each is spelled."""
        postings = np.concatenate([self.starts.postings[run] for run in runs])
        extras = np.concatenate([self.starts.extras[run] for run in runs])
        return postings, extras >> _OFFSET_BITS & (ways | _STRICTLY)

    def ways(self, table: KeyTable, start: int, end: int, typed: TypedSound) -> np.ndarray:
        """For each posting in a range, the ways in which it agrees with what was typed."""
        extras = table.extras[start:end]
        ways = (extras >> _OFFSET_BITS).astype(np.uint8)
        ways &= typed.ways | _STRICTLY
        if typed.clues:
            offsets = (extras & _OFFSET_MASK).astype(np.intp)
            for offset, clue in typed.clues:
                codes = self._codes.take(offsets + offset, mode="clip")
                ways &= _ways_allowed(clue).take(codes)
        return ways
