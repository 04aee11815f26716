"""Pitch marks: one for each period of the voice, each at the same point of its cycle."""

import numpy as np

from lexicon.speech.frames import HOP, SAMPLE_RATE, Floats

SEARCH = 0.12  # how far from a period's expected length the next mark is looked for
LEAST_LIKENESS = 0.3  # below this, the next period is no guide to where it starts
MARGIN = 1024


def place_marks(samples: Floats, hertz: np.ndarray, start: int, end: int) -> np.ndarray:
    """Marks from sample `start` to `end`, in fractions of a sample.

    `hertz` is the pitch of each frame; where it is 0, that of the frames around is used.
    The first mark goes on the highest peak, and each next one where the waveform repeats.

    >>> clicks = np.float32(np.arange(480) % 80 == 30)
    >>> place_marks(clicks, np.full(3, 200.0), 0, 480).round().tolist()
    [30.0, 110.0, 190.0, 270.0, 350.0, 430.0]
    """
    voiced = np.flatnonzero(hertz)
    padded = np.pad(samples, MARGIN)
    places = np.arange(start, end + 1)
    periods = np.interp(places, (voiced + 0.5) * HOP, SAMPLE_RATE / hertz[voiced])
    first = float(start + np.abs(samples[start:end]).argmax())
    marks = [first]
    for direction in (-1, 1):
        mark = first
        while True:
            step = direction * periods[int(mark) - start]
            mark += _repeats_after(padded, round(mark) + MARGIN, step)
            if not start <= mark < end:
                break
            marks.append(mark)
    return np.sort(marks)


def _repeats_after(samples: Floats, at: int, expected: float) -> float:
    """The distance, near `expected`, at which the period around `at` comes again."""
    half, reach = round(abs(expected) / 2), round(abs(expected) * SEARCH) + 1
    period = samples[at - half : at + half]
    centre = at + round(expected)
    around = samples[centre - reach - half : centre + reach + half]
    energies = np.convolve(around * around, np.ones(2 * half, np.float32), "valid")
    likeness = np.correlate(around, period) / np.sqrt(energies * (period @ period) + 1e-20)
    best = int(likeness.argmax())
    if best in (0, 2 * reach) or likeness[best] < LEAST_LIKENESS:
        return expected
    before, top, after = likeness[best - 1 : best + 2].tolist()
    between = (before - after) / min(before - 2 * top + after, -1e-9) / 2
    return round(expected) + best - reach + between
