"""Mandarin syllables: numbered Pinyin, Pinyin with marks, and Zhuyin.

Numbered Pinyin is written as in CC-CEDICT: 5 is the neutral tone and `u:` is ü.
"""

import re
import unicodedata
from functools import cache

from lexicon.errors import InputError


def _table(pairs: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in pairs.split())


INITIALS = _table(
    "b=ㄅ p=ㄆ m=ㄇ f=ㄈ d=ㄉ t=ㄊ n=ㄋ l=ㄌ g=ㄍ k=ㄎ h=ㄏ j=ㄐ q=ㄑ x=ㄒ "
    "zh=ㄓ ch=ㄔ sh=ㄕ r=ㄖ z=ㄗ c=ㄘ s=ㄙ"
)
PLAIN_FINALS = _table("a=ㄚ o=ㄛ e=ㄜ ai=ㄞ ei=ㄟ ao=ㄠ ou=ㄡ an=ㄢ en=ㄣ ang=ㄤ eng=ㄥ")
I_FINALS = _table(
    "i=ㄧ ia=ㄧㄚ ie=ㄧㄝ iao=ㄧㄠ iu=ㄧㄡ ian=ㄧㄢ in=ㄧㄣ iang=ㄧㄤ ing=ㄧㄥ iong=ㄩㄥ"
)
U_FINALS = _table("u=ㄨ ua=ㄨㄚ uo=ㄨㄛ uai=ㄨㄞ ui=ㄨㄟ uan=ㄨㄢ un=ㄨㄣ uang=ㄨㄤ ong=ㄨㄥ")
UMLAUT_FINALS = _table("u:=ㄩ u:e=ㄩㄝ u:an=ㄩㄢ u:n=ㄩㄣ")
# Syllables that are not spelled as an initial and a final.
WHOLE_SYLLABLES = _table(
    "zhi=ㄓ chi=ㄔ shi=ㄕ ri=ㄖ zi=ㄗ ci=ㄘ si=ㄙ er=ㄦ ê=ㄝ m=ㄇ n=ㄋ ng=ㄫ hm=ㄏㄇ hng=ㄏㄫ "
    "yi=ㄧ ya=ㄧㄚ yo=ㄧㄛ ye=ㄧㄝ yai=ㄧㄞ yao=ㄧㄠ you=ㄧㄡ yan=ㄧㄢ yin=ㄧㄣ yang=ㄧㄤ "
    "ying=ㄧㄥ wu=ㄨ wa=ㄨㄚ wo=ㄨㄛ wai=ㄨㄞ wei=ㄨㄟ wan=ㄨㄢ wen=ㄨㄣ wang=ㄨㄤ weng=ㄨㄥ "
    "yu=ㄩ yue=ㄩㄝ yuan=ㄩㄢ yun=ㄩㄣ yong=ㄩㄥ r=ㄦ"
)
PALATALS = ("j", "q", "x")  # ü loses its dots after these, since u cannot follow them

NEUTRAL_DOT = "˙"
ZHUYIN_TONES = {"1": "", "2": "ˊ", "3": "ˇ", "4": "ˋ"}
PINYIN_MARKS = {"1": "\u0304", "2": "\u0301", "3": "\u030c", "4": "\u0300", "5": ""}


def to_zhuyin(pinyin: str) -> str:
    """Respell numbered Pinyin. The neutral dot goes first, as in Taiwan's schoolbooks.

    >>> to_zhuyin("han4"), to_zhuyin("lu:4"), to_zhuyin("de5")
    ('ㄏㄢˋ', 'ㄌㄩˋ', '˙ㄉㄜ')
    """
    letters, tone = _split(pinyin)
    symbols = _zhuyin_by_pinyin()[letters]
    return symbols + ZHUYIN_TONES[tone] if tone in ZHUYIN_TONES else NEUTRAL_DOT + symbols


def from_zhuyin(zhuyin: str) -> str:
    """Respell Zhuyin, with the neutral dot on either side, as numbered Pinyin.

    >>> from_zhuyin("ㄏㄢˋ"), from_zhuyin("ㄉㄜ˙"), from_zhuyin("ㄒㄩ")
    ('han4', 'de5', 'xu1')
    """
    symbols = zhuyin.strip("ˉˊˇˋ" + NEUTRAL_DOT)
    letters = _pinyin_by_zhuyin().get(symbols)
    if letters is None:
        raise InputError(f"{zhuyin!r} is not a Zhuyin syllable.", f"「{zhuyin}」不是注音音節。")
    if NEUTRAL_DOT in zhuyin:
        return letters + "5"
    tones = [tone for tone, mark in ZHUYIN_TONES.items() if mark and mark in zhuyin]
    return letters + (tones[0] if tones else "1")


def with_mark(pinyin: str) -> str:
    """Write the tone as a mark: on a or e, on the o of ou, or else on the last vowel.

    >>> with_mark("han4"), with_mark("liu2"), with_mark("lu:4"), with_mark("Tai2")
    ('hàn', 'liú', 'lǜ', 'Tái')
    """
    letters, tone = _split(pinyin)
    letters = letters.replace("u:", "ü")
    carrier = re.search("[aeê]|o(?=u)|[iouü](?![aeiouü])", letters) or re.search("[mnr]", letters)
    end = carrier.end() if carrier else len(letters)
    marked = unicodedata.normalize("NFC", letters[:end] + PINYIN_MARKS[tone] + letters[end:])
    return marked.capitalize() if pinyin[0].isupper() else marked


def _split(pinyin: str) -> tuple[str, str]:
    letters = pinyin[:-1].lower().replace("ü", "u:").replace("v", "u:")
    tone = pinyin[-1:]
    if tone not in PINYIN_MARKS or letters not in _zhuyin_by_pinyin():
        raise InputError(
            f"{pinyin!r} is not a Pinyin syllable with a tone digit.",
            f"「{pinyin}」不是標有聲調數字的漢語拼音音節。",
        )
    return letters, tone


@cache
def _zhuyin_by_pinyin() -> dict[str, str]:
    table = dict(PLAIN_FINALS)
    for initial, symbol in INITIALS.items():
        if initial in PALATALS:
            undotted = {final.replace(":", ""): rest for final, rest in UMLAUT_FINALS.items()}
            finals = I_FINALS | undotted
        else:
            finals = PLAIN_FINALS | I_FINALS | U_FINALS | UMLAUT_FINALS
        table |= {initial + final: symbol + rest for final, rest in finals.items()}
    return table | WHOLE_SYLLABLES


@cache
def _pinyin_by_zhuyin() -> dict[str, str]:
    # Reversed, so that ㄦ is "er" rather than the suffix "r".
    return {zhuyin: pinyin for pinyin, zhuyin in reversed(_zhuyin_by_pinyin().items())}
