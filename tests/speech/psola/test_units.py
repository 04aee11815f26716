import numpy as np
import pytest

from lexicon.errors import InputError
from lexicon.phonology import parse
from lexicon.speech.psola.units import find_unit
from tests.sounds import hiss, in_a_room, vowel


def test_the_silence_around_a_syllable_is_cut_and_its_initial_kept():
    unit = find_unit(in_a_room(hiss(0.15), vowel()), parse("sa"))
    assert unit.marks[0] / 16000 == pytest.approx(0.15, abs=0.015)
    assert len(unit.samples) / 16000 == pytest.approx(0.65, abs=0.015)


def test_a_click_before_the_syllable_is_not_its_initial():
    recording = in_a_room(hiss(0.01, loudness=0.2), np.zeros(2000), hiss(0.1), vowel())
    assert find_unit(recording, parse("sa")).marks[0] / 16000 == pytest.approx(0.1, abs=0.015)


def test_a_voiced_initial_has_marks_and_ends_where_the_vowel_opens():
    hum = 0.3 * vowel(seconds=0.12, formants=(250, 300))
    unit = find_unit(in_a_room(hum, vowel()), parse("ma"))
    assert unit.marks[0] / 16000 < 0.02
    assert unit.rhyme_start / 16000 == pytest.approx(0.12, abs=0.025)


def test_quiet_and_loud_recordings_give_the_same_loudness():
    quiet, loud = (find_unit(in_a_room(vowel()) * gain, parse("a")) for gain in (0.02, 2))
    assert quiet.samples.std() == pytest.approx(loud.samples.std(), rel=0.01)


def test_creak_at_the_end_is_left_out():
    unit = find_unit(in_a_room(vowel(), 0.4 * vowel(130, 0.1)), parse("a"))
    assert np.diff(unit.marks)[2:-4] == pytest.approx(80, abs=2)


def test_a_syllable_said_twice_is_refused():
    with pytest.raises(InputError, match="more than one syllable"):
        find_unit(in_a_room(vowel(), np.zeros(4000), vowel()), parse("a"))
