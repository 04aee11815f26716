"""Han characters: cleaning them, and folding the forms that are the same character."""

import re
import unicodedata

HAN_RANGES = "\u3005\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
_HAN = re.compile(f"[{HAN_RANGES}]")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff\U000f0000-\U0010ffff]")

# Older Ministry of Education data used private code points for characters that Unicode lacked.
_ENCODED_SINCE = str.maketrans({"\ue701": "𪜶", "\ue35c": "𫝛", "\ue705": "𬦰"})

# Formal or old forms, each with its everyday form. Entry ids depend on this table: never change it.
_SAME_CHARACTER = (
    "臺台 裏裡 爲為 僞偽 啓啟 峯峰 羣群 衆眾 麪麵 牀床 溼濕 汙污 着著 綫線 鷄雞 説說 鋭銳 閲閱 "
    "衞衛 敍敘 鈎鉤 脣唇 癡痴 竈灶 糉粽 粧妝 鉢缽 痹痺 蝨虱 祕秘 却卻 温溫 内內 脚腳"
)
_FOLDED = str.maketrans({pair[0]: pair[1] for pair in _SAME_CHARACTER.split()})
_NOT_LETTERS = re.compile(r"[\W_]+")


def is_han(character: str) -> bool:
    return _HAN.match(character) is not None


def has_han(text: str) -> bool:
    return _HAN.search(text) is not None


def has_private_use(text: str) -> bool:
    return _PRIVATE_USE.search(text) is not None


def clean(text: str) -> str:
    """Compose the text, and replace the private-use characters whose meaning is known.

    >>> clean("\\ue701兜")
    '𪜶兜'
    """
    return unicodedata.normalize("NFC", text.translate(_ENCODED_SINCE))


def fold_characters(text: str) -> str:
    """Give every character its everyday form, keeping each at its offset."""
    return text.translate(_FOLDED)


def fold(text: str) -> str:
    """The form under which a word is filed: no case, accents, spaces or punctuation.

    >>> fold("臺灣 Ｔ-á！")
    '台灣ta'
    """
    decomposed = unicodedata.normalize("NFKD", text.translate(_ENCODED_SINCE))
    return _NOT_LETTERS.sub("", decomposed).translate(_FOLDED).lower()
