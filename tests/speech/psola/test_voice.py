import numpy as np
import pytest

from benchmarks.psola import end_error, pitch_errors, praat_hertz, rhyme_frames
from lexicon.phonology import parse, parse_reading, say_reading
from lexicon.phonology.syllable import FINALS, INITIALS
from lexicon.speech import default_voice, plan
from lexicon.speech.psola.units import find_unit
from lexicon.speech.psola.voice import BuiltInVoice, RecordedVoice, level_unit
from tests.sounds import in_a_room, vowel


def planned(text, rate=1.0):
    return plan(say_reading(parse_reading(text)), rate)


def recorded(hertz):
    return RecordedVoice({"a": find_unit(in_a_room(vowel(hertz)), parse("a"))}, "digest")


@pytest.mark.parametrize("rate", [0.5, 1, 2])
def test_the_built_in_voice_follows_the_plan(rate):
    sentence = planned("guá beh khì tshia-thâu tsia̍h-pn̄g", rate)
    samples = BuiltInVoice().render(sentence)
    assert len(samples) == sentence.frames * 160
    errors = pitch_errors(samples, sentence)
    measured = errors[errors < 1]  # Praat finds no pitch in the very shortest vowels
    assert len(measured) > 0.8 * len(errors)
    assert measured.max() < 0.03
    assert abs(end_error(samples, sentence)) < 0.01


def test_one_level_unit_is_made_for_all_the_tones_of_a_syllable():
    level_unit.cache_clear()
    for tone in "12357":
        BuiltInVoice().render(planned(f"kun{tone}"))
    assert level_unit.cache_info().misses == 1
    assert np.diff(level_unit(parse("kun")).marks)[2:-2] == pytest.approx(80, rel=0.03)


def test_every_initial_and_final_can_be_said_even_at_speed():
    for letters in [*FINALS, *(f"{initial}a" for initial in INITIALS)]:
        assert 0.05 < np.abs(BuiltInVoice().render(planned(letters, 2))).max() < 1, letters


@pytest.mark.parametrize("word", ["a1", "a2", "a3", "a5", "a7", "ah4", "ah8"])
def test_one_recording_serves_every_tone(word):
    voice = recorded(230)
    assert voice.has(parse(word))
    assert pitch_errors(voice.render(planned(word)), planned(word)).max() < 0.03


def test_a_low_voice_speaks_an_octave_down():
    word = planned("a5")
    frames = rhyme_frames(word)[4:-4]
    heard = praat_hertz(recorded(115).render(word))
    assert heard[frames] == pytest.approx(word.hertz()[frames] / 2, rel=0.03)


def test_a_missing_syllable_is_said_by_the_default_voice():
    alone, mixed = planned("bí"), planned("a-bú")
    assert np.array_equal(recorded(230).render(alone), default_voice().render(alone))
    assert np.mean(pitch_errors(recorded(230).render(mixed), mixed) < 0.03) > 0.9
