from lexicon.analysis.segmenting import segment
from lexicon.analysis.tables import WordTable

TABLE = WordTable.build({"研究": 7, "研究生": 9, "生命": 8, "命": 11, "統一": 8, "年": 6})


def test_the_cheapest_path_beats_the_longest_first_word():
    assert segment("研究生命", TABLE) == ["研究", "生命"]


def test_unknown_characters_stand_alone():
    assert segment("甲乙研究", TABLE) == ["甲", "乙", "研究"]


def test_a_number_does_not_take_the_end_of_a_word():
    assert segment("統一三十年", TABLE) == ["統一", "三十", "年"]
