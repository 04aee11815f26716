"""Respelling running text from one system into another, with no sandhi."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from .parsing import parse
from .spelling import System, spell
from .syllable import Syllable, SyllableError
from .tones import Tone
from .typed import CANDIDATE, plain_hyphens, split_tone


class Case(Enum):
    LOWER = auto()
    CAPITAL = auto()
    UPPER = auto()


def case_of(text: str) -> Case:
    if not text[0].isupper():
        return Case.LOWER
    letters = [letter for letter in text if unicodedata.category(letter) in ("Lu", "Ll")]
    return Case.UPPER if len(letters) > 1 and "".join(letters).isupper() else Case.CAPITAL


def spell_after(joint: str, syllable: Syllable, case: Case, system: System) -> str:
    """A syllable with what comes before it. Only `--` can show tone 0 among tone marks."""
    spelled = spell(syllable, system)
    if system.is_readable and case is Case.UPPER:
        spelled = unicodedata.normalize("NFC", spelled.upper())
    elif system.is_readable and case is Case.CAPITAL:
        spelled = spelled[0].upper() + spelled[1:]
    if syllable.tone is Tone.NEUTRAL and system.uses_marks and "--" not in plain_hyphens(joint):
        joint = joint.removesuffix("-") + "--"
    return joint + spelled


@dataclass(frozen=True, slots=True)
class Token:
    """A run of Latin letters in a text, and the syllable that it is or the reason why not."""

    text: str
    start: int
    end: int
    syllable: Syllable | None
    error: SyllableError | None = None


def scan(text: str, system: System = System.TAILO) -> Iterator[Token]:
    """
    Find what may be syllables, with their offsets in the text as given.

    >>> [(token.text, bool(token.syllable)) for token in scan("伊 un7tong7, WiFi")]
    [('un7', True), ('tong7', True), ('WiFi', False)]
    """
    for match in CANDIDATE.finditer(text):
        try:
            yield Token(match[0], *match.span(), parse(match[0], system))
        except SyllableError as error:
            yield Token(match[0], *match.span(), None, error)


def convert(text: str, source: System, target: System) -> str:
    """
    Respell the syllables of a text. Foreign words stay; a misspelt syllable is an error.

    >>> convert("Tsi̍t-puànn 是 Google ê!", System.TAILO, System.POJ)
    'Chi̍t-poàⁿ 是 Google ê!'
    """
    pieces = []
    done = 0
    for token in scan(text, source):
        joint = text[done : token.start]
        if token.syllable:
            if not joint and done and target.uses_marks:
                joint = "-"  # un7tong7: the digit was all that kept the two apart
            pieces.append(spell_after(joint, token.syllable, case_of(token.text), target))
        elif token.error and (_looks_like_a_syllable(token.text) or token.text == text.strip()):
            raise token.error
        else:
            pieces.append(joint + token.text)
        done = token.end
    return "".join(pieces) + text[done:]


def _looks_like_a_syllable(text: str) -> bool:
    """One tone on one run of vowels: tak2 and xā, but not café, MP3 or covid19."""
    letters, signs = split_tone(text)
    is_code = text.isupper() and text[-1].isdigit()
    one_tone = bool(signs) and sum(sign.isdigit() for sign in signs) <= 1
    return one_tone and not is_code and len(re.findall("[aeiouy]+", letters)) <= 1
