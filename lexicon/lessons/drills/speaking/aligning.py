"""Finding the syllables of a recorded word, by warping it onto the model saying the same word."""

from functools import cache
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from lexicon.speech import Plan, default_voice
from lexicon.speech.frames import FFT_SIZE, HOP, Floats, bin_hertz, mel_position

from .ranges import voiced_frames

BANDS = 20
# Only the broad shape of the spectrum is compared, since its detail differs between speakers.
COEFFICIENTS = 7
# What loudness and voicing count for, beside one coefficient.
LOUDNESS_WEIGHT = 1.5
VOICING_WEIGHT = 2.5
# The cost of moving on by 0, 1, 2, 3 or 4 of the model's frames in one of the learner's.
STEP_COSTS = (0.3, 0.0, 0.6, 1.5, 3.0)


def syllable_spans(samples: Floats, is_voiced: np.ndarray, model: Plan) -> list[slice]:
    """The frames of the recording that belong to each syllable of the plan."""
    start, end = _extent(is_voiced)
    if len(model.syllables) == 1:
        return [slice(start, end)]
    model_voiced = np.zeros(model.frames, bool)
    for syllable in model.syllables:
        model_voiced[syllable.first_frame : syllable.end_frame] = voiced_frames(syllable)
    theirs = _features(default_voice().render(model), model_voiced)
    path = _warp(_features(samples, is_voiced), theirs) + _extent(model_voiced)[0]
    inner = np.searchsorted(path, [syllable.first_frame for syllable in model.syllables[1:]])
    edges = [start, *(start + inner).tolist(), end]
    return [slice(*pair) for pair in pairwise(edges)]


def _extent(is_voiced: np.ndarray) -> tuple[int, int]:
    frames = np.flatnonzero(is_voiced)
    return int(frames[0]), int(frames[-1]) + 1


def _features(samples: Floats, is_voiced: np.ndarray) -> np.ndarray:
    """A row for each frame from the first voiced one to the last."""
    spoken = slice(*_extent(is_voiced))
    padded = np.pad(samples, ((FFT_SIZE - HOP) // 2, FFT_SIZE))
    frames = sliding_window_view(padded, FFT_SIZE)[::HOP][spoken] * np.hanning(FFT_SIZE)
    bands = np.abs(np.fft.rfft(frames)) ** 2 @ _mel_bands()
    cosines = np.cos(np.pi * np.outer(np.arange(BANDS) + 0.5, np.arange(COEFFICIENTS)) / BANDS)
    cepstra = np.log(bands + bands.max() * 1e-5 + 1e-12) @ cosines
    scaled = (cepstra - cepstra.mean(axis=0)) / (cepstra.std(axis=0) + 1e-6)
    scaled[:, 0] *= LOUDNESS_WEIGHT
    return np.column_stack([scaled, VOICING_WEIGHT * is_voiced[spoken]])


@cache
def _mel_bands() -> np.ndarray:
    places = mel_position(bin_hertz())[:, None] * (BANDS + 1)
    return np.maximum(0, 1 - np.abs(places - np.arange(1, BANDS + 1)))


def _warp(mine: np.ndarray, theirs: np.ndarray) -> np.ndarray:
    """For each of my frames, the frame of theirs on the cheapest path that never goes back."""
    costs = np.linalg.norm(mine[:, None] - theirs[None], axis=2)
    totals = np.full(len(theirs), np.inf)
    totals[0] = 0
    steps = np.zeros(costs.shape, int)
    for frame in range(1, len(mine)):
        arriving = np.array(
            [
                np.pad(totals, (step, 0), constant_values=np.inf)[: len(totals)] + cost
                for step, cost in enumerate(STEP_COSTS)
            ]
        )
        steps[frame] = arriving.argmin(axis=0)
        totals = arriving.min(axis=0) + costs[frame]
    # A recording that is far too short cannot reach the end, and stops as near to it as it can.
    path = np.full(len(mine), np.flatnonzero(np.isfinite(totals))[-1])
    for frame in range(len(mine) - 1, 0, -1):
        path[frame - 1] = path[frame] - steps[frame, path[frame]]
    return path
