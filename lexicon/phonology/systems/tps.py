"""Taiwanese Phonetic Symbols (方音符號). They are written, not read."""

import re

from ..syllable import INITIALS, Syllable
from ..tones import Tone

INITIAL_SIGNS = dict(zip(INITIALS, ["", *"ㄅㄆㆠㄇㄉㄊㄋㄌㄍㄎㆣㄫㄏㄗㄘㄙㆡ"], strict=True))
BEFORE_I = {"ts": "ㄐ", "tsh": "ㄑ", "s": "ㄒ", "j": "ㆢ"}

# A final is cut into these pieces, longest first.
PIECES = {
    **{"a": "ㄚ", "e": "ㆤ", "i": "ㄧ", "u": "ㄨ", "o": "ㄜ", "oo": "ㆦ", "ai": "ㄞ", "au": "ㄠ"},
    **{"er": "ㄜ", "or": "ㄜ", "ir": "ㆨ", "ee": "ㄝ", "oi": "ㆦㄧ"},
    **{"ann": "ㆩ", "enn": "ㆥ", "inn": "ㆪ", "onn": "ㆧ", "unn": "ㆫ"},
    **{"ainn": "ㆮ", "aunn": "ㆯ"},
    **{"am": "ㆰ", "an": "ㄢ", "ang": "ㄤ", "om": "ㆱ", "ong": "ㆲ", "ing": "ㄧㄥ"},
    **{"op": "ㆦㆴ", "ok": "ㆦㆻ", "m": "ㆬ", "n": "ㄣ", "ng": "ㆭ"},
    **{"p": "ㆴ", "t": "ㆵ", "k": "ㆻ", "h": "ㆷ"},
}
PIECE = re.compile("|".join(sorted(PIECES, key=len, reverse=True)))

MARKS = {
    Tone.HIGH_FALLING: "ˋ",
    Tone.LOW_FALLING: "˪",
    Tone.RISING: "ˊ",
    Tone.LOW_RISING: "ˇ",
    Tone.MID_LEVEL: "˫",
    Tone.HIGH_STOP: "˙",
    # No sign is agreed for these two, and with none they would be read as tone 1.
    Tone.HIGH_RISING: "⁹",
    Tone.NEUTRAL: "⁰",
}


def spell(syllable: Syllable) -> str:
    final = PIECE.sub(lambda piece: PIECES[piece[0]], syllable.final)
    initial = INITIAL_SIGNS[syllable.initial]
    if final[0] in "ㄧㆪ":
        initial = BEFORE_I.get(syllable.initial, initial)
    return initial + final + MARKS.get(syllable.tone, "")
