import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.analysis import Word, read
from lexicon.analysis.groups import mark_groups
from lexicon.phonology import Break, parse_reading, say_reading, spell_spoken

# Han, the same in Tâi-lô with no group marked, and the spoken tones.
PHRASES = [
    ("紅紅紅", "âng-âng-âng", "ang9 ang7 ang5"),
    ("白白白", "pe̍h-pe̍h-pe̍h", "pe9 pe3 peh8"),
    ("直直直", "ti̍t-ti̍t-ti̍t", "tit9 tit4 tit8"),
    ("闊闊闊", "khuah-khuah-khuah", "khua2 khua2 khuah4"),
    ("後日", "āu--ji̍t", "au7 jit0"),
    ("行出去", "kiânn--tshut-khì", "kiann5 tshut0 khi0"),
    ("金的", "kim--ê", "kim1 e0"),
    ("紅的", "âng--ê", "ang5 e0"),
    ("我的", "guá--ê", "gua2 e0"),
    ("欲去學校", "beh khì ha̍k-hāu", "be1 khi1 hak4 hau7"),
    ("閣來", "koh lâi", "ko1 lai5"),
    ("食甲飽", "tsia̍h kah pá", "tsia3 ka1 pa2"),
    ("共我講", "kā guá kóng", "ka3 gua1 kong2"),
    ("我知", "guá tsai", "gua1 tsai1"),
    ("問伊", "mn̄g--i", "mng7 i0"),
    ("我的冊", "guá ê tsheh", "gua1 e7 tsheh4"),
    ("老師的筆", "lāu-su ê pit", "lau3 su1 e7 pit4"),
    ("伊買兩本冊", "i bé nn̄g pún tsheh", "i7 be1 nng3 pun1 tsheh4"),
    ("下暗貓佇遮", "ē-àm niau tī tsia", "e3 am3 niau1 ti3 tsia1"),
    ("雨真大", "hōo tsin tuā", "hoo7 tsin7 tua7"),
    ("地動", "tē-tāng", "te7 tang7"),
    ("頭疼", "thâu-thiànn", "thau5 thiann3"),
    ("林文賢", "Lîm Bûn-hiân", "lim7 bun7 hian5"),
    ("陳先生", "Tân--sian-sinn", "tan5 sian0 sinn0"),
    ("伊今仔日心情真好", "i kin-á-ji̍t sim-tsîng tsin hó", "i7 kin7 a1 jit8 sim7 tsing5 tsin7 ho2"),
]


def said(text):
    return re.sub("-", " ", spell_spoken(read(text, "taiwanese").spoken))


def roles(text):
    """One letter a syllable: c changed, k kept, n neutral."""
    return "".join(spoken.role[0] for spoken in read(text, "taiwanese").spoken)


@pytest.mark.parametrize(("han", "tailo", "spoken"), PHRASES)
def test_the_grammar_s_examples_in_both_scripts(han, tailo, spoken):
    assert said(han) == spoken
    assert said(tailo) == spoken


@pytest.mark.parametrize(("han", "tailo", "spoken"), PHRASES)
def test_they_hold_beside_another_sentence(han, tailo, spoken):
    assert said(f"好。{han}。").endswith(spoken)
    assert said(f"Hó. {tailo}.").endswith(spoken)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("i āu-ji̍t beh lâi", "cckck"),
        ("i āu--ji̍t beh lâi", "cknck"),
        ("lāu-su-ê-pit tī tsia", "ccckck"),
        ("guá # beh khì", "kck"),
        ("好--矣---啦！", "knn"),
        ("老師-的筆", "ccck"),
    ],
)
def test_what_the_writer_typed_overrides_the_model(text, expected):
    assert roles(text) == expected


def test_a_subject_keeps_its_tone_inside_a_listed_compound():
    assert roles("昨昏有地動") == "ckckk"


def test_a_line_break_ends_a_sentence():
    first, second = read("你\n好", "taiwanese").spoken
    assert first.after is second.after is Break.SENTENCE


def test_a_verb_of_saying_runs_on_into_the_quotation():
    assert roles("阿母共我講：「緊來！」")[4] == "c"


@pytest.mark.parametrize(
    ("han", "tailo"), [("地動", "tē-tāng"), ("毋過", "m̄-koh"), ("後日", "āu--ji̍t")]
)
def test_a_word_alone_is_said_as_its_entry_is(han, tailo):
    assert read(han + "，", "taiwanese").spoken == say_reading(parse_reading(tailo), han)


def test_sounds_stand_in_for_missing_characters():
    words = [Word(text, 0, reading=parse_reading(text)) for text in ("lāu-su", "ê", "pit")]
    ends = [syllables[-1].after for syllables in mark_groups(words)]
    assert ends == [Break.GROUP, Break.WORD, Break.SENTENCE]


@given(st.lists(st.sampled_from([*"我的矣仔先生陳，。「#- \n3", "--", "lâi", "ah", "OK"])))
def test_every_syllable_is_marked_and_the_last_ends_a_sentence(pieces):
    words = read("".join(pieces), "taiwanese").words
    marked = mark_groups(words)
    assert [len(syllables) for syllables in marked] == [len(word.spoken) for word in words]
    assert all(syllables[-1].after is Break.SENTENCE for syllables in [*filter(None, marked)][-1:])


def test_two_characters_said_as_one_are_not_taken_for_the_first():
    # 無愛去 is buaih khì "won't go", not 無去 bô--khì "is gone".
    assert spell_spoken(read("我不去").spoken) == "gua1 buai2 khi3"


@pytest.mark.parametrize(
    "text", ["tsiap8, tsiat8, tsiak8", "pa, pha, ba, ma", "一、二、三", "欲，去，食"]
)
def test_a_comma_keeps_the_tone_before_it(text):
    assert all(item.syllable == item.written for item in read(text).spoken)
