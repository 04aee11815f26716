"""Pitch is drawn from the spoken tones, so the voice says exactly the tone that the page shows."""

from collections.abc import Sequence

import numpy as np

from lexicon.phonology import Tone
from lexicon.speech.phones import KINDS, VOICED_KINDS
from lexicon.speech.places import Ending, Place
from lexicon.speech.prosody import Prosody

CONTOUR_POINTS = 8
JOIN_FRAMES = 7

# The corpus has too few of these to fit, so each glides from one level tone's pitch to another's.
GLIDES = {
    Tone.HIGH_RISING: (Tone.MID_LEVEL, Tone.HIGH_LEVEL),
    Tone.LOW_RISING: (Tone.LOW_FALLING, Tone.MID_LEVEL),
}
_GLIDE = np.array([0, 0, 0.1, 0.3, 0.55, 0.8, 1, 1.1])


def word_causes(place: Place) -> list[str]:
    """What bears on the contour of a syllable in a word said alone."""
    tone = place.tone.name
    is_last = place.is_last
    return [
        tone,
        f"{tone} {'last' if is_last else 'inside'}",
        f"{tone} {'kept' if place.ends is not Ending.NOTHING else 'changed'} {is_last}",
        f"{_name(place.tone_before)} then {tone}",
        f"{tone} before {_name(place.tone_after)}",
        f"onset {_onset(place)} after {_name(place.tone_before)}",
    ]


def sentence_causes(place: Place) -> list[str]:
    """In a sentence, pitch also falls along each clause, and from one clause to the next."""
    return [
        *word_causes(place),
        f"{place.tone.name} ending {place.ends}",
        f"{place.tone.name} in part {min(place.from_start // 3, 3)}",
        f"{min(place.from_start, 12)} from the start",
        f"{min(place.to_end, 8)} from the end",
        f"clause {min(place.clause, 3)}",
    ]


def contour(place: Place, prosody: Prosody, care: float) -> np.ndarray:
    """Semitones at even steps through the rhyme. `care` is 1 for a word said alone."""
    if place.tone in GLIDES:
        start, end = (contour(place._replace(tone=t), prosody, care) for t in GLIDES[place.tone])
        return start[2] + (end[-3] - start[2]) * _GLIDE
    in_sentence = prosody.sentence_pitch.total(sentence_causes(place))
    alone = prosody.word_pitch.total(word_causes(place))
    return in_sentence + care * (alone - in_sentence)


def join(contours: Sequence[np.ndarray], rhymes: Sequence[slice], frames: int) -> np.ndarray:
    """One smooth line of semitones through syllables that have no pause between them."""
    places = [np.linspace(rhyme.start, rhyme.stop - 1, CONTOUR_POINTS) for rhyme in rhymes]
    margin = JOIN_FRAMES // 2
    line = np.interp(
        np.arange(-margin, frames + margin), np.concatenate(places), np.concatenate(contours)
    )
    window = np.hanning(JOIN_FRAMES + 2)[1:-1]
    return np.convolve(line, window / window.sum(), "valid")


def _name(tone: Tone | None) -> str:
    if tone is None:
        return "pause"
    return {Tone.LOW_RISING: Tone.RISING}.get(tone, tone).name


def _onset(place: Place) -> str:
    initial = place.syllable.initial
    if not initial:
        return "none"
    return "voiced" if KINDS[initial] in VOICED_KINDS else "voiceless"
