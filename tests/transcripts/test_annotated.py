import pytest

from lexicon.dictionary import Dictionary
from lexicon.transcripts.annotated import WordReader, annotate
from tests.transcripts.samples import pairs, word


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("真<cin1> 車<chia1>", [("真", "tsin"), ("車", "tshia")]),
        ("真<tsin1> 食<tsia̍h> 水<chúi>", [("真", "tsin"), ("食", "tsia̍h"), ("水", "tsuí")]),
        ("阿媽<a1ma2>e0<e0>", [("阿媽", "a-má"), ("", "--e")]),
        ("chit4tho5<chit4tho5>", [("", "tshit-thô")]),
        ("話 <ue7>，來<lai5>?", [("話", "uē"), ("，", ""), ("來", "lâi"), ("?", "")]),
        ("[m 開場白]。來<lai5>", [("[m 開場白]", ""), ("。", ""), ("來", "lâi")]),
        ("[是<si7> i]", [("[", ""), ("是", "sī"), ("i]", "")]),
        ("好，來<lai5>", [("好，", ""), ("來", "lâi")]),
        ("一兼，二顧<it4kiam1ji7koo3>", [("一兼，二顧", "it-kiam-jī-kòo")]),
        ("阿sa力<at4sa2lih4>", [("阿sa力", "at-sá-lih")]),
    ],
)
def test_reading(text, expected):
    assert pairs(WordReader().read(text)) == expected


def test_homograph_numbers_are_kept_apart_from_the_characters():
    words = WordReader().read("愛2<ai3> 人 1<lang5> a02<a0>")
    assert [(each.han, each.homograph) for each in words] == [("愛", "2"), ("人", "1"), ("", "2")]
    assert annotate(words) == "愛2<ai3> 人1<lang5> a02<a0>"


def test_one_of_two_pronunciations_is_a_guess():
    assert WordReader().read("密<ba7/bat8>") == (word("密", "bā", guessed=True),)


def test_a_misspelt_reading_is_kept_as_text_and_reported():
    reader = WordReader()
    assert pairs(reader.read("真<cin1> 好<tak2>")) == [("真", "tsin"), ("好<tak2>", "")]
    assert [fault.part for fault in reader.faults] == ["tone"]


def test_the_dictionary_restores_the_tone_under_a_neutral_one(built_home):
    words = (word("後日", "āu--ji̍t"), word("後日", "āu-ji̍t"))
    assert annotate(words) == "後日<au7jit0> 後日<au7jit8>"
    assert WordReader(dictionary=Dictionary.open(built_home)).read(annotate(words)) == words
