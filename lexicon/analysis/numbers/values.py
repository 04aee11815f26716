"""Say a value. Quantities take colloquial readings; strings of digits take literary ones.

Each function returns a phrase: words of Han beside numbered Tâi-lô, with the ends of
tone groups marked.
"""

from typing import NamedTuple

DIGIT_CHARACTERS = "空一二三四五六七八九"
COLLOQUIAL = ("khong3", "it4", "ji7", "sann1", "si3", "goo7", "lak8", "tshit4", "peh4", "kau2")
LITERARY = ("khong3", "it4", "ji7", "sam1", "su3", "ngoo2", "liok8", "tshit4", "pat4", "kiu2")
BLOCK_DIGITS = 4


class Part(NamedTuple):
    """One word of a number."""

    han: str
    tailo: str
    ends_group: bool = False

    def join(self, following: "Part") -> "Part":
        return Part(self.han + following.han, f"{self.tailo}-{following.tailo}")

    def closed(self) -> "Part":
        return self._replace(ends_group=True)


Phrase = list[Part]

ZERO, POINT = Part("空", "khong3"), Part("點", "tiam2")
TEN, HUNDRED, THOUSAND = Part("十", "tsap8"), Part("百", "pah4"), Part("千", "tshing1")
BLOCK_UNITS = (Part("萬", "ban7"), Part("億", "ik4"), Part("兆", "tiau7"))
LONGEST_QUANTITY = BLOCK_DIGITS * (len(BLOCK_UNITS) + 1)
# One and two have other words when they count something.
COUNTING = {1: Part("一", "tsit8"), 2: Part("兩", "nng7")}


def spelled(phrase: Phrase) -> str:
    return " ".join(part.tailo for part in phrase)


def digit(value: int, counting: bool = False) -> Part:
    if counting and value in COUNTING:
        return COUNTING[value]
    return Part(DIGIT_CHARACTERS[value], COLLOQUIAL[value])


def quantity(value: int, counting: bool = False) -> Phrase:
    """Say a whole number. `counting` is true before a classifier.

    >>> spelled(quantity(222)), spelled(quantity(1001))
    ('nng7-pah4 ji7-tsap8-ji7', 'tsit8-tshing1 khong3 it4')
    >>> spelled(quantity(2)), spelled(quantity(2, counting=True)), spelled(quantity(120000))
    ('ji7', 'nng7', 'tsap8-ji7-ban7')
    """
    if value < 10:
        return [digit(value, counting)]
    phrase: Phrase = []
    skipped_zeros = False
    for place in range(len(BLOCK_UNITS), -1, -1):
        block = value // 10 ** (BLOCK_DIGITS * place) % 10**BLOCK_DIGITS
        if not block:
            skipped_zeros = True
            continue
        if phrase:
            phrase[-1] = phrase[-1].closed()
            phrase += [ZERO] if skipped_zeros or block < 1000 else []
        phrase += _block(block, multiplies=place > 0)
        if place:
            phrase[-1] = phrase[-1].join(BLOCK_UNITS[place - 1])
        skipped_zeros = False
    return phrase


def _block(value: int, multiplies: bool) -> Phrase:
    """Say 1 to 9999. Before 萬 or 億, a lone digit counts them."""
    if value < 10:
        return [digit(value, counting=multiplies)]
    thousands, hundreds, tens, units = map(int, f"{value:04}")
    phrase = []
    if thousands:
        part = digit(thousands, counting=True).join(THOUSAND)
        phrase.append(part.closed() if value % 1000 else part)
    if hundreds:
        phrase.append(digit(hundreds, counting=True).join(HUNDRED))
    if phrase and value % 100 and not (hundreds and tens):
        phrase.append(ZERO)
    if tens:
        part = TEN if tens == 1 else digit(tens).join(TEN)
        phrase.append(part.join(digit(units)) if units else part)
    elif units:
        phrase.append(digit(units))
    return phrase


def short_form(value: int) -> Phrase | None:
    """Drop the last unit and a leading one, as people do when no classifier follows.

    >>> [spelled(short_form(value)) for value in (120, 2500, 12000)], short_form(102)
    (['pah4-ji7', 'nng7-tshing1-goo7', 'ban7-ji7'], None)
    """
    first, second, *zeros = (*map(int, str(value)), 0)
    unit = {3: HUNDRED, 4: THOUSAND, 5: BLOCK_UNITS[0]}.get(len(str(value)))
    if unit is None or not second or any(zeros):
        return None
    leading = unit if first == 1 else digit(first, counting=True).join(unit)
    return [leading.join(digit(second))]


def digit_by_digit(digits: str) -> Phrase:
    """Say a year or a phone number, in tone groups of two digits, or three where one is over.

    >>> [(part.tailo, part.ends_group) for part in digit_by_digit("035")]
    [('khong3', False), ('sam1', False), ('ngoo2', False)]
    >>> [part.ends_group for part in digit_by_digit("1998")]
    [False, True, False, False]
    """
    first_end = 2 if len(digits) % 2 else 1
    ends = range(first_end, len(digits) - 1, 2)
    return [
        Part(DIGIT_CHARACTERS[int(character)], LITERARY[int(character)], at in ends)
        for at, character in enumerate(digits)
    ]


def amount(digits: str, counting: bool = False) -> Phrase:
    """Say digits that may have commas and decimal points.

    >>> spelled(amount("3.14")), spelled(amount("007"))
    ('sann1 tiam2 it4 su3', 'khong3 khong3 tshit4')
    """
    whole, *fractions = digits.replace(",", "").split(".")
    if len(whole) > LONGEST_QUANTITY or (len(whole) > 1 and whole.startswith("0")):
        phrase = digit_by_digit(whole)
    else:
        phrase = quantity(int(whole), counting and not fractions)
    for fraction in fractions:
        phrase += [POINT, *digit_by_digit(fraction)]
    return phrase
