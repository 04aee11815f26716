"""The pitch of a recording, by autocorrelation.

Each frame offers a few candidate periods, and the path through them that is most periodic and
jumps least is the pitch (Boersma's method, 1993).
"""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from lexicon.speech.frames import HOP, SAMPLE_RATE, Floats

LOWEST_HERTZ = 65.0
HIGHEST_HERTZ = 650.0
WINDOW = 720  # three periods of the lowest pitch
FFT_SIZE = 1024
OVERSAMPLING = 2  # a bright voice has peaks narrower than a sample
BATCH = 256
CANDIDATES = 6

# What a path gains or pays, in units of correlation.
UNVOICED_STRENGTH = 0.45
QUIET_SHARE = 0.03  # of the loudest peak: below this a frame is taken for silence
OCTAVE_BONUS = 0.015  # whatever repeats every period also repeats every two
OCTAVE_JUMP_COST = 0.5
VOICING_CHANGE_COST = 0.14


def track_pitch(samples: Floats) -> Floats:
    """The pitch in hertz of every 10 ms frame, and 0 where there is no voice.

    >>> hum = np.sin(2 * np.pi * 200 * np.arange(8000) / SAMPLE_RATE).astype(np.float32)
    >>> round(float(track_pitch(hum)[25])), float(track_pitch(0 * hum).max())
    (200, 0.0)
    """
    count = -(-len(samples) // HOP)
    if not np.any(samples):
        return np.zeros(count, np.float32)
    padded = np.pad(samples - samples.mean(), ((WINDOW - HOP) // 2, WINDOW))
    frames = sliding_window_view(padded, WINDOW)[::HOP][:count]
    found = [_candidates(frames[start : start + BATCH]) for start in range(0, count, BATCH)]
    hertz = np.concatenate([hertz for hertz, _ in found])
    strengths = np.concatenate([strengths for _, strengths in found])
    hertz = np.column_stack([np.zeros(count), hertz])
    strengths = np.column_stack([_unvoiced_strengths(frames), strengths])
    return hertz[np.arange(count), _best_path(hertz, strengths)].astype(np.float32)


def voiced_stretches(hertz: np.ndarray) -> list[tuple[int, int]]:
    """The first frame of each run of voice, and the frame after its last.

    >>> voiced_stretches(np.array([0, 200, 210, 0, 190]))
    [(1, 3), (4, 5)]
    """
    edges = np.flatnonzero(np.diff(hertz > 0, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def _candidates(frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The pitch and strength of each frame's highest peaks of autocorrelation."""
    window, window_correlation = _window()
    centred = frames - frames.mean(axis=1, keepdims=True)
    correlation = _autocorrelation(centred * window) / window_correlation
    before, at, after = correlation[:, :-2], correlation[:, 1:-1], correlation[:, 2:]
    is_peak = (at > before) & (at >= after)
    # A parabola through three points finds the top between them.
    shift = np.where(is_peak, (before - after) / np.minimum(before - 2 * at + after, -1e-9) / 2, 0)
    heights = at - (before - after) * shift / 4
    hertz = SAMPLE_RATE * OVERSAMPLING / (np.arange(1, at.shape[1] + 1) + shift)
    # Only a sudden change of loudness gives more than 1, and that is no sign of voice.
    heights = np.minimum(heights, 1 / np.maximum(heights, 1))
    strengths = heights + OCTAVE_BONUS * np.log2(hertz / HIGHEST_HERTZ)
    strengths[~is_peak | (hertz > HIGHEST_HERTZ)] = -np.inf
    best = np.argpartition(-strengths, CANDIDATES, axis=1)[:, :CANDIDATES]
    return np.take_along_axis(hertz, best, 1), np.take_along_axis(strengths, best, 1)


def _autocorrelation(frames: np.ndarray) -> np.ndarray:
    power = np.abs(np.fft.rfft(frames, FFT_SIZE)) ** 2
    longest_lag = int(SAMPLE_RATE * OVERSAMPLING / LOWEST_HERTZ)
    lags = np.fft.irfft(power, FFT_SIZE * OVERSAMPLING)[..., :longest_lag]
    return lags / np.maximum(lags[..., :1], 1e-20)


@cache
def _window() -> tuple[np.ndarray, np.ndarray]:
    window = np.hanning(WINDOW).astype(np.float32)
    return window, _autocorrelation(window)


def _unvoiced_strengths(frames: np.ndarray) -> np.ndarray:
    middles = frames[:, WINDOW // 2 - HOP * 3 // 4 : WINDOW // 2 + HOP * 3 // 4]
    peaks = np.ptp(middles, axis=1)
    loudness = peaks / max(peaks.max(), 1e-9)
    return UNVOICED_STRENGTH + np.maximum(0, 2 - loudness * (1 + UNVOICED_STRENGTH) / QUIET_SHARE)


def _best_path(hertz: np.ndarray, strengths: np.ndarray) -> np.ndarray:
    """Viterbi's search. Each frame's first candidate is "unvoiced"."""
    octaves = np.log2(np.maximum(hertz, 1))
    costs = OCTAVE_JUMP_COST * np.abs(octaves[1:, :, None] - octaves[:-1, None, :])
    costs[:, 0, 1:] = costs[:, 1:, 0] = VOICING_CHANGE_COST
    came_from = np.zeros(hertz.shape, int)
    totals = strengths[0]
    for frame, cost in enumerate(costs, start=1):
        options = totals - cost
        came_from[frame] = options.argmax(axis=1)
        totals = options.max(axis=1) + strengths[frame]
    path = np.full(len(hertz), totals.argmax())
    for frame in range(len(hertz) - 1, 0, -1):
        path[frame - 1] = came_from[frame, path[frame]]
    return path
