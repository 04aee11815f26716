import pytest

from lexicon.errors import InputError
from lexicon.pinyin import from_zhuyin, to_zhuyin, with_mark


@pytest.mark.parametrize(
    ("pinyin", "zhuyin", "marked"),
    [
        ("zhi1", "ㄓ", "zhī"),
        ("xiong2", "ㄒㄩㄥˊ", "xióng"),
        ("jue2", "ㄐㄩㄝˊ", "jué"),
        ("nu:3", "ㄋㄩˇ", "nǚ"),
        ("lu:e4", "ㄌㄩㄝˋ", "lüè"),
        ("gui4", "ㄍㄨㄟˋ", "guì"),
        ("you3", "ㄧㄡˇ", "yǒu"),
        ("dong1", "ㄉㄨㄥ", "dōng"),
        ("weng1", "ㄨㄥ", "wēng"),
        ("er2", "ㄦˊ", "ér"),
        ("ma5", "˙ㄇㄚ", "ma"),
    ],
)
def test_each_spelling(pinyin, zhuyin, marked):
    assert to_zhuyin(pinyin) == zhuyin
    assert from_zhuyin(zhuyin) == pinyin
    assert with_mark(pinyin) == marked


def test_other_ways_to_type_the_umlaut():
    assert to_zhuyin("lv4") == to_zhuyin("lü4") == "ㄌㄩˋ"


@pytest.mark.parametrize("text", ["", "ma", "ma6", "xx5", "ja1"])
def test_what_is_not_pinyin_is_refused(text):
    with pytest.raises(InputError, match="not a Pinyin"):
        to_zhuyin(text)


def test_what_is_not_zhuyin_is_refused():
    with pytest.raises(InputError, match="not a Zhuyin"):
        from_zhuyin("ㄚㄅ")
