"""The learners here are the voice itself, moved in pitch and range, slowed and made noisy."""

from dataclasses import replace

import numpy as np
import pytest

from lexicon.errors import InputError
from lexicon.lessons.drills.sounds import LONG_TONES
from lexicon.lessons.drills.speaking import judge, measure_range, range_phrase, retune
from lexicon.lessons.drills.speaking.hearing import speech_pitch
from lexicon.phonology import Tone, from_script
from lexicon.speech import default_voice, plan

BASS = {"middle": 105, "stretch": 0.75}
CHILD = {"middle": 300, "stretch": 1.1}


def recorded(spoken, middle, stretch, rate=0.85):
    planned = plan(from_script(spoken) if isinstance(spoken, str) else spoken, rate)
    moved = [replace(s, hertz=middle * (s.hertz / 220) ** stretch) for s in planned.syllables]
    samples = np.pad(default_voice().render(replace(planned, syllables=tuple(moved))), 6000)
    return (0.3 * samples + np.random.default_rng(0).normal(0, 0.002, len(samples))).astype("f4")


@pytest.fixture(scope="module")
def bass_range():
    return measure_range(recorded(range_phrase(), **BASS))


@pytest.mark.parametrize("speaker", [BASS, CHILD], ids=["bass", "child"])
def test_the_tone_that_was_said_is_heard_whatever_was_asked(speaker):
    voice = measure_range(recorded(range_phrase(), **speaker))
    assert voice.middle == pytest.approx(speaker["middle"], rel=0.08)
    asked = {f"dong{digit}": "dong1" for digit in "12345"} | {"dok6": "dok7", "dok7": "dok7"}
    for said, wanted in asked.items():
        (heard,) = judge(recorded(said, **speaker), from_script(wanted), voice).syllables
        assert heard.nearest is from_script(said)[0].syllable.tone, said
        assert heard.is_sure, said


def test_a_pitch_between_two_tones_is_a_close_call(bass_range):
    levels = (judge(recorded(s, **BASS), from_script(s), bass_range) for s in ("a1", "a2"))
    high, mid = (attempt.syllables[0].pitch.mean() for attempt in levels)
    between = BASS["middle"] * 2 ** (BASS["stretch"] * (high - mid) / 24)
    samples = recorded("a2", between, BASS["stretch"])
    (heard,) = judge(samples, from_script("a1"), bass_range).syllables
    assert {heard.nearest, heard.also} == {Tone.HIGH_LEVEL, Tone.MID_LEVEL}
    assert not heard.is_sure


def test_without_a_range_height_is_never_claimed():
    (level,) = judge(recorded("a1", **BASS), from_script("a1")).syllables
    assert {level.nearest, level.also} == {Tone.HIGH_LEVEL, Tone.MID_LEVEL}
    (rising,) = judge(recorded("a5", **BASS), from_script("a1")).syllables
    assert rising.nearest is Tone.RISING and rising.is_sure


def test_a_squeak_is_like_no_tone(bass_range):
    (heard,) = judge(recorded("a1", **CHILD), from_script("a1"), bass_range).syllables
    assert heard.is_far and not heard.is_sure


@pytest.mark.parametrize(
    ("said", "wanted"),
    [("hue4-cia1", "hue1-cia1"), ("lau1-lang5", "lau3-lang5"), ("gin2-a4-rit6", "gin2-a1-rit6")],
)
def test_each_syllable_of_a_word_is_judged_in_its_place(bass_range, said, wanted):
    attempt = judge(recorded(said, **BASS, rate=0.7), from_script(wanted), bass_range)
    tones = [spoken.syllable.tone for spoken in from_script(said)]
    assert [heard.nearest for heard in attempt.syllables] == tones


def test_half_a_word_is_not_passed(bass_range):
    wanted = from_script("dai2-uan2-ue2-bun5")
    attempt = judge(recorded("at7", **BASS), wanted, bass_range)
    assert None in [heard.nearest for heard in attempt.syllables]


@pytest.mark.parametrize("tone", LONG_TONES)
def test_retuning_gives_the_right_tone_in_the_speakers_own_range(bass_range, tone):
    samples, wanted = recorded("ma2", **BASS), from_script(f"ma{tone.forpa_number}")
    retuned = retune(judge(samples, wanted, bass_range))
    assert len(retuned) == len(samples)
    assert judge(retuned, wanted, bass_range).syllables[0].nearest is tone
    assert abs(np.nanmedian(speech_pitch(retuned)) - np.nanmedian(speech_pitch(samples))) < 6


@pytest.mark.parametrize("level", [0, 0.1], ids=["silence", "hiss"])
def test_a_recording_with_no_voice_is_refused(level):
    samples = np.random.default_rng(0).normal(0, level, 16_000).astype("f4")
    with pytest.raises(InputError, match="no voice"):
        judge(samples, from_script("a1"))


def test_one_short_syllable_cannot_set_a_range():
    with pytest.raises(InputError, match="too short"):
        measure_range(recorded("at7", **BASS))
