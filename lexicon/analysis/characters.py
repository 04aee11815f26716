"""Bring Han characters to the forms that the tables list, keeping each at its offset."""

import re
import unicodedata
from functools import cache

from lexicon.analysis.tables import shared_tables
from lexicon.dictionary.han import HAN_RANGES, clean, fold_characters

HAN = HAN_RANGES
# Variants that taibun's words never use, each with the form that they do use.
MORE_VARIANTS = str.maketrans(
    "幺檐皁纔蔘覈鍼鮎齶柺枱菸鰛聼譁廕歎着○◯Ｏ", "么簷皂才參核針鯰顎枴檯煙鰮聽嘩蔭嘆著〇〇〇"
)
RECODED = re.compile("[\ue000-\ufaff\u2f00-\u2fd5\U0002f800-\U0002fa1d]")
CIRCLE_OUTSIDE_NUMBER = re.compile("(?<![〇一二三四五六七八九])〇+(?![〇一二三四五六七八九])")
REPEAT_MARK = re.compile(f"([{HAN}])々")


def standard_forms(text: str) -> str:
    """Fold variants of one character together.

    >>> standard_forms("臺灣裏面，二○二四，人々")
    '台灣裡面，二〇二四，人人'
    """
    folded = fold_characters(text).translate(MORE_VARIANTS)
    if "〇" in folded:  # 王○明 hides a name, and is no number
        folded = CIRCLE_OUTSIDE_NUMBER.sub(lambda found: text[slice(*found.span())], folded)
    return REPEAT_MARK.sub(r"\1\1", folded) if "々" in folded else folded


def to_traditional(text: str) -> str:
    """Convert simplified characters one by one.

    A character that is also traditional (后, 里) changes only in a text that is mostly
    simplified. The tables' aliases then mend the words that this gets wrong (皇后, 頭髮).

    >>> to_traditional("这里"), to_traditional("公里")
    ('這裡', '公里')
    """
    text = RECODED.sub(_ordinary_code_point, text)
    always, in_simplified_text, traditional_only = _conversions()
    converted = text.translate(always)
    if converted == text:
        return text
    simplified = sum(ord(character) in always for character in text)
    traditional = sum(character in traditional_only for character in text)
    return converted.translate(in_simplified_text) if simplified > traditional else converted


def _ordinary_code_point(found: re.Match[str]) -> str:
    """Text from PDFs has radicals and compatibility forms that look like plain characters."""
    character = unicodedata.normalize("NFKC", clean(found[0]))
    return character if len(character) == 1 else found[0]


@cache
def _conversions() -> tuple[dict[int, str], dict[int, str], frozenset[str]]:
    always, sometimes = shared_tables()["simplified"], shared_tables()["also_traditional"]
    return str.maketrans(always), str.maketrans(sometimes), frozenset(always.values())
