"""One loudness for every clip, with no clipping."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from lexicon.speech.frames import HOP, Floats

SPEECH_LEVEL = 0.14  # RMS, about -17 dB from full scale
CEILING = 0.95
_SILENCE = 1e-10
_GATE = 0.03  # frames with less than this share of the loud ones' power are not counted


def level(samples: Floats) -> Floats:
    """The samples at the common loudness, with any peak eased below the ceiling."""
    whole = np.zeros((-(-len(samples) // HOP), HOP), np.float32)
    whole.reshape(-1)[: len(samples)] = samples
    power = np.einsum("ij,ij->i", whole, whole) / HOP
    if not (power > _SILENCE).any():
        return samples
    speech = power[power >= _GATE * np.percentile(power[power > _SILENCE], 95)]
    whole *= np.float32(SPEECH_LEVEL / np.sqrt(speech.mean()))
    _limit(whole)
    return whole.reshape(-1)[: len(samples)]


def _limit(frames: Floats) -> None:
    """Turn down the frames around a peak, along a ramp so that nothing clicks."""
    peaks = np.maximum(frames.max(axis=1), -frames.min(axis=1))
    allowed = np.pad(CEILING / np.maximum(peaks, CEILING), 2, constant_values=1)
    at_edges = sliding_window_view(allowed, 4).min(axis=1)
    for frame in np.flatnonzero(np.minimum(at_edges[:-1], at_edges[1:]) < 1):
        frames[frame] *= np.linspace(at_edges[frame], at_edges[frame + 1], HOP, dtype=np.float32)
