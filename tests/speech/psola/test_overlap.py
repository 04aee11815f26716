import numpy as np
import pytest

from lexicon.speech.pitch_tracking import track_pitch
from lexicon.speech.psola.overlap import stretch_noise
from tests.sounds import hiss


@pytest.mark.parametrize("length", [700, 1600, 6000])
def test_stretched_noise_keeps_its_burst_and_loudness_and_gains_no_pitch(length):
    noise = hiss(0.1)
    stretched = stretch_noise(noise, length)
    assert len(stretched) == length
    assert np.array_equal(stretched[:240], noise[:240])
    assert stretched.std() == pytest.approx(noise.std(), rel=0.12)
    assert not track_pitch(stretched).any()


@pytest.mark.parametrize(("before", "after"), [(1, 1), (1, 900), (900, 10)])
def test_any_length_can_be_made_from_any(before, after):
    assert len(stretch_noise(hiss(0.1)[:before], after)) == after
