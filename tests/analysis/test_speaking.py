import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.analysis import read, say_phrase
from lexicon.errors import InputError
from lexicon.phonology import Accent, Break, System, parse_reading, spell_spoken
from tests.analysis.helpers import spoken

FRAGMENTS = [
    *"我你他不了嗎的個把被給在會得上下第月年一二兩十萬去看書伊佇咧洗澡打針過完這陳文賢头𪜶々〇",
    *"，。？「」 \n-—%:/.$~()\u0301\ufe00😀ㄅ",
    *[
        "我們",
        "先生",
        "--",
        "tsia̍h",
        "á",
        "gin1",
        "tak2",
        "OK",
        "0",
        "1",
        "2",
        "30",
        "２０",
        "\r\n",
    ],
]


@pytest.mark.parametrize(
    ("text", "tones"),
    [
        ("心肝", "sim7 kuann1"),
        ("飯店", "png3 tiam3"),
        ("火車", "hue1 tshia1"),
        ("世界", "se2 kai3"),
        ("臺灣", "tai7 uan5"),
        ("國家", "kok8 ka1"),
        ("學生", "hak4 sing1"),
        ("鐵路", "thi2 loo7"),
        ("食飯", "tsia3 png7"),
        ("印仔", "in1 a2"),
        ("桌仔", "to1 a2"),
        ("葉仔", "hio7 a2"),
        ("紅紅紅", "ang9 ang7 ang5"),
        ("白白白", "pe9 pe3 peh8"),
        ("直直直", "tit9 tit4 tit8"),
        ("闊闊闊", "khua2 khua2 khuah4"),
        ("後日", "au7 jit0"),
        ("行出去", "kiann5 tshut0 khi0"),
        ("金的", "kim1 e0"),
        ("紅的", "ang5 e0"),
        ("我的", "gua2 e0"),
        ("欲去學校", "be1 khi1 hak4 hau7"),
        ("閣來", "ko1 lai5"),
        ("食甲飽", "tsia3 ka1 pa2"),
        ("共我講", "ka3 gua1 kong2"),
        ("我知", "gua1 tsai1"),
        ("問伊", "mng7 i0"),
        ("我的冊", "gua1 e7 tsheh4"),
        ("老師的筆", "lau3 su1 e7 pit4"),
        ("伊買兩本冊", "i7 be1 nng3 pun1 tsheh4"),
        ("下暗貓佇遮", "e3 am3 niau1 ti3 tsia1"),
        ("雨真大", "hoo7 tsin7 tua7"),
        ("地動", "te7 tang7"),
        ("頭疼", "thau5 thiann3"),
        ("林文賢", "lim7 bun7 hian5"),
        ("陳先生", "tan5 sian0 sinn0"),
        ("tiàm-á", "tiam1 a2"),
        ("bō-á", "bo7 a2"),
        ("hio̍h-á", "hio7 a2"),
        ("āu--ji̍t", "au7 jit0"),
        ("āu-ji̍t", "au3 jit8"),
        ("phuè-pī/phè-pī", "phue2 pi7 phe2 pi7"),
        ("好--矣---啦！", "ho2 ah0 lah0"),
    ],
)
@pytest.mark.parametrize("source", ["taiwanese", "auto"])
def test_taiwanese_is_said_with_its_sandhi(text, tones, source):
    assert spoken(text, source) == tones


def test_mandarin_is_translated_and_said():
    passage = read("他今天心情很好")
    assert [word.han for word in passage.words] == ["伊", "今仔日", "心情", "真", "好"]
    assert spell_spoken(passage.spoken, System.FORPA) == "i2 gin2-a1-rit6 sim2-zing5 zin2 her4"


@pytest.mark.parametrize(
    ("text", "accent", "tones"),
    [
        ("臺灣", Accent.NORTH, "tai3 uan5"),
        ("牛奶", Accent.NORTH, "gu3 ling1"),
        ("海口", Accent.COASTAL, "hai9 khau2"),
        ("好人", Accent.COASTAL, "ho9 lang5"),
    ],
)
def test_the_accent_chooses_the_sandhi(text, accent, tones):
    assert spoken(text, "auto", accent=accent) == tones


def test_spoken_tones_are_said_as_typed():
    typed = "i2-gin2-a1-lit7-sim2-zing2-zim2-her4 hak8 e5 e0"
    passage = read(typed, "forpa", tones="spoken")
    assert spell_spoken(passage.spoken, System.FORPA) == typed


def test_han_among_spoken_tones_still_gets_sandhi():
    assert spoken("火車 tsin7 kin2", tones="spoken") == "hue1 tshia1 tsin7 kin2"


def test_a_line_break_ends_a_sentence_and_is_kept():
    words = read("你\n好", "taiwanese").words
    assert [word.source for word in words] == ["你", "\n", "好"]
    assert words[0].spoken[0].after is Break.SENTENCE


def test_a_known_sentence_gets_tone_groups():
    reading = parse_reading("Hōo tsin tuā, guá beh tńg--khì--ah.")
    said = say_phrase("雨真大，我欲轉去矣。", reading)
    assert spell_spoken(said) == "hoo7 tsin7 tua7 gua1 be1 tng2-khi0-ah0"


def test_a_known_sentence_needs_no_han():
    assert spell_spoken(say_phrase("", parse_reading("lāu-su ê pit"))) == "lau3-su1 e7 pit4"


@pytest.mark.parametrize("options", [{"source": "hakka"}, {"tones": "sung"}])
def test_an_unknown_option_is_refused(options):
    with pytest.raises(InputError, match="must be one of"):
        read("好", **options)


@settings(max_examples=400)
@given(
    st.one_of(st.lists(st.sampled_from(FRAGMENTS), max_size=14).map("".join), st.text(max_size=20)),
    st.sampled_from(["auto", "mandarin", "taiwanese", "forpa"]),
    st.sampled_from(["written", "spoken"]),
    st.booleans(),
)
def test_the_sources_join_to_give_the_text_back(text, source, tones, literary):
    words = read(text, source, tones=tones, literary=literary).words
    assert "".join(word.source for word in words) == text
    for word in words:
        assert word.source and text[word.start : word.end] == word.source
        count = len(word.reading.syllables) if word.reading else 0
        assert len(word.spoken) == len(word.characters) == count
        assert all(other.reading.syllables for other in word.alternatives)
