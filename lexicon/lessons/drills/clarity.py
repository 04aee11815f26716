"""Listening to the voice itself, so that nobody is asked to hear a difference that it blurs."""

from functools import cache, lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from lexicon.phonology import Syllable, Written
from lexicon.phonology.sandhi import as_typed
from lexicon.phonology.syllable import FINALS
from lexicon.speech import default_voice, plan
from lexicon.speech.frames import HOP

# These endings are never released. All that tells them apart is a bend at the end of the vowel.
UNRELEASED = ("p", "t", "k")
LEAST_DECIBELS = 6.0
FLOOR = 1e-5  # 50 dB below the peak
# Fifteen bands of 250 Hz, from 250 Hz to 4 kHz, where the formants are.
BINS, BANDS = slice(5, 80), 15


@cache
def is_clear(syllable: Syllable) -> bool:
    """Whether the voice says a syllable unlike the same one with another of -p, -t and -k."""
    if syllable.coda not in UNRELEASED:
        return True
    others = [
        Syllable(syllable.initial, syllable.nucleus, coda, syllable.tone)
        for coda in UNRELEASED
        if coda != syllable.coda and syllable.nucleus + coda in FINALS
    ]
    return all(difference(syllable, other) >= LEAST_DECIBELS for other in others)


def difference(one: Syllable, other: Syllable) -> float:
    """How many decibels apart the two spectra are, at the moment when they differ most."""
    mine, theirs = _spectrogram(one), _spectrogram(other)
    shared = min(len(mine), len(theirs))
    return float(np.sqrt(((mine[:shared] - theirs[:shared]) ** 2).mean(axis=1)).max())


@lru_cache(maxsize=512)
def _spectrogram(syllable: Syllable) -> np.ndarray:
    samples = default_voice().render(plan(as_typed([Written(syllable)])))
    frames = sliding_window_view(samples, 2 * HOP)[::HOP] * np.hanning(2 * HOP)
    bins = np.abs(np.fft.rfft(frames))[:, BINS] ** 2
    power = bins.reshape(len(frames), BANDS, -1).mean(axis=2)
    return 10 * np.log10(power + FLOOR * power.max())
