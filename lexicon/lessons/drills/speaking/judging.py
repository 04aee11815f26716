"""Which tone each syllable of a recording is nearest, and the recording in the right tones."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lexicon.phonology import Spoken, Tone
from lexicon.speech import plan
from lexicon.speech.frames import Floats, to_hertz
from lexicon.speech.pitch_tracking import track_pitch
from lexicon.speech.psola import repitch

from ..sounds import CLOSE_TONES, written_tones
from .aligning import syllable_spans
from .hearing import SHORTEST_FRAMES, frame_levels, one_syllable, one_utterance, speech_pitch
from .ranges import VoiceRange, model_range, voiced_pitch

POINTS = 10
# The edges of a syllable are bent by its consonants, so only this much of it is compared.
COMPARED = (0.1, 0.9)
# A fall often ends in creak, which has no pitch. So a contour may match a tone's first part.
SHARES_SAID = (1.0, 0.8)
# People say a tone more or less boldly than the model does, and a little higher or lower.
BOLDNESS = (0.7, 1.0, 1.4)
HEIGHT_WEIGHT = 0.7
# Distances are in semitones of the model's voice.
CLOSE_CALL = 0.5
FAR = 3.0
# These differ mostly in height, which cannot be judged until the speaker's range is known.
SAME_SHAPE = (
    {Tone.HIGH_LEVEL, Tone.MID_LEVEL},
    {Tone.HIGH_FALLING, Tone.LOW_FALLING},
    {Tone.HIGH_STOP, Tone.MID_STOP, Tone.LOW_STOP},
)


@dataclass(frozen=True)
class Judgement:
    """
    One syllable. `nearest` is None if it was not heard, and `also` is set for a close call.

    `pitch` and `model` are semitones in the model's range, at even steps through the voiced part.
    """

    wanted: Tone
    model: np.ndarray
    frames: np.ndarray
    pitch: np.ndarray
    nearest: Tone | None = None
    also: Tone | None = None
    is_far: bool = False

    @property
    def is_sure(self) -> bool:
        return self.nearest is not None and self.also is None and not self.is_far


@dataclass(frozen=True)
class Attempt:
    samples: Floats
    tracked: Floats
    voice: VoiceRange
    syllables: list[Judgement]


def judge(samples: Floats, spoken: Sequence[Spoken], voice: VoiceRange | None = None) -> Attempt:
    """Judge a recording of `spoken`. With no `voice`, only the shapes of the tones are judged."""
    tracked, level = track_pitch(samples), frame_levels(samples)
    semitones = one_utterance(speech_pitch(samples, tracked), level)
    model = plan(spoken)
    spans = syllable_spans(samples, ~np.isnan(semitones), model)
    for span in spans:
        semitones[span] = one_syllable(semitones[span], level[span])
    wanted = [voiced_pitch(syllable) for syllable in model.syllables]
    own = voice or _guess_range(semitones, np.concatenate(wanted))
    pitch = own.to_model(semitones)
    syllables = []
    for place, span in enumerate(spans):
        frames = span.start + np.flatnonzero(~np.isnan(pitch[span]))
        tone = spoken[place].syllable.tone
        if len(frames) < SHORTEST_FRAMES:
            syllables.append(Judgement(tone, wanted[place], frames[:0], pitch[:0]))
            continue
        frames, contour = _filled(frames, pitch[frames])
        distances = {
            rival: _distance(contour, template, voice is not None)
            for rival, template in _templates(spoken, place).items()
        }
        verdict = _decide(distances, voice is not None)
        syllables.append(Judgement(tone, wanted[place], frames, contour, *verdict))
    return Attempt(samples, tracked, own, syllables)


def retune(attempt: Attempt) -> Floats:
    """The learner's own voice and timing, with the model's tones moved into their range."""
    heard = [syllable for syllable in attempt.syllables if len(syllable.frames)]
    if not heard:
        return attempt.samples
    frames = np.concatenate([syllable.frames for syllable in heard])
    tones = np.concatenate([_resampled(syllable.model, len(syllable.frames)) for syllable in heard])
    line = np.interp(np.arange(len(attempt.tracked)), frames, attempt.voice.from_model(tones))
    return repitch(attempt.samples, to_hertz(line), attempt.tracked)


def _guess_range(semitones: np.ndarray, wanted: np.ndarray) -> VoiceRange:
    """The range in which the recording would be at the right height."""
    shift = float(np.nanmean(semitones) - wanted.mean())
    return model_range()._replace(middle=model_range().middle * 2 ** (shift / 12))


def _filled(frames: np.ndarray, pitch: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every frame from the first to the last, with straight lines across the gaps."""
    every = np.arange(frames[0], frames[-1] + 1)
    return every, np.interp(every, frames, pitch)


def _templates(spoken: Sequence[Spoken], place: int) -> dict[Tone, np.ndarray]:
    """The model saying the same word with each possible tone in that place."""
    item = spoken[place]
    wanted = item.syllable.tone
    tones = [
        tone for tone in written_tones(item.syllable.coda) if tone is not CLOSE_TONES.get(wanted)
    ]
    templates = {}
    for tone in dict.fromkeys([*tones, wanted]):
        word = list(spoken)
        word[place] = item._replace(syllable=item.syllable.with_tone(tone))
        templates[tone] = voiced_pitch(plan(word).syllables[place])
    return templates


def _distance(contour: np.ndarray, template: np.ndarray, knows_height: bool) -> float:
    mine = _resampled(contour, POINTS, *COMPARED)
    distances = []
    for share in SHARES_SAID:
        theirs = _resampled(template, POINTS, COMPARED[0] * share, COMPARED[1] * share)
        height = HEIGHT_WEIGHT * knows_height * (mine.mean() - theirs.mean())
        for boldness in BOLDNESS:
            distances.append(np.hypot(np.std(mine - boldness * theirs), height))
    return float(min(distances))


def _decide(distances: dict[Tone, float], knows_height: bool) -> tuple[Tone, Tone | None, bool]:
    """The nearest tone, another if it is a close call, and whether even the nearest is far."""
    nearest, *others = sorted(distances, key=distances.__getitem__)
    close = [tone for tone in others if distances[tone] - distances[nearest] < CLOSE_CALL]
    if not knows_height:
        twins = [tone for tone in others if any({tone, nearest} <= same for same in SAME_SHAPE)]
        close = twins + close
    return nearest, next(iter(close), None), distances[nearest] > FAR


def _resampled(line: np.ndarray, count: int, start: float = 0, end: float = 1) -> np.ndarray:
    return np.interp(np.linspace(start, end, count), np.linspace(0, 1, len(line)), line)
