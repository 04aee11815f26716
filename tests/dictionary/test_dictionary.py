from lexicon.dictionary import Category
from lexicon.dictionary.identity import entry_id
from lexicon.phonology import parse, parse_reading


def hans(entries):
    return [entry.han for entry in entries]


def test_an_entry_is_found_by_its_id_or_that_of_a_spelling_merged_into_it(sample):
    (bicycle,) = sample.find("跤踏車")
    assert sample.entry(bicycle.id) == bicycle
    assert sample.entry(entry_id("腳踏車", "kha1 tah8 tshia1")) == bicycle
    assert sample.entry(bicycle.id[:-1]) is sample.entry("") is sample.entry("\ud800") is None


def test_find_tells_homographs_apart_by_reading(sample):
    assert [entry.tailo for entry in sample.find("行")] == ["kiânn", "hîng"]
    assert sample.find("後日", parse_reading("āu-ji̍t"))[0].tailo == "āu-ji̍t"
    assert sample.find("後日", parse_reading("āu--ji̍t"))[0].tailo == "āu--ji̍t"
    assert hans(sample.find("雞", parse_reading("kue"))) == ["雞"]
    assert sample.find("雞", parse_reading("ki")) == []


def test_a_character_lists_the_words_for_each_reading(sample):
    readings = {
        str(reading.reading): (reading.labels, set(hans(reading.words)))
        for reading in sample.character("行")
    }
    assert readings == {"kiânn": (("白",), {"行路"}), "hîng": (("文",), {"行李", "旅行"})}
    assert sample.character("火車") == sample.character("") == []


def test_categories_can_be_paged(sample):
    assert sample.categories() == [Category("生理", 2), Category("禽類", 1)]
    first, second = (sample.in_category("生理", 1, offset) for offset in (0, 1))
    assert first.total == 2
    assert {first.hits[0].entry.han, second.hits[0].entry.han} == {"愛睏", "盹龜"}
    assert sample.in_category("nothing").total == 0


def test_words_with_a_syllable_start_with_the_syllable_alone(sample):
    assert hans(sample.with_syllable(parse("kiânn"))) == ["行", "行路"]
    assert parse("kiânn") in sample.attested_syllables()
    assert parse("kiánn") not in sample.attested_syllables()


def test_related_words_leave_out_the_word_itself(sample):
    related = hans(sample.related(sample.find("火車")[0]))
    assert "坐火車" in related
    assert "火車" not in related


def test_translate_gives_only_words_that_show_the_mandarin(sample):
    assert hans(sample.translate("吃飯")) == ["食飯", "孝孤"]
    assert sample.translate("吃") == []


def test_list_words_are_found_in_text_by_han_and_by_mandarin(sample):
    words = [(at, text, entry.han) for at, text, entry in sample.list_words_in("坐，磁浮列車")]
    assert words == [(2, "磁浮列車", "磁浮車"), (4, "列車", "火車")]


def test_sources_come_most_trusted_first_with_their_counts(sample, built_in):
    counts = {source.name: source.count for source in sample.sources()}
    assert list(counts) == ["official", "my-list", "edited", "cc-cedict", "crowd"]
    assert (counts["official"], counts["my-list"], counts["crowd"]) == (10, 3, 2)
    assert sample.pronunciations == len(sample) + 2
    assert built_in.is_built_in_only
