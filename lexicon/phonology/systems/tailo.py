"""Tâi-lô, the Ministry of Education's romanization."""

import unicodedata

from ..syllable import Syllable
from ..tones import Tone
from .alphabet import Alphabet

ALPHABET = Alphabet("Tâi-lô", initials={}, finals={})

MARKS = {
    Tone.HIGH_FALLING: "\u0301",
    Tone.LOW_FALLING: "\u0300",
    Tone.RISING: "\u0302",
    Tone.LOW_RISING: "\u030c",
    Tone.MID_LEVEL: "\u0304",
    Tone.HIGH_STOP: "\u030d",
    Tone.HIGH_RISING: "\u030b",
}


def mark_position(nucleus: str) -> int:
    """
    Mark a, else o or e, else the later of i and u, else the first letter of ng or m.

    >>> [nucleus[mark_position(nucleus)] for nucleus in ("uai", "io", "ui", "iu", "ng")]
    ['a', 'o', 'i', 'u', 'n']
    """
    if nucleus == "ere":
        return 2
    for vowel in "aoe":
        if vowel in nucleus:
            return nucleus.index(vowel)
    return max(nucleus.rfind("i"), nucleus.rfind("u"), 0)


def with_mark(letters: str, position: int, mark: str) -> str:
    return unicodedata.normalize("NFC", letters[: position + 1] + mark + letters[position + 1 :])


def marked(syllable: Syllable) -> str:
    position = len(syllable.initial) + mark_position(syllable.nucleus)
    return with_mark(syllable.letters, position, MARKS.get(syllable.tone, ""))
