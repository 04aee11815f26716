import pytest

from lexicon.phonology import (
    Accent,
    Rule,
    System,
    apply_sandhi,
    from_script,
    parse_reading,
    say_reading,
    spell_spoken,
    to_script,
)
from lexicon.phonology.spoken import Written
from lexicon.phonology.syllable import legal_syllables


def say(text, han="", accent="south"):
    return say_reading(parse_reading(text), han, Accent(accent))


@pytest.mark.parametrize(
    ("written", "tailo", "forpa"),
    [
        ("sim-kuann", "sim7-kuann1", "sim2-guann1"),
        ("pn̄g-tiàm", "png3-tiam3", "bng3-diam3"),
        ("sè-kài", "se2-kai3", "se4-gai3"),
        ("kok-ka", "kok8-ka1", "gok6-ga1"),
        ("ha̍k-sing", "hak4-sing1", "hak8-sing1"),
        ("thih-lōo", "thi2-loo7", "ti4-lo2"),
        ("tsia̍h-pn̄g", "tsia3-png7", "zia3-bng2"),
        ("tiàm-á", "tiam1-a2", "diam1-a4"),
        ("bō-á", "bo7-a2", "bher2-a4"),
        ("hio̍h-á", "hio7-a2", "hier2-a4"),
        ("pe̍h-pe̍h-pe̍h", "pe9-pe3-peh8", "be9-be3-beh6"),
        ("ti̍t-ti̍t-ti̍t", "tit9-tit4-tit8", "dit9-dit8-dit6"),
        ("khuah-khuah-khuah", "khua2-khua2-khuah4", "kua4-kua4-kuah7"),
        ("āu--ji̍t", "au7-jit0", "au2-rit0"),
        ("āu-ji̍t", "au3-jit8", "au3-rit6"),
        ("kiânn--tshut-khì", "kiann5-tshut0-khi0", "giann5-cut0-ki0"),
        ("beh khì ha̍k-hāu", "be1 khi1 hak4-hau7", "bhe1 ki1 hak8-hau2"),
        ("tsia̍h kah pá", "tsia3 ka1 pa2", "zia3 ga1 ba4"),
        ("lāu-su # ê pit", "lau3-su1 e7 pit4", "lau3-su1 e2 bit7"),
        ("tsa̋ng-àm", "tsang9-am3", "zang9-am3"),
    ],
)
def test_southern_sandhi(written, tailo, forpa):
    assert spell_spoken(say(written)) == tailo
    assert spell_spoken(say(written), System.FORPA) == forpa


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Tâi-uân", ["tai7-uan5", "tai3-uan5", "tai3-uan5"]),
        ("hái-kháu", ["hai1-khau2", "hai1-khau2", "hai9-khau2"]),
        ("káu-á", ["kau1-a2"] * 3),
        ("hî-á", ["hi7-a2"] * 3),
        ("âng-âng-âng", ["ang9-ang7-ang5", "ang9-ang3-ang5", "ang9-ang3-ang5"]),
    ],
)
def test_accents(written, expected):
    assert [spell_spoken(say(written, accent=accent)) for accent in Accent] == expected


@pytest.mark.parametrize(
    ("written", "han", "rules"),
    [
        ("kin-á-ji̍t", "今仔日", "general general group-end"),
        ("toh-á", "桌仔", "before-a group-end"),
        ("kim--ê", "金的", "before-neutral neutral-spreading"),
        ("Tân--sian-sinn", "陳先生", "before-neutral neutral-low neutral-low"),
        ("tē-tāng", "地動", "group-end group-end"),
        ("bīn-si̍k", "面熟", "general group-end"),
        ("kah-tíng", "甲等", "stop group-end"),
        ("khì-nî", "去年", "general group-end"),
        ("koh-tsài", "閣再", "double group-end"),
        ("lâi á m̄ lâi", "來抑毋來", "general general general group-end"),
        ("kiú-kiú-kiú", "九九九", "general general group-end"),
    ],
)
def test_each_syllable_records_its_rule(written, han, rules):
    assert [item.rule for item in say(written, han)] == [Rule(name) for name in rules.split()]


def test_every_legal_syllable_can_stand_before_another():
    last = Written(parse_reading("lâng").syllables[0])
    for syllable in legal_syllables():
        changed, kept = apply_sandhi([Written(syllable), last], Accent.COASTAL)
        assert changed.syllable.nucleus == syllable.nucleus
        assert kept.syllable == last.syllable


def test_a_script_keeps_all_that_is_heard():
    spoken = say("ha̍k-sing # ê tsheh, âng--ê. Āu--ji̍t")
    again = from_script(to_script(spoken))
    assert [(item.syllable, item.after) for item in again] == [
        (item.syllable, item.after) for item in spoken
    ]
    assert to_script(again) == to_script(spoken)
