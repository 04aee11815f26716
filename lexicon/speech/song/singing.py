"""A song to samples."""

import numpy as np

from lexicon.speech.frames import HOP, Floats
from lexicon.speech.loudness import SPEECH_LEVEL, level
from lexicon.speech.phones import Kind
from lexicon.speech.plans import Plan, Voice, rhyme_span
from lexicon.speech.song.accompaniment import accompany
from lexicon.speech.song.phrasing import plan_song
from lexicon.speech.song.score import Song

EVENNESS = 0.85  # at 1, every moment of every vowel would be equally loud
GAIN_RANGE = (0.5, 5.0)
# In frames of 10 ms.
ATTACK = 2
RELEASE = 7
SMOOTHING = 5


def sing(song: Song, voice: Voice, accompanied: bool = False) -> Floats:
    """`song.duration` seconds of sound, in which beat n falls at `song.seconds(n)`."""
    plan = plan_song(song)
    samples = level(_sustained(voice.render(plan), plan))
    if accompanied:
        samples = level(samples + accompany(song))
    return samples


def _sustained(samples: Floats, plan: Plan) -> Floats:
    """A spoken vowel dies away, and a low one is quiet. A singer keeps them up."""
    frames = samples.reshape(plan.frames, HOP)
    loudness = np.sqrt(_smoothed(np.einsum("ij,ij->i", frames, frames) / HOP))
    wanted = np.clip((SPEECH_LEVEL / np.maximum(loudness, 1e-6)) ** EVENNESS, *GAIN_RANGE)
    gains = np.ones(plan.frames)
    for planned in plan.syllables:
        peak = [phone.kind for phone in planned.phones].index(Kind.VOWEL)
        start = planned.first_frame + sum(phone.frames for phone in planned.phones[:peak])
        length = planned.phones[peak].frames
        held = start + min(ATTACK, length // 3), start + length - 1 - min(RELEASE, length // 3)
        # The rest of the rhyme follows the vowel's edges, and so keeps its own rise and fall.
        rhyme = planned.first_frame + np.arange(planned.frames)[rhyme_span(planned.phones)]
        gains[rhyme] = wanted[np.clip(rhyme, *held)]
    edges = _smoothed(np.append(gains, 1)).astype(np.float32)[:, None]
    ramp = np.arange(HOP, dtype=np.float32) / HOP
    curve = edges[:-1] + np.diff(edges, axis=0) * ramp
    return samples * curve.astype(np.float32, copy=False).reshape(-1)


def _smoothed(values: np.ndarray) -> np.ndarray:
    window = np.hanning(SMOOTHING + 2)[1:-1]
    return np.convolve(values, window / window.sum(), "same")
