import pytest

from lexicon.analysis import Certainty, read
from tests.analysis.helpers import han, syllables, written


@pytest.mark.parametrize(
    ("text", "tailo"),
    [
        ("行路", "kiânn-lōo"),
        ("銀行", "gîn-hâng"),
        ("流行", "liû-hîng"),
        ("阮兜有三个人", "guán tau ū sann ê lâng"),
        ("我佮伊做伙去", "guá kah i tsò-hué khì"),
        ("食飽就去睏", "tsia̍h-pá tō khì khùn"),
    ],
)
def test_a_character_is_read_as_its_word_needs(text, tailo):
    assert written(text, "taiwanese") == syllables(tailo)


def test_a_word_offers_other_ways_to_say_it():
    (word,) = read("很", "mandarin").words
    assert word.han == "真"
    assert {"足", "誠"} <= {other.han for other in word.alternatives}


def test_news_keeps_its_formal_style():
    assert han("警方表示，嫌犯被檢察官起訴。") == "警方表示，嫌犯被檢察官起訴。"


def test_the_writers_characters_are_kept():
    assert han("臺灣和台灣") == "臺灣佮台灣"


@pytest.mark.parametrize("text", ["Google", "𠀀", "カメラ", "\ue000"])
def test_what_cannot_be_read_is_marked_and_kept(text):
    word = read(f"我有{text}。", "taiwanese").words[2]
    assert (word.source, word.certainty, word.spoken) == (text, Certainty.UNKNOWN, ())


def test_punctuation_is_not_marked():
    assert {word.certainty for word in read("火車， 飯！").words} == {Certainty.SURE}


def test_a_guessed_name_is_doubtful():
    assert read("蔡睿庭", "mandarin").words[0].certainty is Certainty.DOUBTFUL


def test_we_includes_the_listener_or_not():
    assert written("我們先走") == syllables("guán sing kiânn")
    assert written("我們一起吃") == syllables("lán tsò-hué tsia̍h")
    assert "咱" in [other.han for other in read("我們先走").words[0].alternatives]
