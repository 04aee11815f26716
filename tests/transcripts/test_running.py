import pytest

from lexicon.phonology import System
from lexicon.transcripts.running import in_han, romanized, segment, with_characters
from tests.transcripts.samples import MEAL, SPORT, pairs, word


def test_han_runs_together_and_romanization_stands_apart():
    words = [word("去"), word("", "tshit-thô"), word("，"), word("OK"), word("啦", "--lah")]
    assert in_han(words) == "去 tshit-thô，OK 啦"
    assert in_han(words, System.FORPA) == "去 cit7-ter5，OK 啦"


def test_romanized_text_has_latin_punctuation():
    words = [word("講", "kóng"), word("："), word("「"), *SPORT, word("」"), *MEAL]
    assert romanized(words) == "kóng: “ūn-tōng tsin hó.” tsia̍h-pn̄g--ah [笑]"


@pytest.mark.parametrize(
    ("text", "system"),
    [("tsin hó", System.TAILO), ("zin1 her4", System.FORPA), ("cin1 ho2", System.TLPA)],
)
def test_romanized_words_are_not_given_guessed_characters(text, system):
    assert pairs(segment(text, system)) == [("", "tsin"), ("", "hó")]


def test_the_writers_own_characters_are_kept():
    text = "臺灣头发Google，2026年"
    assert "".join(each.han for each in segment(text)) == text


def test_lines_that_are_not_parallel_are_not_paired():
    assert with_characters(segment("tsin hó"), "運動真好") is None
    assert with_characters(segment("運動"), "真好") is None
