"""Infer the tones that she spoke. The transcripts give only the written ones.

Each syllable was kept, changed or neutral. Expectation-maximisation learns how each spoken tone
sounds (pitch, length) and how often each written syllable takes each role, starting from the
textbook's pitch levels and from the rule that a syllable before a pause keeps its tone.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.stats import multivariate_normal

from lexicon.phonology import Break, Rule, Spoken, Tone, Written, apply_sandhi
from lexicon.phonology.sandhi import neutral_kind
from lexicon.speech.frames import to_semitones
from lexicon.speech.plans import rhyme_span
from lexicon.training.voice.corpus import Heard, Sentence, add_glottal_stop, trim_breath

ROUNDS = 5
CLAUSE_PAUSE = 18  # frames
PARTICLES = frozenset("ah4 a7 lah4 ooh4 honnh4 neh4 leh4 lih4 mah4 looh4 hannh4 nih4".split())  # noqa: SIM905
OFTEN_NEUTRAL = frozenset("e5 lai5 khi3 khi2 tshut4 loh8 tioh8 i1 gua2 li2 bo5 e7 tsit8".split())  # noqa: SIM905
SEMITONES_A_CHAO_LEVEL = 3.0


class _Guess(NamedTuple):
    place: int  # of the syllable, in the whole corpus
    spoken: Spoken
    prior: float


def infer_spoken_tones(sentences: list[Sentence]) -> None:
    """Fill in `spoken` for every Taiwanese syllable, and put in each -h that was said."""
    evidence = np.vstack([_evidence(sentence) for sentence in sentences])
    syllables = [(sentence, heard) for sentence in sentences for heard in sentence.syllables]
    guesses, first = [], 0
    for sentence in sentences:
        guesses += _guesses(sentence.syllables, first)
        first += len(sentence.syllables)
    for index in np.argsort(_weigh(guesses, evidence)):  # the likeliest is written last
        syllables[guesses[index].place][1].spoken = guesses[index].spoken
    for sentence, heard in syllables:
        if heard.spoken and heard.spoken.syllable.coda == "h":
            add_glottal_stop(heard, sentence.frames)
        elif heard.spoken and heard.spoken.after >= Break.CLAUSE:
            trim_breath(heard, sentence.frames)


def rhyme_pitch(sentence: Sentence, heard: Heard, points: int) -> np.ndarray:
    """Semitones at even steps through the rhyme."""
    rhyme = rhyme_span(tuple(heard.phones))
    places = heard.first_frame + np.linspace(rhyme.start, rhyme.stop - 1, points)
    return to_semitones(np.interp(places, np.arange(len(sentence.frames)), sentence.frames.hertz))


def _evidence(sentence: Sentence) -> np.ndarray:
    """Four pitch points and the pitch just before, against the syllables around; and length."""
    pitch = np.array([rhyme_pitch(sentence, heard, 6)[1:5] for heard in sentence.syllables])
    places = np.arange(len(pitch))
    nearness = np.exp(-np.square(places[:, None] - places) / 50)
    register = nearness @ pitch.mean(axis=1) / (nearness.sum(axis=1) + 1)
    before = np.append(register[0], pitch[:-1, -1])
    lengths = np.log([heard.frames for heard in sentence.syllables])
    return np.column_stack([np.column_stack([pitch, before]) - register[:, None], lengths])


def _guesses(syllables: list[Heard], first: int) -> list[_Guess]:
    guesses = []
    may_be_neutral = False
    for index, heard in reversed(list(enumerate(syllables))):
        if (written := heard.written) is None:
            continue
        following = syllables[index + 1].written if index + 1 < len(syllables) else None
        after = Break.CLAUSE if heard.pause >= CLAUSE_PAUSE else Break.GROUP
        after = Break.SENTENCE if index + 1 == len(syllables) else after
        name = f"{written.letters}{written.tone.value}"
        at_end = after >= Break.CLAUSE
        may_be_neutral = (at_end or may_be_neutral) and name in PARTICLES | OFTEN_NEUTRAL
        options = [(Spoken(written, written, Rule.GROUP_END, after), 1.0 if at_end else 0.3)]
        if after is not Break.SENTENCE:
            pair = [Written(written), Written(following or written)]
            options.append((apply_sandhi(pair)[0], 0.03 if at_end else 0.7))
        if index and (may_be_neutral or name in PARTICLES):
            neutral = Written(written, after=after, neutral=neutral_kind(written))
            options.append((apply_sandhi([neutral])[0], 20.0 if name in PARTICLES else 0.7))
        guesses += [_Guess(first + index, spoken, prior) for spoken, prior in options]
    return guesses


def _weigh(guesses: list[_Guess], evidence: np.ndarray) -> np.ndarray:
    """The probability of each guess."""
    places = np.array([guess.place for guess in guesses])
    priors = np.array([guess.prior for guess in guesses])
    observed = evidence[places]
    # A tone has one pitch whether it was kept or changed. Given two, the kept high level
    # drifts down to explain the changed one, and the labels lose their meaning.
    sounds, lengths, habits = defaultdict(list), defaultdict(list), defaultdict(list)
    kept_by_tone = defaultdict(list)
    for index, (_, spoken, _) in enumerate(guesses):
        at_end = spoken.after >= Break.CLAUSE
        sounds[spoken.syllable.tone, spoken.rule is Rule.NEUTRAL_LOW, at_end].append(index)
        lengths[spoken.role, at_end].append(index)
        habits[spoken.written, spoken.role, at_end].append(index)
        if spoken.rule is Rule.GROUP_END and not at_end:
            kept_by_tone[spoken.written.tone].append(index)

    def shares(scores: np.ndarray) -> np.ndarray:
        scores = scores + 1e-30
        return scores / np.bincount(places, scores)[places]

    textbook = np.array([_textbook_pitch(guess.spoken.syllable.tone) for guess in guesses])
    expected = shares(priors)
    weights = shares(priors * np.exp(-np.square(observed[:, :4] - textbook).mean(axis=1) / 8))
    for _ in range(ROUNDS):
        scores = priors.copy()
        for members in habits.values():
            scores[members] *= (weights[members].sum() + 2) / (expected[members].sum() + 2)
        for groups, part in ((sounds, slice(0, -1)), (lengths, slice(-1, None))):
            for members in groups.values():
                heard = observed[members, part]
                scores[members] *= _density(heard, weights[members], evidence[:, part])
        for _ in range(3):
            _even_out_keeping(scores, shares(scores), kept_by_tone)
        weights = shares(scores)
    return weights


def _even_out_keeping(
    scores: np.ndarray, weights: np.ndarray, kept_by_tone: dict[Tone, list[int]]
) -> None:
    """Grammar, not tone, decides where a group ends, so every tone is kept about as often.

    Without this, the mid level swallows its changed form, the low fall, which lies close by.
    """
    usual = np.median([weights[members].mean() for members in kept_by_tone.values()])
    for members in kept_by_tone.values():
        scores[members] *= (usual / weights[members].mean()) ** 2


def _textbook_pitch(tone: Tone) -> np.ndarray:
    levels = tone.chao or "21"
    return (np.linspace(int(levels[0]), int(levels[-1]), 4) - 3) * SEMITONES_A_CHAO_LEVEL


def _density(observed: np.ndarray, weights: np.ndarray, everything: np.ndarray) -> np.ndarray:
    """A fitted Gaussian, with a wide one mixed in for pitch that was tracked an octave out."""
    mean = np.average(observed, axis=0, weights=weights)
    centred = observed - mean
    overall = np.cov(everything.T)
    covariance = ((centred.T * weights) @ centred + 5 * overall) / (weights.sum() + 5)
    wide = multivariate_normal.pdf(observed, everything.mean(axis=0), 4 * overall)
    return multivariate_normal.pdf(observed, mean, covariance) + 0.05 * wide
