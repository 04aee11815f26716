"""Overlap-add: voiced sound is rebuilt a period at a time, and noise in short pieces."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from lexicon.speech.frames import Floats

GRAIN = 512  # two periods of the lowest voice
BATCH = 128
GAIN_RANGE = (0.25, 4.0)
BURST = 240  # the first 15 ms of a consonant, which are never cut or repeated
NOISE_PIECE = (130, 260)
CROSSFADE = 32


class Pulses(NamedTuple):
    """The periods to be made, all in samples."""

    times: np.ndarray  # where each goes in the output
    periods: np.ndarray  # how long it is there
    sources: np.ndarray  # which moment of the recording it sounds like
    gains: np.ndarray


def add_periods(output: Floats, samples: Floats, marks: np.ndarray, pulses: Pulses) -> None:
    """Add a windowed period of `samples` to `output` at each pulse.

    The spacing of the pulses is the new pitch. What is inside a period is not touched,
    so the formants stay where they were.
    """
    padded = np.pad(samples, GRAIN)
    for first in range(0, len(pulses.times), BATCH):
        batch = Pulses(*(column[first : first + BATCH] for column in pulses))
        starts = batch.times.astype(int) - GRAIN // 2
        for start, grain in zip(starts.tolist(), _grains(padded, marks, batch), strict=True):
            add_at(output, start, grain)


def add_at(output: Floats, start: int, piece: np.ndarray) -> None:
    """Add as much of `piece` as falls inside `output`."""
    inside = piece[max(0, -start) : max(0, len(output) - start)]
    output[max(0, start) : max(0, start) + len(inside)] += inside


def stretch_noise(noise: Floats, length: int) -> Floats:
    """Noise at a new length, with its spectrum and its opening burst as they were.

    Pieces of uneven length are used, and repeats are played backwards, since noise
    that repeats regularly is heard as a pitch.

    >>> len(stretch_noise(np.ones(800, np.float32), 2000))
    2000
    """
    steps = np.random.default_rng(0).integers(*NOISE_PIECE, length // NOISE_PIECE[0])
    cuts = BURST + np.cumsum([0, *steps])
    edges = [0, *cuts[cuts < length - 2 * CROSSFADE].tolist(), length]
    padded = np.pad(noise, (0, max(0, 2 * BURST - len(noise)) + CROSSFADE), mode="reflect")
    output = np.zeros(length + CROSSFADE, np.float32)
    rise = np.sin(np.linspace(0, np.pi / 2, CROSSFADE))
    for number, (start, end) in enumerate(pairwise(edges)):
        size = end - start + CROSSFADE
        source = round(np.interp(start, [0, BURST, length + 1], [0, BURST, len(noise)]))
        source = min(source, len(padded) - size)
        piece = padded[source : source + size].copy()
        if number % 2 and length > len(noise):
            piece = piece[::-1]
        if number:
            piece[:CROSSFADE] *= rise
        piece[-CROSSFADE:] *= rise[::-1]
        output[start : start + size] += piece
    output[:length][-CROSSFADE:] *= rise[::-1][-length:]
    return output[:length]


def _grains(padded: Floats, marks: np.ndarray, pulses: Pulses) -> np.ndarray:
    """Each pulse is a blend of the two nearest periods, so a stretched vowel moves smoothly."""
    place = np.interp(pulses.sources, marks, np.arange(len(marks)))
    earlier = np.minimum(place.astype(int), len(marks) - 2)
    old_periods = np.minimum(np.diff(marks)[earlier], GRAIN // 2 - 2)[:, None]
    new_periods = pulses.periods[:, None]
    offsets = np.arange(GRAIN) - GRAIN // 2
    # A window longer than two new periods would let the old pitch through.
    window = _hann(offsets / np.minimum(old_periods, new_periods))
    whole_window = _hann(offsets / old_periods)
    radians = 2 * np.pi * np.fft.rfftfreq(GRAIN)
    spectra = np.zeros((len(place), len(radians)), np.complex64)
    old_power = np.zeros(len(place))
    for mark, share in ((earlier, 1 - place + earlier), (earlier + 1, place - earlier)):
        centres = marks[mark].round()
        cut = padded[GRAIN + centres.astype(int)[:, None] + offsets]
        delays = pulses.times % 1 - (marks[mark] - centres)
        turns = _turns(-np.outer(delays, radians))
        spectra += np.fft.rfft(cut * window) * turns * share[:, None].astype(np.float32)
        old_power += share * np.sum(cut * cut * whole_window, axis=1) / old_periods[:, 0]
    # Overlapping grains add or cancel, depending on the new period. Keep the power as it was.
    overlap = 1 + 2 * np.cos((new_periods * radians).astype(np.float32))
    new_power = np.sum(np.abs(spectra) ** 2 * overlap, axis=1) * 2 / GRAIN / pulses.periods
    gains = np.clip(np.sqrt(old_power / np.maximum(new_power, 1e-12)), *GAIN_RANGE)
    return np.fft.irfft(spectra) * (gains * pulses.gains)[:, None].astype(np.float32)


def _hann(positions: np.ndarray) -> Floats:
    return np.cos(np.clip(positions, -1, 1).astype(np.float32) * np.float32(np.pi / 2)) ** 2


def _turns(angles: np.ndarray) -> np.ndarray:
    """exp(i * angles), from real sines and cosines, which numpy computes much faster."""
    angles = angles.astype(np.float32)
    return np.cos(angles) + 1j * np.sin(angles)
