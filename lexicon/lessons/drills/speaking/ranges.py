"""A speaker's own range, so that a bass and a child are judged alike."""

from functools import cache
from typing import NamedTuple

import numpy as np

from lexicon.errors import InputError
from lexicon.phonology import Break, Rule, Spoken, Syllable
from lexicon.speech import PlannedSyllable, plan
from lexicon.speech.frames import Floats, to_hertz, to_semitones

from ..sounds import LONG_TONES
from .hearing import speech_pitch

SHORTEST_FRAMES = 60
# The lowest pitches are left out of the span, since many voices creak there.
SPAN_PERCENTILES = (20, 90)
# A learner who cannot yet make the tones should not have a monotone stretched to fit them.
STRETCH_LIMITS = (0.55, 1.4)


class VoiceRange(NamedTuple):
    """`middle` is the median pitch in hertz, and `span` the usual spread in semitones."""

    middle: float
    span: float

    @classmethod
    def of(cls, semitones: np.ndarray) -> "VoiceRange":
        low, middle, high = np.nanpercentile(
            semitones, [SPAN_PERCENTILES[0], 50, SPAN_PERCENTILES[1]]
        )
        return cls(round(float(to_hertz(middle)), 1), round(float(high - low), 2))

    def to_model(self, semitones: np.ndarray) -> np.ndarray:
        """This speaker's pitches, moved and scaled to where the model would say them."""
        return model_range()._centre + (semitones - self._centre) / self._stretch

    def from_model(self, semitones: np.ndarray) -> np.ndarray:
        return self._centre + (semitones - model_range()._centre) * self._stretch

    @property
    def _centre(self) -> float:
        return float(to_semitones(np.array(self.middle)))

    @property
    def _stretch(self) -> float:
        return float(np.clip(self.span / model_range().span, *STRETCH_LIMITS))


def range_phrase() -> list[Spoken]:
    """What a learner repeats to set the range: a, in each of the five long tones."""
    syllables = [Syllable("", "a", "", tone) for tone in LONG_TONES]
    return [Spoken(syllable, syllable, Rule.AS_TYPED, Break.SENTENCE) for syllable in syllables]


def measure_range(samples: Floats) -> VoiceRange:
    """The range of somebody who is saying `range_phrase`."""
    semitones = speech_pitch(samples)
    if np.count_nonzero(~np.isnan(semitones)) < SHORTEST_FRAMES:
        raise InputError(
            "that was too short to find your range: say all five tones, slowly",
            "太短了，量不出音域。請慢慢唸完五個聲調",
        )
    return VoiceRange.of(semitones)


@cache
def model_range() -> VoiceRange:
    return VoiceRange.of(np.concatenate([*map(voiced_pitch, plan(range_phrase()).syllables)]))


def voiced_pitch(syllable: PlannedSyllable) -> np.ndarray:
    """The semitones of a planned syllable's voiced frames."""
    return to_semitones(syllable.hertz[voiced_frames(syllable)])


def voiced_frames(syllable: PlannedSyllable) -> np.ndarray:
    phones = syllable.phones
    return np.repeat([phone.voiced for phone in phones], [phone.frames for phone in phones])
