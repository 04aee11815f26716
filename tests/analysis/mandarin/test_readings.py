import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.analysis.mandarin import Standard, read_mandarin


def pinyin_of(marked, standard=Standard.TAIWAN):
    """The reading of the character after the asterisk."""
    readings = {read.at: read.pinyin for read in read_mandarin(marked.replace("*", ""), standard)}
    return readings[marked.index("*")]


@pytest.mark.parametrize(
    ("marked", "pinyin"),
    [
        ("他在銀*行上班", "hang2"),
        ("我們步*行回家", "xing2"),
        ("我喜歡音*樂", "yue4"),
        ("祝你快*樂", "le4"),
        ("小狗跳*得很高", "de5"),
        ("小狗快樂*地跑", "de5"),
        ("你*還沒回答", "hai2"),
        ("這根竹子很*長", "chang2"),
        ("這裡很*便宜", "pian2"),
        ("*乾隆皇帝", "qian2"),
        ("*著名的作家", "zhu4"),
        ("他很*和氣", "he2"),
    ],
)
def test_context_resolves_a_polyphone_in_both_standards(marked, pinyin):
    assert [pinyin_of(marked, standard) for standard in Standard] == [pinyin, pinyin]


@pytest.mark.parametrize(
    ("marked", "taiwan", "mainland"),
    [
        ("貓*和狗", "han4", "he2"),
        ("*垃圾", "le4", "la1"),
        ("星*期三", "qi2", "qi1"),
        ("*法國", "fa4", "fa3"),
        ("*法律", "fa3", "fa3"),
        ("*危險", "wei2", "wei1"),
        ("*企业", "qi4", "qi3"),
        ("理*发店", "fa3", "fa4"),
        ("*发现", "fa1", "fa1"),
        ("朋*友", "you3", "you5"),
    ],
)
def test_the_standards_differ_in_either_script(marked, taiwan, mainland):
    assert [pinyin_of(marked, standard) for standard in Standard] == [taiwan, mainland]


def test_tones_are_the_dictionary_ones():
    assert (pinyin_of("*不是"), pinyin_of("*一定")) == ("bu4", "yi1")


def test_offsets_count_code_points_and_skip_what_is_not_han():
    assert [(read.at, read.han) for read in read_mandarin("😀a 好\n\ud800嗎?")] == [
        (3, "好"),
        (6, "嗎"),
    ]


@given(st.text(st.characters(min_codepoint=0x4E00, max_codepoint=0x9FA5) | st.characters()))
def test_any_text_gives_readings_that_have_zhuyin(text):
    for standard in Standard:
        for read in read_mandarin(text, standard):
            assert text[read.at] == read.han
            assert read.zhuyin
