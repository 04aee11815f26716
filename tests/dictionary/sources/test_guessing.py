import pytest

from lexicon.dictionary.sources.guessing import guess_reading
from tests.dictionary.sources.samples import guess


@pytest.mark.parametrize(
    ("han_lo", "reading"),
    [
        ("落雨", "lo̍h-hōo"),
        ("落雨(天氣)", "lo̍h-hōo"),
        ("好天(thian)人", "hó-thian-lâng"),
        ("火車(he2-chhia)", "hé-tshia"),
        ("chhit-tho5", "tshit-thô"),
    ],
)
def test_what_the_row_says_outranks_the_guess(han_lo, reading):
    assert str(guess_reading(han_lo, guess)) == reading


def test_nothing_is_guessed_for_an_unknown_character():
    assert guess_reading("火龘", guess) is None
