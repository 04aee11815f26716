"""The tones, named by shape because Tâi-lô and ForPA number them differently."""

from enum import Enum


class Tone(Enum):
    """A tone. The value is its Tâi-lô number, except for LOW_STOP, which has none of its own."""

    NEUTRAL = 0
    HIGH_LEVEL = 1
    HIGH_FALLING = 2
    LOW_FALLING = 3
    MID_STOP = 4
    RISING = 5
    LOW_RISING = 6  # written only in some dialects
    MID_LEVEL = 7
    HIGH_STOP = 8
    HIGH_RISING = 9
    LOW_STOP = 10  # heard only after sandhi

    __hash__ = object.__hash__  # Enum's own is slow, and tones are keys everywhere

    @property
    def tailo_number(self) -> int:
        return (Tone.MID_STOP if self is Tone.LOW_STOP else self).value

    @property
    def forpa_number(self) -> int:
        return FORPA_NUMBERS[self]

    @property
    def chao(self) -> str:
        """Pitch from 1 (low) to 5 (high), at the start and the end. Empty for the neutral tone."""
        return CHAO_LEVELS[self]


FORPA_NUMBERS = {
    Tone.NEUTRAL: 0,
    Tone.HIGH_LEVEL: 1,
    Tone.MID_LEVEL: 2,
    Tone.LOW_FALLING: 3,
    Tone.HIGH_FALLING: 4,
    Tone.RISING: 5,
    Tone.HIGH_STOP: 6,
    Tone.MID_STOP: 7,
    Tone.LOW_STOP: 8,
    Tone.HIGH_RISING: 9,
    # ForPA has no digit for this one. Its 6 is otherwise found only on stops, so it is free here.
    Tone.LOW_RISING: 6,
}

CHAO_LEVELS = {
    Tone.NEUTRAL: "",
    Tone.HIGH_LEVEL: "44",
    Tone.HIGH_FALLING: "53",
    Tone.LOW_FALLING: "21",
    Tone.MID_STOP: "32",
    Tone.RISING: "24",
    Tone.LOW_RISING: "23",
    Tone.MID_LEVEL: "33",
    Tone.HIGH_STOP: "4",
    Tone.HIGH_RISING: "35",
    Tone.LOW_STOP: "2",
}

# Which tones a syllable can carry depends on whether it ends in -p, -t, -k or -h.
STOP_TONES = (Tone.MID_STOP, Tone.HIGH_STOP, Tone.LOW_STOP, Tone.HIGH_RISING, Tone.NEUTRAL)
OPEN_TONES = (
    Tone.HIGH_LEVEL,
    Tone.HIGH_FALLING,
    Tone.LOW_FALLING,
    Tone.RISING,
    Tone.LOW_RISING,
    Tone.MID_LEVEL,
    Tone.HIGH_RISING,
    Tone.NEUTRAL,
)
