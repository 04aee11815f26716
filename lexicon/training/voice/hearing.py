"""A stand-in for a listener: wav2vec2's middle layer, compared by dynamic time warping."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from transformers import Wav2Vec2Model

from lexicon.speech.frames import SAMPLE_RATE, to_semitones
from lexicon.training.voice.features import track_pitch

MODEL = "facebook/wav2vec2-base-960h"
LAYERS = 6
STEP = 320  # samples to each of its frames
MARGIN = 5  # frames of near silence around a word
DITHER = 3e-3  # so that digital silence and a room's hiss are heard alike


class Impression(NamedTuple):
    sounds: np.ndarray  # one vector a frame
    semitones: np.ndarray  # NaN where unvoiced


class Ear:
    def __init__(self) -> None:
        self._model = Wav2Vec2Model.from_pretrained(MODEL, num_hidden_layers=LAYERS).eval()

    def hear(self, samples: np.ndarray) -> Impression:
        power = np.convolve(np.square(samples), np.ones(STEP), "same")
        first, *_, last = np.flatnonzero(power > power.max() / 1000)
        word = np.pad(samples[first : last + 1].astype(float), MARGIN * STEP)
        word = word / word.std() + np.random.default_rng(0).normal(0, DITHER, len(word))
        with torch.inference_mode():
            states = self._model(torch.from_numpy(word).float()[None]).last_hidden_state[0]
        frames = np.arange(MARGIN - 1, len(states) - MARGIN + 2)
        hertz, voiced = track_pitch(word, (frames + 0.6) * STEP / SAMPLE_RATE)
        semitones = np.where(voiced, to_semitones(hertz), np.nan)
        return Impression(states.float().numpy()[frames], semitones)


def without_speaker(heard: Sequence[Impression]) -> list[Impression]:
    """Remove what all of one speaker's words share: her mean sound and her median pitch."""
    timbre = np.concatenate([one.sounds for one in heard]).mean(axis=0)
    register = np.nanmedian(np.concatenate([one.semitones for one in heard]))
    centred = (one.sounds - timbre for one in heard)
    return [
        Impression(sounds / np.linalg.norm(sounds, axis=1)[:, None], one.semitones - register)
        for sounds, one in zip(centred, heard, strict=True)
    ]


def distances(word: Impression, others: Sequence[Impression]) -> np.ndarray:
    """The mean cosine distance to each of the others, along the best warping of time."""
    lengths = np.array([len(other.sounds) for other in others])
    totals = _warp(word, others)[-1, lengths, np.arange(len(others))]
    return totals / (lengths + len(word.sounds))


def matched_frames(word: Impression, other: Impression) -> np.ndarray:
    """The pairs of frames on that best warping."""
    totals = _warp(word, [other])[..., 0]
    pairs = [(len(word.sounds), len(other.sounds))]
    while pairs[-1] != (1, 1):
        row, column = pairs[-1]
        steps = [(row - 1, column - 1), (row - 1, column), (row, column - 1)]
        pairs.append(min(steps, key=totals.__getitem__))
    return np.array(pairs) - 1


def _warp(word: Impression, others: Sequence[Impression]) -> np.ndarray:
    """Cumulative costs, by frame of the word, frame of the other, and other."""
    costs = np.ones((len(word.sounds), max(len(o.sounds) for o in others), len(others)), "f4")
    for index, other in enumerate(others):
        costs[:, : len(other.sounds), index] -= word.sounds @ other.sounds.T
    totals = np.full((costs.shape[0] + 1, costs.shape[1] + 1, len(others)), np.inf, "f4")
    totals[0, 0] = 0
    for row, cost in enumerate(costs):
        entering = np.minimum(totals[row, 1:] + cost, totals[row, :-1] + 2 * cost)
        # Steps along the row are a running minimum, once the row's own costs are taken out.
        along = np.cumsum(cost, axis=0)
        totals[row + 1, 1:] = np.minimum.accumulate(entering - along) + along
    return totals
