from lexicon.dictionary.entry import Gloss, MandarinWord, Note, Relative
from tests.dictionary.sample import OFFICIAL


def test_the_official_source_leads_and_gives_the_spelling(sample):
    (taiwan,) = sample.find("台灣")
    assert (taiwan.han, taiwan.tailo) == ("臺灣", "Tâi-uân")
    assert taiwan.sources[:2] == ("official", "edited")


def test_senses_pass_through_unaltered(sample):
    (sense,) = sample.find("愛睏")[0].senses
    (original,) = OFFICIAL.records()[0].senses
    assert (sense.definition, sense.examples) == (original.definition, original.examples)
    assert sense.source == "official"


def test_an_equivalent_from_a_definition_is_a_guess_and_a_stated_one_is_not(sample):
    bicycle = {word.text: word.guessed for word in sample.find("跤踏車")[0].mandarin}
    assert bicycle == {"自行車": True, "單車": False}


def test_mandarin_has_pinyin_and_zhuyin(sample):
    assert sample.find("行李")[0].mandarin == (
        MandarinWord("行李", "edited", False, "xíng lǐ", "ㄒㄧㄥˊ ㄌㄧˇ"),
    )


def test_english_comes_through_the_equivalent_that_is_not_a_look_alike(sample):
    english = sample.find("走")[0].english
    assert english[0] == Gloss("to run", "cc-cedict", through="跑")
    assert {gloss.through for gloss in english} == {"跑"}


def test_a_word_without_mandarin_gets_no_english_from_its_characters(sample):
    assert sample.find("行")[1].english == ()


def test_relatives_link_to_their_entries_when_there_are_any(sample):
    (sleepy,) = sample.find("愛睏")
    assert sample.entry(sleepy.synonyms[0].id).han == "盹龜"
    assert sleepy.antonyms == (Relative("精神", "tsing-sîn", ""),)


def test_a_list_adds_to_the_entry_that_is_there(sample):
    (train,) = sample.find("火車")
    assert train.sources == ("my-list", "edited", "cc-cedict")
    assert [word.text for word in train.mandarin] == ["火車", "列車"]
    assert train.notes == (Note("第三課", "my-list"),)
    assert sample.find("牛")[0].notes == (Note("第四課", "my-list"),)


def test_only_a_reading_that_nobody_vouches_for_is_a_guess(sample):
    assert sample.find("磁浮車")[0].guessed
    assert not sample.find("火車")[0].guessed
