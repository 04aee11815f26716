"""Analyse a recording into frames: pitch, spectral envelope and periodicity."""

from functools import cache
from pathlib import Path

import numpy as np
import parselmouth
import pyworld
import soundfile
from numpy.lib.stride_tricks import sliding_window_view
from scipy.fft import rfft
from scipy.signal import resample_poly

from lexicon.speech.frames import (
    BAND_EDGES,
    FFT_SIZE,
    FRAME_SECONDS,
    HOP,
    REFERENCE_HERTZ,
    SAMPLE_RATE,
    Frames,
    bin_hertz,
    cosine_basis,
    mel_position,
)

SPEECH_LEVEL = 0.1
NOISE_FLOOR = 1e-8
# The envelope's window is three periods long. This pitch gives unvoiced frames 14 ms,
# short enough to keep a burst sharp and long enough that none falls between two frames.
UNVOICED_HERTZ = 220.0
PERIODICITY_WINDOW = 256


def load(path: Path) -> np.ndarray:
    """Mono samples at the voice's rate, with the louder half of the speech at one level."""
    samples, rate = soundfile.read(path, always_2d=True)
    samples = resample_poly(samples.mean(axis=1), SAMPLE_RATE, rate)
    samples = samples[: len(samples) // HOP * HOP]
    power = np.square(samples).reshape(-1, HOP).mean(axis=1)
    speech = power[power > power.max() * 1e-3]
    return samples * SPEECH_LEVEL / np.sqrt(speech[speech >= np.median(speech)].mean())


def analyse(samples: np.ndarray) -> Frames:
    times = (np.arange(len(samples) // HOP) + 0.5) * FRAME_SECONDS
    hertz, voiced = track_pitch(samples, times)
    window_hertz = np.where(voiced, hertz, UNVOICED_HERTZ)
    power = pyworld.cheaptrick(samples, window_hertz, times, SAMPLE_RATE, fft_size=FFT_SIZE)
    cepstrum = 0.5 * np.log(power + NOISE_FLOOR) @ cepstrum_fit()
    return Frames(
        cepstrum.astype(np.float32),
        _periodicity(samples, hertz).astype(np.float32),
        hertz.astype(np.float32),
        voiced,
    )


def frame_power(frames: Frames, span: slice) -> np.ndarray:
    return np.exp(2 * frames.cepstrum[span] @ cosine_basis()).mean(axis=1)


def track_pitch(samples: np.ndarray, times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pitch at each time, bridged across unvoiced stretches, and whether it is voiced."""
    track = parselmouth.Sound(samples, SAMPLE_RATE).to_pitch_ac(
        FRAME_SECONDS, pitch_floor=100, pitch_ceiling=500, silence_threshold=0.02
    )
    found = track.selected_array["frequency"]
    heard = found > 0
    voiced = np.interp(times, track.xs(), heard, left=0, right=0) > 0.5
    if not heard.any():
        return np.full(len(times), REFERENCE_HERTZ), voiced
    return np.exp(np.interp(times, track.xs()[heard], np.log(found[heard]))), voiced


@cache
def cepstrum_fit() -> np.ndarray:
    """Least squares from log amplitudes to a cepstrum, weighing each mel alike."""
    weights = np.sqrt(np.gradient(mel_position(bin_hertz())))
    return weights[:, None] * np.linalg.pinv(cosine_basis() * weights)


def _periodicity(samples: np.ndarray, hertz: np.ndarray) -> np.ndarray:
    """How alike two windows one pitch period apart are, band by band."""
    size = PERIODICITY_WINDOW
    windows = sliding_window_view(np.pad(samples, size).astype(np.float32), size)
    periods = np.round(SAMPLE_RATE / hertz).astype(int)
    starts = np.arange(len(hertz)) * HOP + (HOP + size - periods) // 2
    taper = np.hanning(size).astype(np.float32)
    early, late = rfft(windows[starts] * taper), rfft(windows[starts + periods] * taper)
    edges = np.array(BAND_EDGES[:-1]) * size // SAMPLE_RATE

    def by_band(values: np.ndarray) -> np.ndarray:
        return np.abs(np.add.reduceat(values, edges, axis=1))

    powers = by_band(np.abs(early) ** 2) * by_band(np.abs(late) ** 2)
    return by_band(early * late.conj()) / np.sqrt(powers + 1e-20)
