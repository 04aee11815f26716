import numpy as np
import pytest

from lexicon.speech.pitch_tracking import track_pitch, voiced_stretches
from tests.sounds import hiss, in_a_room, vowel


@pytest.mark.parametrize("hertz", [75, 110, 220, 375, 600])
def test_a_steady_pitch_is_found_in_any_voice(hertz):
    assert track_pitch(vowel(hertz))[5:-5] == pytest.approx(hertz, rel=0.005)


def test_a_falling_tone_is_followed():
    wanted = np.geomspace(320, 150, 40)
    assert track_pitch(vowel((320, 150), 0.4))[3:-3] == pytest.approx(wanted[3:-3], rel=0.02)


def test_hiss_and_room_noise_are_not_voice():
    [(first, last)] = voiced_stretches(track_pitch(in_a_room(hiss(0.2), vowel())))
    assert (first, last) == pytest.approx((60, 110), abs=2)


def test_noise_does_not_move_the_pitch_by_an_octave():
    assert track_pitch(vowel(180) + hiss(0.5))[5:-5] == pytest.approx(180, rel=0.02)


@pytest.mark.parametrize("length", [0, 1, 159, 161])
def test_every_frame_has_a_value_however_short_the_sound(length):
    assert len(track_pitch(vowel()[1000 : 1000 + length])) == -(-length // 160)
