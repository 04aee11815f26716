"""Names of notes, and their MIDI numbers."""

import re

LETTERS = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}
MAJOR_SCALE = tuple(LETTERS.values())
ACCIDENTALS = {"": 0, "#": 1, "♯": 1, "b": -1, "♭": -1}
NAMES = ("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B")
SINGABLE = range(36, 85)  # C2 to C6
_NOTE = re.compile("([A-Ga-g])([#♯b♭]?)([0-9])")


def parse_pitch(name: str) -> int | None:
    """
    >>> parse_pitch("C4"), parse_pitch("Bb3"), parse_pitch("H4")
    (60, 58, None)
    """
    if not (match := _NOTE.fullmatch(name)):
        return None
    letter, accidental, octave = match.groups()
    return 12 * (int(octave) + 1) + LETTERS[letter.upper()] + ACCIDENTALS[accidental]


def pitch_name(pitch: int) -> str:
    """
    >>> pitch_name(66)
    'F#4'
    """
    return f"{NAMES[pitch % 12]}{pitch // 12 - 1}"


def hertz_of(pitch: float) -> float:
    return 440 * 2 ** ((pitch - 69) / 12)
