import numpy as np
import pytest

from benchmarks.psola import praat_hertz
from lexicon.speech.psola import repitch
from tests.sounds import hiss, vowel


def test_a_level_tone_becomes_a_rising_one_and_its_consonant_is_untouched():
    samples = np.concatenate([hiss(0.2), vowel(130)])
    target = np.geomspace(90, 190, 70)
    changed = repitch(samples, target)
    assert len(changed) == len(samples)
    assert praat_hertz(changed)[24:66] == pytest.approx(target[24:66], rel=0.01)
    assert np.array_equal(changed[:2800], samples[:2800])
    assert changed.std() == pytest.approx(samples.std(), rel=0.1)


def test_frames_with_no_target_keep_their_pitch():
    hertz = praat_hertz(repitch(vowel(200), np.repeat([0, 260], 25)))
    assert (hertz[12], hertz[38]) == pytest.approx((200, 260), rel=0.01)


def test_sound_with_no_voice_comes_back_as_it_was():
    assert np.array_equal(repitch(hiss(0.2), np.full(20, 200)), hiss(0.2))
