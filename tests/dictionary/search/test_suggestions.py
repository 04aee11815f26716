import pytest


@pytest.mark.parametrize(
    ("slip", "meant"),
    [
        ("huetshai", "hué-tshia"),
        ("huè-tshia", "hué-tshia"),
        ("lugage", "luggage"),
        ("火車投", "火車頭"),
        ("動運", "運動"),
    ],
)
def test_a_near_miss_is_answered_with_what_was_meant(sample, slip, meant):
    assert meant in sample.search(slip).suggestions


def test_characters_borrowed_for_their_sound(built_in):
    assert built_in.search("今阿日").suggestions[0] == "今仔日"


def test_a_word_that_is_found_needs_no_suggestion(sample):
    assert sample.search("火車").suggestions == ()
