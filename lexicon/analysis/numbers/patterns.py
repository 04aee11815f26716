"""The ways that numbers are written in digits: dates, times, phone numbers, money and so on."""

import re
from collections.abc import Callable
from typing import NamedTuple

from lexicon.analysis.numbers.values import (
    POINT,
    ZERO,
    Part,
    Phrase,
    amount,
    digit_by_digit,
    quantity,
    short_form,
)

FULL_WIDTH = re.compile(
    "[０-９Ａ-Ｚａ-ｚ％＄＋]|－(?=[0-9０-９])|(?<=[0-9０-９])[．：／～](?=[0-9０-９])"
)
FULL_WIDTH_OFFSET = ord("０") - ord("0")
FULL_WIDTH_THOUSANDS = re.compile(
    r"(?<![0-9])(?<![0-9]，)[0-9]{1,3}(?:，[0-9]{3})*，[0-9]00(?![0-9])"
)

YEAR, DAY, MINUTE = Part("年", "ni5"), Part("號", "ho7"), Part("分", "hun1")
SECOND, HALF_PAST, DEGREE = Part("秒", "bio2"), Part("點半", "tiam2-puann3"), Part("度", "too7")
UP_TO, AGAINST, MINUS = Part("到", "kau3"), Part("比", "pi2"), Part("負", "hu7")
PARTS_OF, DOLLARS = Part("分之", "hun1-tsi1"), Part("箍", "khoo1")
SHARES = {"%": Part("百分之", "pah4-hun1-tsi1"), "‰": Part("千分之", "tshing1-hun1-tsi1")}
CURRENCIES = {
    "NT$": [DOLLARS],
    "US$": [DOLLARS, Part("美金", "bi2-kim1")],
    "$": [DOLLARS],
    "¥": [DOLLARS],
    "€": [Part("歐元", "au1-guan5")],
    "£": [Part("英鎊", "ing1-pong7")],
}
UNITS = {
    **dict.fromkeys(("°C", "℃", "°"), DEGREE),
    "km": Part("公里", "kong1-li2"),
    "kg": Part("公斤", "kong1-kin1"),
    "cm": Part("公分", "kong1-hun1"),
}

DECIMAL = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3}){1,5}(?![0-9])|[0-9]{1,24})(?:\.[0-9]{1,24}){0,3}"
CURRENCY, UNIT = ("|".join(map(re.escape, signs)) for signs in (CURRENCIES, UNITS))
NUMBER_IN_DIGITS = (
    r"(?:\(0[0-9]{1,3}\) ?|\+)[0-9]{3,15}(?:-[0-9]{1,10}){0,4}"
    r"|0[0-9]{1,3}(?: [0-9]{3,4}){2}(?![0-9])"
    rf"|(?:(?:{CURRENCY}) ?|(?<![0-9A-Za-z%-])[-−])?{DECIMAL}(?:[-–~:/]{DECIMAL}){{0,5}}"
    rf"(?:[%‰]| ?(?:{UNIT})(?![A-Za-z]))?"
)

ORDINAL_BEFORE = ("第", "初", "拜", "星期", "週", "周", "民國", "國小", "之")
ORDINAL_AFTER = ("月", "號", "樓", "年級", "年仔", "巷", "弄", "段", "等")
# Words that follow a number without being counted by it.
NOT_COUNTED = tuple("是的和佮與或抑加減乘除比跟就也嘛都攏佇在")
PHONE_WORDS = re.compile(
    "(電話|手機|專線|分機|號碼|傳真|區號|車牌|密碼|[☎☏📞]|[Tt][Ee][Ll]).{0,3}$"
)
DIALLING = ("打", "撥", "敲", "拍", "叫")
EMERGENCY_NUMBERS = ("110", "112", "113", "119", "165")
SPANS_OF_YEARS = ("年前", "年來", "年的歷史", "年歷史", "年之久")


class Context(NamedTuple):
    """A little of the text on each side of a number, without spaces."""

    before: str
    after: str

    @property
    def is_counting(self) -> bool:
        """Whether the number says how many of something, rather than which one."""
        if self.before.endswith(ORDINAL_BEFORE) or self.after.startswith(ORDINAL_AFTER):
            return False
        if self.before.endswith("月") and self.after.startswith("日"):
            return False
        return self.after[:1].isalpha() and not self.after.startswith(NOT_COUNTED)


def half_width(text: str) -> str:
    """Narrow full-width digits and letters, and the signs between digits.

    >>> half_width("３．１４，２５％，１２，０００")
    '3.14，25%，12,000'
    """
    narrow = FULL_WIDTH.sub(lambda found: chr(ord(found[0]) - FULL_WIDTH_OFFSET), text)
    return FULL_WIDTH_THOUSANDS.sub(lambda found: found[0].replace("，", ","), narrow)


def ways_to_say(text: str, context: Context) -> list[Phrase]:
    """Say a match of NUMBER_IN_DIGITS: the likeliest way, then any others.

    >>> from lexicon.analysis.numbers.values import spelled
    >>> [spelled(way) for way in ways_to_say("2:30", Context("", ""))]
    ['nng7 tiam2-puann3', 'nng7 tiam2 sann1-tsap8 hun1']
    """
    for pattern, say in FORMS:
        if (found := re.fullmatch(pattern, text)) and (ways := say(found, context)):
            return ways
    return [_dialled(text)]


def month(number: Phrase) -> Part:
    """In a month's name the number keeps its tone, and 月 is neutral: jī--gue̍h."""
    han, tailo = "".join(part.han for part in number), "-".join(part.tailo for part in number)
    return Part(han + "月", tailo + "--gueh8", ends_group=True)


