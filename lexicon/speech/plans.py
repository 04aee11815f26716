"""A plan: what is said, when, and on what pitch. Voices render it, and pages draw it."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from lexicon.phonology import Syllable
from lexicon.speech.frames import FRAME_SECONDS, REFERENCE_HERTZ, Floats
from lexicon.speech.phones import PAUSE, RHYME_KINDS, Phone


@dataclass(frozen=True, eq=False)
class PlannedSyllable:
    """Time is counted in whole frames of 10 ms. `hertz` has a value for each of them."""

    syllable: Syllable
    first_frame: int
    phones: tuple[Phone, ...]
    hertz: np.ndarray

    def __post_init__(self) -> None:
        if len(self.hertz) != self.frames or min(phone.frames for phone in self.phones) < 1:
            raise ValueError("Each phone needs at least one frame, and each frame a pitch")

    @property
    def frames(self) -> int:
        return sum(phone.frames for phone in self.phones)

    @property
    def end_frame(self) -> int:
        return self.first_frame + self.frames

    @property
    def start(self) -> float:
        """In seconds, like `end`."""
        return round(self.first_frame * FRAME_SECONDS, 2)

    @property
    def end(self) -> float:
        return round(self.end_frame * FRAME_SECONDS, 2)

    def pitch_curve(self, points: int = 8) -> list[tuple[float, float]]:
        """Seconds and hertz at even steps through the rhyme, where the tone is heard."""
        rhyme = rhyme_span(self.phones)
        places = np.linspace(rhyme.start, rhyme.stop - 1, points)
        seconds = (self.first_frame + places + 0.5) * FRAME_SECONDS
        hertz = np.interp(places, np.arange(self.frames), self.hertz)
        return list(zip(seconds.round(3).tolist(), hertz.round(1).tolist(), strict=True))


@dataclass(frozen=True, eq=False)
class Plan:
    """Syllables in order of time. Any frames between and around them are pauses."""

    syllables: tuple[PlannedSyllable, ...]
    frames: int

    def __post_init__(self) -> None:
        ends = [0, *(syllable.end_frame for syllable in self.syllables)]
        starts = [*(syllable.first_frame for syllable in self.syllables), self.frames]
        if any(end > start for end, start in zip(ends, starts, strict=True)):
            raise ValueError("Syllables must be in order, apart, and within the plan")

    @property
    def duration(self) -> float:
        return round(self.frames * FRAME_SECONDS, 2)

    def phones(self) -> list[Phone]:
        """Every phone from the first frame to the last, pauses included."""
        phones, reached = [], 0
        for syllable in self.syllables:
            phones += [Phone(PAUSE, syllable.first_frame - reached), *syllable.phones]
            reached = syllable.end_frame
        phones.append(Phone(PAUSE, self.frames - reached))
        return [phone for phone in phones if phone.frames]

    def hertz(self) -> Floats:
        """The pitch of every frame. A pause holds the pitch before it."""
        hertz = np.full(self.frames, REFERENCE_HERTZ, np.float32)
        next_starts = [*(syllable.first_frame for syllable in self.syllables[1:]), self.frames]
        for syllable, next_start in zip(self.syllables, next_starts, strict=False):
            hertz[syllable.first_frame : syllable.end_frame] = syllable.hertz
            hertz[syllable.end_frame : next_start] = syllable.hertz[-1]
        return hertz


class Voice(Protocol):
    @property
    def version(self) -> str:
        """Changes whenever the same request would sound different."""

    def render(self, plan: Plan) -> Floats:
        """Samples at `SAMPLE_RATE`, exactly as long as the plan."""


def rhyme_span(phones: tuple[Phone, ...]) -> slice:
    """The frames of a syllable that carry its tone: from the medial to the end of voicing."""
    start = 0
    for phone in phones:
        if phone.kind in RHYME_KINDS:
            break
        start += phone.frames
    return slice(start, start + sum(phone.frames for phone in phones if phone.kind in RHYME_KINDS))
