import pytest

pytest.importorskip("scipy")

from lexicon.training.reader.cleaning import Cleaner
from lexicon.training.reader.dictionaries import Dictionaries


@pytest.fixture
def cleaner():
    known = Dictionaries()
    for han, tailo in (
        ("射", "sia7"),
        ("著", "tioh8"),
        ("白", "peh8"),
        ("雞", "ke1"),
        ("謝", "sia7"),
    ):
        known.add_word(han, tailo)
    return Cleaner(known, [])


def test_a_homophone_gives_way_to_the_mandarin_character(cleaner):
    assert cleaner.translation("射到", "謝著", ("sia7", "tioh8")) == ("射著", "sia7-tioh8")


def test_a_mistyped_tone_and_a_northern_vowel_are_put_right(cleaner):
    assert cleaner.translation("白雞", "八雞", ("peh4", "kue1")) == ("白雞", "peh8-ke1")


def test_a_reading_that_the_character_cannot_have_is_dropped(cleaner):
    assert cleaner.reading("雞", ("ah4",)) is None
