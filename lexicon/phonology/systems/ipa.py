"""The International Phonetic Alphabet, with Chao's pitch levels. It is written, not read."""

import re
import unicodedata

from ..syllable import NASAL_INITIALS, Syllable

INITIALS = {"ph": "pʰ", "th": "tʰ", "kh": "kʰ", "g": "ɡ", "ng": "ŋ", "tsh": "tsʰ", "j": "dz"}
BEFORE_I = {"ts": "tɕ", "tsh": "tɕʰ", "s": "ɕ", "j": "dʑ"}
VOWELS = {"oo": "ɔ", "o": "ə", "or": "ə", "er": "ə", "ir": "ɨ", "ee": "ɛ"}
SYLLABIC = {"m": "m̩", "ng": "ŋ̍"}
CODAS = {"ng": "ŋ", "p": "p̚", "t": "t̚", "k": "k̚", "h": "ʔ"}
SHIFTED_FINALS = {"ian": "iɛn", "iat": "iɛt̚", "ing": "iəŋ", "ik": "iək̚"}
RAISED = str.maketrans("012345", "⁰¹²³⁴⁵")
TILDE = "\u0303"


def spell(syllable: Syllable) -> str:
    initial = INITIALS.get(syllable.initial, syllable.initial)
    if re.match("i(?!r)", syllable.nucleus):
        initial = BEFORE_I.get(syllable.initial, initial)
    final = SHIFTED_FINALS.get(syllable.final) or (
        _nucleus(syllable) + CODAS.get(syllable.coda, syllable.coda)
    )
    pitch = (syllable.tone.chao or "0").translate(RAISED)
    return unicodedata.normalize("NFC", initial + final + pitch)


def _nucleus(syllable: Syllable) -> str:
    if syllable.nucleus in SYLLABIC:
        return SYLLABIC[syllable.nucleus]
    closed = syllable.coda not in ("", "h")
    nasal = syllable.nucleus.endswith("nn") or (syllable.initial in NASAL_INITIALS and not closed)
    vowels = re.findall("oo|ee|[eio]r|[aeiou]", syllable.nucleus)
    if closed or nasal or syllable.nucleus == "oi":  # here the letter o stands for oo
        vowels = ["oo" if vowel == "o" else vowel for vowel in vowels]
    return "".join(VOWELS.get(vowel, vowel) + (TILDE if nasal else "") for vowel in vowels)
