"""Reading a romanized query, which may be half typed and in any system, as letters and clues."""

import re
import unicodedata

from lexicon.dictionary.index.sounds import ANY_WAY, ANY_WRITTEN_WAY, Clue, TypedSound, Way
from lexicon.phonology.typed import TONE_MARKS, plain_hyphens

_MARKS = "".join(TONE_MARKS)
_DOT_OF_O = re.compile(rf"(?<=[oO])([{_MARKS}]?)(?:[\u0358·•]|\.(?=[-0-9]))")
_NASAL_SIGN = re.compile(rf"(?<=[a-z{_MARKS}])(h?)(?:[ⁿᴺ]|N(?=h?(?:[^a-zA-Z{_MARKS}]|$)))")
_ONLY_ROMANIZATION = re.compile(rf"(?:[a-z{_MARKS}]|(?<=[a-z{_MARKS}])[0-9]|[^\w\u0300-\u036f])+")
_PIECE = re.compile(rf"(--)?([a-z][a-z{_MARKS}]*)([0-9]?)")
# Other habits of typing. Without hyphens they could also be two syllables, so both are tried.
_HABITS = (
    (re.compile(rf"o([{_MARKS}]?)u"), r"o\1o"),
    (re.compile(rf"(?<=[aeiou{_MARKS}])hnn"), "nnh"),
    (re.compile(rf"o([{_MARKS}]?)onn"), r"o\1nn"),
)
_WAYS_WITH_MARKS = int(Way.TAILO | Way.POJ | Way.SPOKEN_TAILO)


def plain_letters(text: str) -> str:
    """Lower-case letters with loose tone marks, `oo` for o͘, and `nn` for ⁿ.

    >>> plain_letters("Ho\u0358-saⁿ hahN")
    'hoo-sann hannh'
    """
    if text.isascii() and text.islower() and "." not in text:
        return text
    text = unicodedata.normalize("NFD", plain_hyphens(text)).replace("ı", "i")
    text = _DOT_OF_O.sub(r"\1o", text)
    if not text.isupper():
        text = text[:1].lower() + text[1:]
    text = _NASAL_SIGN.sub(r"nn\1", text).replace("ⁿ", "nn").replace("ᴺ", "nn")
    return unicodedata.normalize("NFKD", text).lower()


def typed_sounds(text: str) -> list[TypedSound]:
    """The sounds that a query may stand for; none if it is not romanization.

    >>> [sound.letters for sound in typed_sounds("Lik8-sú")], typed_sounds("歷史")
    (['liksu'], [])
    >>> [sound.letters for sound in typed_sounds("hou7")]
    ['hou', 'hoo']
    """
    text = plain_letters(text)
    if not _ONLY_ROMANIZATION.fullmatch(text):
        return []
    regular = text
    if "u" in text or "nn" in text:
        for habit, replacement in _HABITS:
            regular = habit.sub(replacement, regular)
    sounds = [_typed_sound(spelling) for spelling in dict.fromkeys([text, regular])]
    return [sound for sound in sounds if sound.letters]


def _typed_sound(text: str) -> TypedSound:
    if text.isascii() and text.isalpha():
        return TypedSound(text)
    has_marks = any(mark in text for mark in _MARKS)
    letters = ""
    clues: list[tuple[int, Clue]] = []
    for piece in _PIECE.finditer(text):
        neutral_sign, spelling, digit = piece.groups()
        first = len(letters)
        for character in spelling:
            if character in TONE_MARKS:
                clues.append((len(letters) - 1, Clue(TONE_MARKS[character].tailo_number)))
            else:
                letters += character
        is_bare = not digit and len(letters) - first == len(spelling)
        if neutral_sign or (first and not is_bare and "--" not in text):
            clues.append((first, Clue(neutral=bool(neutral_sign))))
        last = Clue(
            digit=int(digit) if digit else None,
            ends=bool(digit) or piece.end() < len(text),
            unmarked=has_marks and is_bare,
        )
        if last != Clue():
            clues.append((len(letters) - 1, last))

    if has_marks:
        return TypedSound(letters, tuple(clues), _WAYS_WITH_MARKS)
    has_digits = any(clue.digit is not None for _, clue in clues)
    return TypedSound(letters, tuple(clues), int(ANY_WAY if has_digits else ANY_WRITTEN_WAY))
