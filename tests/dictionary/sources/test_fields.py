import pytest

from lexicon.dictionary.sources import fields
from lexicon.phonology import SyllableError


@pytest.mark.parametrize(
    ("cell", "han", "readings"),
    [
        ("phuè-pī/phè-pī", "", ["phuè-pī", "phè-pī"]),
        ("hue2,he2", "火", ["hué", "hé"]),
        ("hó-thinn, lo̍h-hōo", "好天落雨", ["hó-thinn, lo̍h-hōo"]),
        ("tê (飲料)", "", ["tê"]),
        ("chia̍h\u2011pn̄g\u200b", "", ["tsia̍h-pn̄g"]),
        ("ｈｕｅ２", "", ["hué"]),
        ("xyz/hué", "", ["hué"]),
        ("huétshia", "火車", ["hué-tshia"]),
        ("7-Jun", "", ["jūn"]),
        ("6月3日", "", ["jùn"]),
    ],
)
def test_readings_are_rescued(cell, han, readings):
    assert [str(reading) for reading in fields.read_readings(cell, han)] == readings


@pytest.mark.parametrize("cell", ["tsia?h-pn?g", "hu?-tshia", "ko?", "\ufffdngóo"])
def test_letters_lost_in_saving_are_not_read_as_another_word(cell):
    with pytest.raises(SyllableError, match="save it as UTF-8"):
        fields.read_readings(cell, "食飯")


def test_a_question_is_not_taken_for_lost_letters():
    assert str(fields.read_readings("Tsia̍h-pá--buē?")[0]) == "Tsia̍h-pá--buē?"


@pytest.mark.parametrize(
    ("cell", "shown"),
    [("\ue701兜", "𪜶兜"), ("大\ue04b", ""), ("木|廿", ""), ("A菜", "A菜"), ("赤&#39918", "赤鯮")],
)
def test_a_headword_has_no_character_that_cannot_be_shown(cell, shown):
    assert fields.headword(cell) == shown
