"""Aligned sentences as training examples: each frame's context, its sound, and its weight."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from lexicon.speech.context import Context, Manner, describe
from lexicon.speech.frames import Floats, to_semitones
from lexicon.speech.phones import PAUSE, PHONE_IDS, Kind, Phone
from lexicon.speech.plans import rhyme_span
from lexicon.training.voice.clarity import rate_clarity
from lexicon.training.voice.corpus import Heard, Sentence
from lexicon.training.voice.features import frame_power

# Short consonants tell words apart, yet have few frames; long silences teach nothing.
KIND_WEIGHTS = {Kind.PAUSE: 0.3, Kind.BURST: 2.0, Kind.VOICED_INITIAL: 1.5, Kind.STOP_CODA: 1.5}
PAUSE_MARGIN = 8
# A word said alone begins and ends at a pause, so speech beside one matters most.
EDGE_FRAMES = 25
EDGE_WEIGHT = 1.6
FOREIGN_MARGIN = 15
SWALLOWED_WEIGHT = 0.2


@dataclass
class Examples:
    context: Context
    targets: Floats
    weights: Floats
    mean: Floats
    spread: Floats


def gather(sentences: list[Sentence]) -> Examples:
    targets = np.vstack([np.hstack([s.frames.cepstrum, s.frames.periodicity]) for s in sentences])
    clarity = rate_clarity(targets, [phone for s in sentences for phone in phones_of(s)])
    clarities = np.split(clarity, np.cumsum([len(sentence.frames) for sentence in sentences])[:-1])
    contexts, weights = [], []
    for sentence, manner in zip(
        sentences, map(Manner, _efforts(sentences), clarities), strict=True
    ):
        phones = phones_of(sentence)
        contexts.append(describe(phones, sentence.frames.hertz, sentence.frames.voiced, manner))
        weights.append(_weights(sentence, phones))
    context = Context(*(np.vstack(part) for part in zip(*contexts, strict=True)))
    sample = targets[::20]
    return Examples(context, targets, np.concatenate(weights), sample.mean(0), sample.std(0))


def phones_of(sentence: Sentence) -> list[Phone]:
    phones = [Phone(PAUSE, sentence.syllables[0].first_frame)]
    for heard in sentence.syllables:
        phones += [*heard.phones, Phone(PAUSE, heard.pause)]
    return [phone for phone in phones if phone.frames]


def _weights(sentence: Sentence, phones: list[Phone]) -> Floats:
    lengths = [phone.frames for phone in phones]
    weights = np.repeat([KIND_WEIGHTS.get(phone.kind, 1.0) for phone in phones], lengths)
    speech = np.repeat([phone.name != PAUSE for phone in phones], lengths)
    weights *= maximum_filter1d(speech, 2 * PAUSE_MARGIN + 1)
    weights *= np.where(maximum_filter1d(~speech, 2 * EDGE_FRAMES + 1), EDGE_WEIGHT, 1)
    for heard in sentence.syllables:
        if heard.written is None:
            start = max(heard.first_frame - FOREIGN_MARGIN, 0)
            weights[start : heard.first_frame + heard.frames + FOREIGN_MARGIN] = 0
        elif _is_swallowed(heard, sentence):
            weights[heard.first_frame : heard.first_frame + heard.frames] *= SWALLOWED_WEIGHT
    return weights.astype(np.float32)


def _is_swallowed(heard: Heard, sentence: Sentence) -> bool:
    """A voiced phone with no voice in it was either misaligned or not said."""
    frame = heard.first_frame
    for phone in heard.phones:
        if phone.voiced and not sentence.frames.voiced[frame : frame + phone.frames].any():
            return True
        frame += phone.frames
    return False


def _efforts(sentences: list[Sentence]) -> list[Floats]:
    """How much louder each syllable is than is usual for its vowel and pitch.

    Told this, the network need not average her mumbled syllables with her clear ones.
    """
    rows = [_loudness_row(s, heard) for s in sentences for heard in s.syllables if heard.written]
    causes, loudness = np.array(rows)[:, :-1], np.array(rows)[:, -1]
    surplus = loudness - causes @ np.linalg.lstsq(causes, loudness)[0]
    values = iter(np.clip(surplus / surplus.std(), -3, 3))
    efforts = []
    for sentence in sentences:
        effort = np.zeros(len(sentence.frames), np.float32)
        for heard in sentence.syllables:
            if heard.written:
                effort[heard.first_frame :] = next(values)
        efforts.append(uniform_filter1d(effort, 3))
    return efforts


def _loudness_row(sentence: Sentence, heard: Heard) -> np.ndarray:
    rhyme = rhyme_span(tuple(heard.phones))
    span = slice(heard.first_frame + rhyme.start, heard.first_frame + rhyme.stop)
    power = frame_power(sentence.frames, span).mean()
    vowel = np.zeros(len(PHONE_IDS))
    vowel[[PHONE_IDS[phone.name] for phone in heard.phones if phone.kind is Kind.VOWEL]] = 1
    pitch = np.median(to_semitones(sentence.frames.hertz[span]))
    return np.append(vowel, [pitch, np.log(power)])
