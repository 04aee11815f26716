import pytest

from lexicon.dictionary.building.mandarin import Mandarin


@pytest.fixture(scope="module")
def mandarin():
    return Mandarin()


@pytest.mark.parametrize(
    ("word", "pinyin"),
    [("垃圾", "lè sè"), ("他們", "tā men"), ("銀行的", "yín háng de"), ("KTV", "")],
)
def test_pinyin_is_taiwans_or_absent(mandarin, word, pinyin):
    assert mandarin.pronunciation(word)[0] == pinyin


def test_english_is_that_of_the_usual_reading_and_not_of_a_name(mandarin):
    assert mandarin.english("跑")[0] == "to run"
    assert mandarin.english("東西")[0] == "thing"
    assert mandarin.english("白")[0] == "white"


def test_a_simplified_character_keeps_every_form(mandarin):
    forms = mandarin.traditional_forms()
    assert forms["发"] == "發髮"
    assert set(forms["后"]) == {"後", "后"}
    assert "人" not in forms
