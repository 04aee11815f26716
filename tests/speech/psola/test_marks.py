import numpy as np
import pytest

from lexicon.speech.pitch_tracking import track_pitch
from lexicon.speech.psola.marks import place_marks
from tests.sounds import vowel


def test_marks_are_a_period_apart_to_a_fraction_of_a_sample():
    samples = vowel(237)
    marks = place_marks(samples, track_pitch(samples), 400, 7600)
    assert np.diff(marks) == pytest.approx(16000 / 237, abs=0.1)
    assert marks[0] < 470
    assert marks[-1] > 7530


def test_marks_follow_the_waveform_where_the_track_is_a_little_off():
    assert np.diff(place_marks(vowel(200), np.full(50, 210), 400, 7600)) == pytest.approx(
        80, abs=0.1
    )
