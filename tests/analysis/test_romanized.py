import unicodedata

import pytest

from lexicon.analysis import Certainty, read
from tests.analysis.helpers import han, spoken, syllables, written


@pytest.mark.parametrize(
    ("text", "source"),
    [
        ("hōo tsin tuā", "taiwanese"),
        (unicodedata.normalize("NFD", "hōo tsin tuā"), "taiwanese"),
        ("Hō͘ chin tōa", "taiwanese"),
        ("hoo7 tsin1 tua7", "taiwanese"),
        ("ｈｏｏ７ ｔｓｉｎ１ ｔｕａ７", "taiwanese"),
        ("HŌO TSIN TUĀ", "taiwanese"),
        ("雨 tsin 大", "taiwanese"),
        ("ho2 zin1 dua2", "forpa"),
        ("雨zin1大", "forpa"),
    ],
)
def test_every_spelling_is_said_alike(text, source):
    assert spoken(text, source) == "hoo7 tsin7 tua7"


def test_han_is_guessed_for_romanized_words():
    assert han("Guá beh khì ha̍k-hāu tha̍k-tsheh.", "taiwanese") == "我 欲 去 學校 讀冊."


def test_han_and_letters_may_spell_one_word():
    (word,) = read("今á日", "taiwanese").words
    assert (word.han, word.reading.spell()) == ("今仔日", "kin-á-ji̍t")


def test_punctuation_between_words_is_passed_over():
    assert written("lí hó; to-siā & tsài-huē", "auto") == syllables("lí hó to-siā tsài-huē")


def test_a_misspelt_syllable_is_named_and_the_rest_is_read():
    words = read("tsia̍h-tak2", "taiwanese").words
    assert [len(word.spoken) for word in words] == [1, 0, 0]
    assert (words[-1].certainty, words[-1].problem.part) == (Certainty.UNKNOWN, "tone")


@pytest.mark.parametrize(("text", "source"), [("我有 AI", "taiwanese"), ("我有 pin", "mandarin")])
def test_english_that_looks_like_a_syllable_is_not_said(text, source):
    assert read(text, source).words[-1].certainty is Certainty.UNKNOWN


def test_a_syllable_that_no_word_has_is_doubtful():
    assert read("phiâunn", "taiwanese").words[0].certainty is Certainty.DOUBTFUL