def _money(found: re.Match[str], context: Context) -> list[Phrase]:
    unit_follows = context.after.startswith(tuple("元箍塊圓萬億千百"))
    sums = ways_to_say(found[2], Context("", "箍"))[0]
    return [sums if unit_follows else [*sums, *CURRENCIES[found[1]]]]


def _negative(found: re.Match[str], context: Context) -> list[Phrase]:
    return [[MINUS, *ways_to_say(found[1], context)[0]]]


def _share(found: re.Match[str], context: Context) -> list[Phrase]:
    return [[SHARES[found[2]], *ways_to_say(found[1], Context("", ""))[0]]]


def _measure(found: re.Match[str], context: Context) -> list[Phrase]:
    unit = UNITS[found[2]]
    return [[*ways_to_say(found[1], Context("", unit.han))[0], unit]]


def _date(found: re.Match[str], context: Context) -> list[Phrase]:
    year = found["year"]
    spoken_year = digit_by_digit(year) if len(year) == 4 else quantity(int(year))
    day = _day_of_year(int(found["month"]), int(found["day"]))
    return [[*spoken_year, YEAR.closed(), *day]] if day else []


def _day_of_year(month_number: int, day: int) -> Phrase:
    if not (1 <= month_number <= 12 and 1 <= day <= 31):
        return []
    return [month(quantity(month_number)), *quantity(day), DAY]


def _time(found: re.Match[str], context: Context) -> list[Phrase]:
    hour, minutes, seconds = (int(field or 0) for field in found.groups())
    hours = quantity(hour, counting=True)
    in_full = [*hours, POINT]
    if minutes:
        in_full += [ZERO] * (minutes < 10) + [*quantity(minutes), MINUTE]
    if seconds:
        in_full += [*quantity(seconds, counting=True), SECOND]
    return [[*hours, HALF_PAST], in_full] if (minutes, seconds) == (30, 0) else [in_full]


def _ratio(found: re.Match[str], context: Context) -> list[Phrase]:
    return [[*amount(found[1]), AGAINST, *amount(found[2])]]


def _fraction_or_day(found: re.Match[str], context: Context) -> list[Phrase]:
    top, bottom = int(found[1]), int(found[2])
    fraction = [*quantity(bottom, counting=True), PARTS_OF, *quantity(top)]
    day = _day_of_year(top, bottom)
    if not day:
        return [fraction]
    return [fraction, day] if top < bottom <= 10 else [day, fraction]


def _range(found: re.Match[str], context: Context) -> list[Phrase]:
    first, sign, last = found.groups()
    digits = first + last
    if sign == "-" and digits.isdigit():
        are_years = all(_is_year(end) for end in (first, last)) and first < last
        are_round = first.endswith("0") and last.endswith("0")
        is_dialled = len(digits) >= 7 and not (are_years or are_round)
        if is_dialled or first.startswith("0") or PHONE_WORDS.search(context.before):
            return []
        context = context._replace(after="年") if are_years else context
    return [[*ways_to_say(first, context)[0], UP_TO, *ways_to_say(last, context)[0]]]


def _whole_number(found: re.Match[str], context: Context) -> list[Phrase]:
    digits = found[0]
    if len(digits) == 2 and context.after.startswith(tuple("月日號點時分秒")):
        digits = digits.removeprefix("0")
    as_amount, as_digits = amount(digits, context.is_counting), digit_by_digit(digits)
    if as_amount == as_digits or len(digits) < 3:
        return [as_amount]
    if _is_year(digits) and context.after.startswith("年"):
        is_span = digits.endswith("00") and context.after.startswith(SPANS_OF_YEARS)
        return [as_amount, as_digits] if is_span else [as_digits, as_amount]
    is_emergency = digits in EMERGENCY_NUMBERS and context.before.endswith(DIALLING)
    is_named = PHONE_WORDS.search(context.before) and not context.after.startswith(tuple("元箍塊"))
    if is_named or (is_emergency and not context.after.startswith(tuple("個个下次元箍"))):
        return [as_digits, as_amount]
    short = None if context.is_counting else short_form(int(digits))
    return [as_amount, short, as_digits] if short else [as_amount, as_digits]


def _decimal(found: re.Match[str], context: Context) -> list[Phrase]:
    return [amount(found[0], context.is_counting)]


def _is_year(digits: str) -> bool:
    return len(digits) == 4 and "1000" <= digits < "2200"


def _dialled(text: str) -> Phrase:
    """Say each run of digits singly, and end a tone group after it."""
    phrase: Phrase = []
    for digits in re.findall("[0-9]+", text):
        phrase[-1:] = [part.closed() for part in phrase[-1:]]
        phrase += digit_by_digit(digits)
    return phrase


CLOCK = "[0-9]{1,2}:[0-9]{2}"
# The first form that matches, and has something to say, is taken.
FORMS: tuple[tuple[str, Callable[[re.Match[str], Context], list[Phrase]]], ...] = (
    (f"({CURRENCY}) ?(.+)", _money),
    ("[-−](.+)", _negative),
    ("(.+)([%‰])", _share),
    (f"(.+?) ?({UNIT})", _measure),
    (r"(?P<year>[12][0-9]{2,3})([-/.])(?P<month>[0-9]{1,2})\2(?P<day>[0-9]{1,2})", _date),
    ("([01]?[0-9]|2[0-4]):([0-5][0-9])(?::([0-5][0-9]))?", _time),
    (f"({DECIMAL}):({DECIMAL})", _ratio),
    ("([0-9]{1,4})/([0-9]{1,4})", _fraction_or_day),
    (f"({CLOCK}|[0-9]+/[0-9]+|{DECIMAL})([-–~])({CLOCK}|[0-9]+/[0-9]+|{DECIMAL})", _range),
    ("[0-9]{1,16}", _whole_number),
    (DECIMAL, _decimal),
)
