import numpy as np
import parselmouth
import pytest

from lexicon.speech.frames import BAND_COUNT, CEPSTRUM_SIZE, HOP, SAMPLE_RATE, Frames
from lexicon.speech.vocoder import vocode
from tests.speech.saying import rms


def steady(hertz=200, voiced=True, tilt=1.0, count=150):
    cepstrum = np.zeros((count, CEPSTRUM_SIZE), np.float32)
    cepstrum[:, :2] = (-3, tilt)
    periodicity = np.ones((count, BAND_COUNT), np.float32)
    pitch = np.full(count, hertz, np.float32)
    return vocode(Frames(cepstrum, periodicity, pitch, np.full(count, voiced)))


@pytest.mark.parametrize("hertz", [80, 217.3, 880])
def test_the_pitch_is_exact_and_the_tone_pure(hertz):
    samples = steady(hertz)
    track = parselmouth.Sound(samples.astype(float), SAMPLE_RATE).to_pitch(0.01, 60, 1200)
    assert len(samples) == 150 * HOP
    assert np.allclose(track.selected_array["frequency"], hertz, rtol=0.002)
    assert track.selected_array["strength"].min() > 0.95


def test_the_envelope_sets_the_power_whatever_the_source():
    levels = [rms(steady(tilt=0, **how)) for how in ({"hertz": 120}, {}, {"voiced": False})]
    assert np.allclose(levels, np.exp(-3), rtol=0.1)


def test_noise_has_no_pitch():
    sound = parselmouth.Sound(steady(voiced=False).astype(float), SAMPLE_RATE)
    assert sound.to_pitch().count_voiced_frames() == 0
