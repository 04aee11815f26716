"""The key of a melody, and chords that go with it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lexicon.speech.song.pitches import MAJOR_SCALE
from lexicon.speech.song.score import Note, Song

# Semitones above the tonic, root first, and how readily each chord is chosen.
CHORDS: dict[tuple[int, ...], float] = {
    (0, 4, 7): 0.15,  # I
    (7, 11, 2): 0.1,  # V
    (5, 9, 0): 0.08,  # IV
    (9, 0, 4): 0.05,  # vi
    (2, 5, 9): 0.0,  # ii
    (4, 7, 11): -0.05,  # iii
}
# How much each degree speaks for a key. Taiwanese tunes are often pentatonic, with no 4 or 7.
DEGREE_WEIGHTS = dict(zip(MAJOR_SCALE, (1.2, 1, 1.1, 0.7, 1.1, 1, 0.6), strict=True))
FINAL_WEIGHTS = {0: 0.15, 9: 0.05}  # a tune ends on 1, or in the minor on 6
STRONG_BEAT = 1.5  # the weight of the note that sounds when the chord is struck


class Chord(NamedTuple):
    start: float
    beats: float
    tones: tuple[int, ...]  # pitch classes, root first


def find_tonic(song: Song) -> int:
    """The pitch class of "1": as the score gives it, or of the major scale that fits best."""
    if song.tonic is not None:
        return song.tonic % 12
    notes = song.notes
    beats = np.bincount([note.pitch % 12 for note in notes], [note.beats for note in notes], 12)
    shares = beats / beats.sum()

    def fit(tonic: int) -> float:
        in_scale = sum(shares[(tonic + step) % 12] * each for step, each in DEGREE_WEIGHTS.items())
        return in_scale + FINAL_WEIGHTS.get((notes[-1].pitch - tonic) % 12, 0)

    return max(range(12), key=fit)


def find_chords(song: Song) -> list[Chord]:
    """One chord a bar, or two in a bar of four. A rest keeps the chord before it."""
    tonic, notes = find_tonic(song), song.notes
    ends = np.array([note.end for note in notes])
    starts = np.array([note.start for note in notes])
    span = 2 if song.bar == 4 else song.bar
    chords = []
    steps = next(iter(CHORDS))
    for start in np.arange(song.pickup, song.beats, span).tolist():
        within = notes[
            np.searchsorted(ends, start, "right") : np.searchsorted(starts, start + span)
        ]
        if within:
            steps = _best_chord(within, start, span, tonic, within[-1] == notes[-1])
        chords.append(Chord(start, span, tuple((tonic + step) % 12 for step in steps)))
    return chords


def _best_chord(
    notes: Sequence[Note], start: float, span: float, tonic: int, is_last: bool
) -> tuple[int, ...]:
    weights = np.zeros(12)
    for note in notes:
        beats = min(note.end, start + span) - max(note.start, start)
        weights[(note.pitch - tonic) % 12] += beats * (STRONG_BEAT if note.start <= start else 1)
    weights /= max(weights.sum(), 1e-9)
    final = (notes[-1].pitch - tonic) % 12 if is_last else None

    def fit(steps: tuple[int, ...]) -> float:
        is_home = steps[0] == final and final in FINAL_WEIGHTS
        return weights[list(steps)].sum() + CHORDS[steps] + is_home

    return max(CHORDS, key=fit)
