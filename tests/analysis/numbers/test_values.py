import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.analysis.numbers.han import say_han_number
from lexicon.analysis.numbers.patterns import Context
from lexicon.analysis.numbers.values import digit_by_digit, quantity, spelled

DIGITS = {han: value for value, han in enumerate("空一二三四五六七八九")} | {"兩": 2}
SMALL_UNITS = {"十": 10, "百": 100, "千": 1000}
BLOCK_UNITS = {"萬": 10**4, "億": 10**8, "兆": 10**12}
# Plain integers seldom have the runs of zeros that are the hard part.
VALUES = st.text("0000012359", min_size=1, max_size=16).map(int)


def value_of(han):
    total = block = digit = 0
    for character in han:
        if character in DIGITS:
            digit = DIGITS[character]
        elif character in SMALL_UNITS:
            block, digit = block + (digit or 1) * SMALL_UNITS[character], 0
        else:
            total, block, digit = total + (block + digit) * BLOCK_UNITS[character], 0, 0
    return total + block + digit


@settings(max_examples=500)
@given(VALUES)
def test_a_quantity_reads_back_as_its_value(value):
    han = "".join(part.han for part in quantity(value))
    assert value_of(han) == value
    assert "空空" not in han and "一十" not in han and "兩十" not in han
    assert value == 0 or not han.endswith("空")


@settings(max_examples=300)
@given(VALUES.filter(lambda value: value >= 10))
def test_han_and_digits_are_said_alike(value):
    han = "".join(part.han for part in quantity(value)).replace("空", "零")
    in_han, in_digits = say_han_number(han, Context("", "")), quantity(value)
    assert spelled(in_han).replace(" ", "-") == spelled(in_digits).replace(" ", "-")


@pytest.mark.parametrize(
    ("digits", "groups"),
    [("1998", "2 2"), ("035", "3"), ("12345", "3 2"), ("0912345678", "2 2 2 2 2")],
)
def test_digit_strings_go_in_twos_and_threes(digits, groups):
    marks = "".join("x " if part.ends_group else "x" for part in digit_by_digit(digits))
    assert " ".join(str(len(group)) for group in marks.split()) == groups
