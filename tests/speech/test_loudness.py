import numpy as np
import pytest

from lexicon.speech.loudness import CEILING, SPEECH_LEVEL, level
from tests.speech.saying import rms

TONE = np.sin(np.arange(8001, dtype=np.float32) / 5)


@pytest.mark.parametrize("gain", [0.001, 30])
def test_any_input_comes_to_one_level_whatever_silence_is_around_it(gain):
    levelled = level(np.pad(TONE * gain, 16000))
    assert rms(levelled[16000:-16000]) == pytest.approx(SPEECH_LEVEL, rel=0.03)


def test_a_peak_is_eased_down_and_the_rest_left():
    spiked = TONE.copy()
    spiked[4000] = 12
    levelled = level(spiked)
    assert np.abs(levelled).max() == pytest.approx(CEILING)
    assert rms(levelled[:3000]) == pytest.approx(SPEECH_LEVEL, rel=0.05)


@pytest.mark.parametrize("length", [0, 500])
def test_silence_stays_silent(length):
    assert level(np.zeros(length, np.float32)).tolist() == [0] * length
