"""Pitch is drawn from the spoken tones, so the voice says exactly the tone that the page shows."""

from collections.abc import Sequence

import numpy as np

from lexicon.phonology import Tone
from lexicon.speech.phones import KINDS, VOICED_KINDS
from lexicon.speech.places import Ending, Place
from lexicon.speech.prosody import Prosody

CONTOUR_POINTS = 8
JOIN_FRAMES = 7
SPREADING_FALL = 1.2  # semitones

# Running speech cuts its falls short, and lets the middle tones sag towards the low one.
# A word said alone undoes both: its falls are this many times as deep, and these semitones higher.
CAREFUL_FALL = {Tone.HIGH_FALLING: 1.6, Tone.LOW_FALLING: 1.1}
CAREFUL_LIFT = {Tone.MID_LEVEL: 1.8, Tone.MID_STOP: 1.4, Tone.RISING: 1.0}
LOWEST_SEMITONE = -9.0

# The corpus has too few of these to fit, so each glides from one level tone's pitch to another's.
GLIDES = {
    Tone.HIGH_RISING: (Tone.MID_LEVEL, Tone.HIGH_LEVEL),
    Tone.LOW_RISING: (Tone.LOW_FALLING, Tone.MID_LEVEL),
}
_GLIDE = np.array([0, 0, 0.1, 0.3, 0.55, 0.8, 1, 1.1])


def word_causes(place: Place) -> list[str]:
    """What bears on a contour in a word said alone, where neighbours leave each other be."""
    tone = place.tone.name
    # A rise is heard only at the end of a group, unless the tones were typed as spoken.
    is_kept = place.ends is not Ending.NOTHING or place.tone is Tone.RISING
    role = "last" if place.is_last else "kept" if is_kept else "changed"
    return [tone, f"{tone} {role}", f"onset {_onset(place)}"]


def sentence_causes(place: Place) -> list[str]:
    """In a sentence, tones lean on each other, and pitch falls along and across the clauses."""
    tone = place.tone.name
    return [
        *word_causes(place),
        f"{_name(place.tone_before)} then {tone}",
        f"{tone} before {_name(place.tone_after)}",
        f"onset {_onset(place)} after {_name(place.tone_before)}",
        f"{tone} ending {place.ends}",
        f"{tone} in part {min(place.from_start // 3, 3)}",
        f"{min(place.from_start, 12)} from the start",
        f"{min(place.to_end, 8)} from the end",
        f"clause {min(place.clause, 3)}",
    ]


def contours(places: Sequence[Place], prosody: Prosody, care: float) -> list[np.ndarray]:
    """For each syllable, semitones at even steps through its rhyme."""
    drawn: list[np.ndarray] = []
    for place in places:
        if drawn and place.tone is not place.syllable.tone:  # a high or mid spreading neutral
            drawn.append(drawn[-1][-2] - np.linspace(0, SPREADING_FALL, CONTOUR_POINTS))
        else:
            drawn.append(_contour(place, prosody, care))
    return drawn


def _contour(place: Place, prosody: Prosody, care: float) -> np.ndarray:
    if place.tone in GLIDES:
        start, end = (_contour(place._replace(tone=t), prosody, care) for t in GLIDES[place.tone])
        return start[2] + (end[-3] - start[2]) * _GLIDE
    in_sentence = prosody.sentence_pitch.total(sentence_causes(place))
    alone = _said_with_care(prosody.word_pitch.total(word_causes(place)), place.tone)
    return in_sentence + care * (alone - in_sentence)


def _said_with_care(semitones: np.ndarray, tone: Tone) -> np.ndarray:
    if tone in CAREFUL_FALL:
        peak = semitones.argmax()
        fall = np.minimum.accumulate(semitones[peak:]) - semitones[peak]
        semitones = np.append(semitones[:peak], semitones[peak] + fall * CAREFUL_FALL[tone])
    return np.maximum(semitones + CAREFUL_LIFT.get(tone, 0), LOWEST_SEMITONE)


def join(drawn: Sequence[np.ndarray], rhymes: Sequence[slice], frames: int) -> np.ndarray:
    """One smooth line of semitones through syllables that have no pause between them."""
    places = [np.linspace(rhyme.start, rhyme.stop - 1, CONTOUR_POINTS) for rhyme in rhymes]
    margin = JOIN_FRAMES // 2
    line = np.interp(
        np.arange(-margin, frames + margin), np.concatenate(places), np.concatenate(drawn)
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
