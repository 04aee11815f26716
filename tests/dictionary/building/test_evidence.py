from lexicon.dictionary.building.evidence import aligned_words, definition_phrases
from lexicon.dictionary.record import Example


def phrases(definition):
    return [phrase for phrase, _ in definition_phrases(definition)]


def test_lead_ins_are_dropped_but_not_from_words_that_start_like_them():
    assert phrases("指小氣的人。") == ["小氣的人"]
    assert phrases("指甲。") == ["指甲"]


def test_a_long_sentence_gives_no_equivalent():
    assert phrases("一種在夏天的夜裡會發光的昆蟲。") == []


def test_a_word_that_is_its_whole_example_takes_the_translation():
    found = aligned_words("歹運", Example(han="歹運", mandarin="倒楣、不順"), ())
    assert [word for word, _ in found] == ["倒楣", "不順"]


def test_an_example_that_was_translated_freely_gives_nothing():
    example = Example(han="伊佇遐睏。", mandarin="他正在那個地方睡覺。")
    assert list(aligned_words("佇", example, {"睡覺", "地方"})) == []
