"""A plucked accompaniment: a bass note for each chord, and its tones in turn above it."""

from functools import lru_cache

import numpy as np

from lexicon.speech.frames import SAMPLE_RATE, Floats
from lexicon.speech.loudness import SPEECH_LEVEL
from lexicon.speech.song.harmony import Chord, find_chords
from lexicon.speech.song.pitches import hertz_of
from lexicon.speech.song.score import MARGIN_SECONDS, Song

LEVEL = 0.3 * SPEECH_LEVEL  # about 10 dB under the voice
LOWEST_BASS = 41  # F2
LOWEST_CHORD_TONE = 53  # F3
BROKEN_CHORD = (2, 1, 2)  # the fifth, the third and the fifth again
QUICKEST_SECONDS = 0.22  # between plucks: a fast song gets one a beat instead of two
RING_SECONDS = 2.5
DAMPING = round(MARGIN_SECONDS * SAMPLE_RATE)
HARMONICS = 10


def accompany(song: Song) -> Floats:
    """As many samples as the voice has, and in time with it."""
    length = round(song.duration * SAMPLE_RATE)
    samples = np.zeros(length + DAMPING, np.float32)
    for chord in find_chords(song):
        end = _sample(song, chord.start + chord.beats)
        for beat, pitch, strength in _plucks(song, chord):
            start = _sample(song, beat)
            string = _string(pitch)[: end - start + DAMPING] * np.float32(strength)
            string[-DAMPING:] *= np.linspace(1, 0, DAMPING, dtype=np.float32)
            samples[start : start + len(string)] += string
    sounding = samples[samples != 0]
    if len(sounding):
        samples *= LEVEL / np.sqrt(np.mean(sounding**2))
    return samples[:length]


def _plucks(song: Song, chord: Chord) -> list[tuple[float, int, float]]:
    """The beat, pitch and strength of each pluck. The last chord is struck once, and rings."""
    upper = [_from(LOWEST_CHORD_TONE, tone) for tone in chord.tones]
    plucks = [(chord.start, _from(LOWEST_BASS, chord.tones[0]), 1.0), (chord.start, upper[0], 0.4)]
    if chord.start + chord.beats >= song.beats:
        return plucks + [(chord.start, pitch, 0.4) for pitch in upper[1:]]
    half_beat = song.seconds(chord.start + 0.5) - song.seconds(chord.start)
    step = 0.5 if half_beat >= QUICKEST_SECONDS else 1
    for number, offset in enumerate(np.arange(step, chord.beats, step).tolist()):
        plucks.append((chord.start + offset, upper[BROKEN_CHORD[number % len(BROKEN_CHORD)]], 0.6))
    return plucks


def _from(lowest: int, pitch_class: int) -> int:
    return lowest + (pitch_class - lowest) % 12


def _sample(song: Song, beat: float) -> int:
    return round(song.seconds(beat) * SAMPLE_RATE)


@lru_cache(maxsize=24)
def _string(pitch: int) -> Floats:
    """A plucked string: the higher a harmonic, the weaker it starts and the sooner it dies."""
    seconds = np.arange(int(RING_SECONDS * SAMPLE_RATE)) / SAMPLE_RATE
    harmonics = np.arange(1, HARMONICS + 1)[:, None]
    waves = np.sin(2 * np.pi * hertz_of(pitch) * harmonics * seconds)
    string = np.sum(waves * np.exp(-seconds * (1.2 + 0.8 * harmonics)) / harmonics**1.2, axis=0)
    return (string * np.minimum(seconds / 0.004, 1)).astype(np.float32)
