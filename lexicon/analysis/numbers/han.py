"""Say a number that is written in Han, one syllable a character."""

from lexicon.analysis.numbers.patterns import Context
from lexicon.analysis.numbers.values import (
    BLOCK_UNITS,
    COUNTING,
    HUNDRED,
    TEN,
    THOUSAND,
    Part,
    Phrase,
    digit,
    digit_by_digit,
)

DIGITS = {"〇": 0, "零": 0, "兩": 2} | {
    han: value for value, han in enumerate("一二三四五六七八九", 1)
}
UNITS = {unit.han: unit for unit in (TEN, HUNDRED, THOUSAND, *BLOCK_UNITS)} | {
    "廿": Part("廿", "jiap8"),
    "卅": Part("卅", "sap4"),
}
GROUP_ENDING_UNITS = "千萬億"


def say_han_number(text: str, context: Context) -> Phrase:
    """
    >>> from lexicon.analysis.numbers.values import spelled
    >>> for text in ("二百二十一", "一九九八", "兩三"):
    ...     print(spelled(say_han_number(text, Context("", "年"))))
    nng7-pah4 ji7-tsap8-it4
    it4 kiu2 kiu2 pat4
    nng7-sann1
    """
    if not UNITS.keys() & set(text):
        return _without_units(text, context)
    phrase: Phrase = []
    for at, character in enumerate(text):
        part = UNITS.get(character) or digit(DIGITS[character], _multiplies(text, at))
        previous = text[at - 1 : at]
        if not previous or (character in DIGITS and previous in "百千萬億〇零"):
            if previous and previous in GROUP_ENDING_UNITS and at + 1 < len(text):
                phrase[-1] = phrase[-1].closed()
            phrase.append(part)
        else:
            phrase[-1] = phrase[-1].join(part)
    return phrase


def _multiplies(text: str, at: int) -> bool:
    """Whether a digit counts the unit after it: the 一 of 一百 and 一萬, but not of 十一萬."""
    following = text[at + 1 : at + 2]
    if text[at] == "兩" or following in ("百", "千", "兩"):
        return True
    return following in ("萬", "億", "兆") and (at == 0 or text[at - 1] in "億兆")


def _without_units(text: str, context: Context) -> Phrase:
    values = [DIGITS[character] for character in text]
    if len(values) == 1:
        return [COUNTING[2] if text == "兩" else digit(values[0], context.is_counting)]
    is_estimate = len(values) == 2 and values[0] > 0 and values[1] - values[0] in (1, 2)
    if "兩" in text or (is_estimate and context.after[:1].isalpha()):
        first, *rest = (digit(value, counting=True) for value in values)
        for part in rest:
            first = first.join(part)
        return [first]
    return digit_by_digit("".join(map(str, values)))
