"""Romanization as people type it: finding the syllables in a text, and evening out the letters."""

import re
import unicodedata

from .systems import poj, tailo

TONE_MARKS = {mark: tone for marks in (tailo.MARKS, poj.MARKS) for tone, mark in marks.items()}

_LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ"
_ACCENT = "\u0300-\u036f"
_O = "oOóòôǒōőŏÓÒÔǑŌŐŎ"
_AFTER_O = f"(?:(?<=[{_O}])|(?<=[{_O}][{_ACCENT}]))"
# A full stop stands for the dot of o͘ only inside a word; elsewhere it ends the sentence.
_DOT = rf"{_AFTER_O}(?:[·•]|\.(?=-+[{_LETTER}]|[0-9ⁿ](?![0-9])|h(?![{_LETTER}{_ACCENT}])))"

# What may be one syllable: a run of letters, and any digits after it.
CANDIDATE = re.compile(rf"[{_LETTER}](?:[{_LETTER}{_ACCENT}ⁿᴺ]|{_DOT})*[0-9]*")

_HYPHENS = str.maketrans(dict.fromkeys("‐‑‒–−－", "-") | {"—": "--"})


def plain_hyphens(text: str) -> str:
    """
    Undo what word processors make of - and --.

    >>> plain_hyphens("āu—ji̍t, tsia̍h‐pn̄g")
    'āu--ji̍t, tsia̍h-pn̄g'
    """
    return text.translate(_HYPHENS)


def split_tone(text: str) -> tuple[str, str]:
    """
    A syllable's letters in plain lower case, and the tone marks and digits that were on it.

    >>> split_tone("Pòaⁿ") == ("poann", "\u0300")
    True
    >>> split_tone("hahN4"), split_tone("hou7"), split_tone("ho·")
    (('hannh', '4'), ('hoo', '7'), ('hoo', ''))
    """
    text = unicodedata.normalize("NFD", text).replace("ı", "i")
    letters = text.rstrip("0123456789")
    digits = text[len(letters) :]
    marks = "".join(character for character in letters if character in TONE_MARKS)
    letters = "".join(character for character in letters if character not in TONE_MARKS)
    letters = re.sub(f"(?<=[oO])[{poj.DOT}·•.]", "o", letters)
    letters = re.sub("(?<=[aeiouh])N(?=h?$)|[ⁿᴺ]", "nn", letters).lower()
    letters = re.sub("(?<=[aeiou])hnn$", "nnh", letters.replace("ou", "oo"))
    return letters.replace("oonn", "onn"), marks + digits


def has_tone(text: str) -> bool:
    """Whether a typed syllable carries a tone mark or a digit."""
    return bool(split_tone(text)[1])
