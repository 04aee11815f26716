"""Frames: sound as a few numbers every 10 ms, which the model predicts and the vocoder plays."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]

SAMPLE_RATE = 16_000
HOP = 160
FRAME_SECONDS = HOP / SAMPLE_RATE
FFT_SIZE = 512
CEPSTRUM_SIZE = 48
BAND_EDGES = (0, 1000, 2000, 3500, 5500, 8000)
BAND_COUNT = len(BAND_EDGES) - 1
REFERENCE_HERTZ = 220.0


@dataclass(frozen=True)
class Frames:
    """One row for each 10 ms. Frame n is centred on sample (n + 1/2) * HOP."""

    cepstrum: Floats  # the log amplitude envelope, as weights of `cosine_basis`
    periodicity: Floats  # for each band, the share of its power that is harmonic
    hertz: Floats  # defined everywhere, and heard only where voiced
    voiced: NDArray[np.bool_]
    releases: tuple[int, ...] = ()  # the frames that start with the pop of a stop

    def __len__(self) -> int:
        return len(self.hertz)


def bin_hertz() -> NDArray[np.floating]:
    return np.fft.rfftfreq(FFT_SIZE, 1 / SAMPLE_RATE)


def mel_position(hertz: NDArray[np.floating]) -> NDArray[np.floating]:
    """Place on the mel scale, from 0 at 0 Hz to 1 at the highest frequency."""
    return np.log1p(hertz / 700) / np.log1p(SAMPLE_RATE / 2 / 700)


@cache
def cosine_basis() -> NDArray[np.floating]:
    """Cosines along the mel scale: `cepstrum @ basis` is the log amplitude of each FFT bin."""
    return np.cos(np.pi * np.outer(np.arange(CEPSTRUM_SIZE), mel_position(bin_hertz())))


def to_semitones(hertz: NDArray[np.floating]) -> NDArray[np.floating]:
    """
    >>> to_semitones(np.array([110.0, 220.0])).tolist()
    [-12.0, 0.0]
    """
    return 12 * np.log2(hertz / REFERENCE_HERTZ)


def to_hertz(semitones: NDArray[np.floating]) -> NDArray[np.floating]:
    return REFERENCE_HERTZ * 2 ** (semitones / 12)
