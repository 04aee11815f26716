import pytest

from lexicon.dictionary.building.merging import Merger
from lexicon.dictionary.record import Example, OtherReading, Sense, Tier
from lexicon.phonology import parse_reading
from tests.dictionary.sample import source, word


def merged(official, other, tier=Tier.EDITED):
    merger = Merger(vocabulary=())
    merger.add_sources([source("other", tier, other), source("official", Tier.OFFICIAL, official)])
    return merger.drafts


@pytest.mark.parametrize(
    ("official", "other"),
    [
        (word("臺灣", "Tâi-uân"), word("台灣", "tâi-uân")),
        (word("跤", "kha", variants=("腳",)), word("腳", "kha")),
        (word("雞", "ke", other_readings=(OtherReading(parse_reading("kue")),)), word("雞", "kue")),
        (word("下暗", "ē-àm"), word("ē暗", "ē-àm")),
        (word("轉去", "tńg--khì"), word("轉去", "tńg-khì")),
        (word("做伙", "tsò-hué", "一起"), word("作伙", "tsò-hué", "一起")),
        (word("今仔日", "kin-á-ji̍t"), word("今仔日", "kin-á-jit")),
        (word("食", "tsia̍h", "吃"), word("", "tsia̍h", "吃")),
    ],
)
def test_one_word_in_two_sources_is_one_draft(official, other):
    (draft,) = merged(official, other)
    assert [say.record for say in draft.says] == [official, other]


@pytest.mark.parametrize(
    ("official", "other"),
    [
        (word("行", "kiânn"), word("行", "hîng")),
        (word("大人", "tuā-lâng"), word("大人", "tāi-jîn")),
        (word("公式", "kong-sik", "公式"), word("公釋", "kong-sik", "解釋")),
        (word("雨", "hōo", "雨"), word("", "hōo", "給")),
        (word("數", "siàu"), word("數", "siáu")),
    ],
)
def test_homographs_and_homophones_stay_apart(official, other):
    assert len(merged(official, other)) == 2


def test_a_teachers_spelling_is_not_folded_into_another():
    teachers = word("作伙", "tsò-hué", "一起")
    assert len(merged(word("做伙", "tsò-hué", "一起"), teachers, Tier.WORD_LIST)) == 2


def test_a_word_that_only_an_example_has_becomes_an_entry():
    example = Example("阿公愛食花枝羹。", "A-kong ài tsia̍h hue-ki-kenn.")
    drafts = merged(
        word("食", "tsia̍h", senses=(Sense("吃。", examples=(example,)),)), word("愛", "ài")
    )
    assert [draft.han for draft in drafts] == ["食", "愛", "花枝羹"]
    assert drafts[-1].says[0].record.senses[0].examples == (example,)


def test_an_unsure_learned_word_makes_no_entry():
    learned = word("火庫", "hué-khòo", "火車", guessed=True, strength=0.1)
    assert len(merged(word("火車", "hué-tshia"), learned, Tier.LEARNED)) == 1
