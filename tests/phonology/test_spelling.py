import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.phonology import SyllableError, System, Tone, convert, parse, parse_reading, spell
from lexicon.phonology.syllable import legal_syllables

READABLE = [system for system in System if system.is_readable]


@pytest.mark.parametrize("system", READABLE)
def test_every_legal_syllable_survives_a_round_trip(system):
    for syllable in legal_syllables():
        expected = syllable
        if syllable.tone is Tone.LOW_STOP and system is not System.FORPA:
            expected = syllable.with_tone(Tone.MID_STOP)  # both are tone 4 outside ForPA
        if syllable.tone is Tone.NEUTRAL and system.uses_marks:
            continue  # `--` belongs to the word, not to the syllable
        spelled = spell(syllable, system)
        assert unicodedata.is_normalized("NFC", spelled)
        for text in {spelled, unicodedata.normalize("NFD", spelled)}:
            assert parse(text, system) == expected


@pytest.mark.parametrize("system", [System.IPA, System.TPS])
def test_every_legal_syllable_can_be_written(system):
    spellings = {spell(syllable, system) for syllable in legal_syllables()}
    assert all(spellings)
    assert not any(text.isascii() for text in spellings)


@pytest.mark.parametrize(
    ("text", "target", "expected"),
    [
        ("tsi̍t-puànn nn̄g", "poj", "chi̍t-poàⁿ nn̄g"),
        ("tsuí ua5 uân ue̍h kuái", "poj", "chúi ôa oân oe̍h koái"),
        ("hōo Ooh sannh ing ik a̋ng", "poj", "hō͘ O͘h sahⁿ eng ek ăng"),
        ("thô͘ kùi", "tailo", "thôo kuì"),
        ("mng5 m7 ere5 kiu5", "tailo", "mn̂g m̄ erê kiû"),
        ("ho\u0358\u0304 ho\u0304\u0358 hō\u0358", "poj", " ".join(["hō\u0358"] * 3)),
        ("hō· hó• hou7 hō.-á hó.", "tailo", "hōo hóo hōo hōo-á hó."),
        ("saN saᴺ SAN tsı̍t", "tailo", "sann sann SAN tsi̍t"),
        ("Tâi-uân, TÂI-UÂN!", "forpa", "Dai5-uan5, DAI5-UAN5!"),
        (
            "hó hōo toh tsio̍h hiân siat enn ker",
            "forpa",
            "her4 ho2 derh7 zierh6 hen5 set7 enn1 geo1",
        ),
        ("āu--ji̍t", "tailo-number", "au7--jit8"),
        ("au7-jit0 un7tong7", "tailo", "āu--jit ūn-tōng"),
        ("tsin tshiùnn", "tlpa", "cin1 chiunn3"),
        ("tsia̍h hōo hó sing mī n̂g tsir", "ipa", "tɕiaʔ⁴ hɔ³³ hə⁵³ ɕiəŋ⁴⁴ mĩ³³ ŋ̍²⁴ tsɨ⁴⁴"),
        (
            "tsia̍h bîn kiong pang kuann m̄ tiunn",
            "tps",
            "ㄐㄧㄚㆷ˙ ㆠㄧㄣˊ ㄍㄧㆲ ㄅㄤ ㄍㄨㆩ ㆬ˫ ㄉㄧㆫ",
        ),
        ("伊用 iPhone15 佮 MP3 tī café", "poj", "伊用 iPhone15 佮 MP3 tī café"),
    ],
)
def test_convert(text, target, expected):
    assert convert(text, System.TAILO, System(target)) == expected


@pytest.mark.parametrize(
    ("text", "system", "part", "hint"),
    [
        ("xa1", "tailo", "initial", "no initial “x”"),
        ("kaum", "tailo", "final", "no final “aum”"),
        ("kh2", "tailo", "final", "final is missing"),
        ("tak2", "tailo", "tone", "allows 4, 8, 9"),
        ("ta8", "tailo", "tone", "does not end"),
        ("tá2", "tailo", "tone", "more than one"),
        ("miann5", "tailo", "final", "leave out nn"),
        ("za1", "tailo", "initial", "z is ForPA; Tâi-lô writes ts"),
        ("hoo2", "forpa", "final", "oo is Tâi-lô; ForPA writes o"),
        ("dá", "forpa", "tone", "as a digit"),
    ],
)
def test_an_error_names_the_wrong_part(text, system, part, hint):
    with pytest.raises(SyllableError, match=hint) as error:
        convert(text, System(system), System.POJ)
    assert error.value.part == part


def test_a_reading_evens_out_its_joints():
    assert str(parse_reading(" hó---ah‐lah,  lí - hó! ")) == "hó--ah-lah, lí-hó!"
    with pytest.raises(SyllableError, match="not romanization"):
        parse_reading("hó 矣")


@given(
    st.text("aeiouhgnmkptsNO-—. 0189\u0301\u030d\u0358ⁿ·好") | st.text(), st.sampled_from(READABLE)
)
def test_any_text_is_read_or_refused(text, system):
    try:
        reading = parse_reading(text, system)
    except SyllableError as error:
        assert error.part in ("initial", "final", "tone")
    else:
        assert (
            parse_reading(reading.spell(System.FORPA), System.FORPA).syllables == reading.syllables
        )
