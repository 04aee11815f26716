"""How recognisable the voice's words are, against dictionary recordings of the same words.

The recordings only measure. The few settings that were chosen by these scores were chosen on
every other word (the tuning half), so each score is also given for the rest (the test half).
"""

from collections import defaultdict
from pathlib import Path

import numpy as np
from tqdm import tqdm

from lexicon.phonology import Syllable, Written, apply_sandhi, parse_reading
from lexicon.speech import Voice, plan
from lexicon.training.voice.contrasts import minimal_sets
from lexicon.training.voice.features import load
from lexicon.training.voice.hearing import (
    Ear,
    Impression,
    distances,
    matched_frames,
    without_speaker,
)

Word = tuple[Syllable, ...]
Heard = dict[Word, Impression]


def score_words(voice: Voice, folder: Path) -> dict[str, float]:
    """`folder` has one recording a word, named by its numbered Tâi-lô."""
    ear = Ear()
    paths = {tuple(parse_reading(path.stem).syllables): path for path in sorted(folder.iterdir())}
    hers = _hear_all(ear, {word: load(path) for word, path in paths.items()})
    ours = _hear_all(ear, {word: _say(voice, word) for word in paths})
    short, long = ([word for word in paths if len(word) == size] for size in (1, 2))
    results = {
        "one_syllable_words": _recognised(short, ours, hers),
        "two_syllable_words": _recognised(long, ours, hers),
        "tones": _tones_recognised(short, ours, hers),
        "word_pitch_error": [_pitch_error(ours[word], hers[word]) for word in long],
    }
    scores = {}
    for name, values in results.items():
        average = np.median if name == "word_pitch_error" else np.mean
        scores[name] = round(float(average(values)), 3)
        scores[f"{name}_test_half"] = round(float(average(values[1::2])), 3)
    return scores | score_contrasts(voice, ear, {word: hers[word] for word in short})


def score_contrasts(voice: Voice, ear: Ear, hers: Heard) -> dict[str, float]:
    """The share of recordings that lie nearer our own word than any of its minimal rivals."""
    trials = [(name, word, rivals) for word in hers for name, rivals in minimal_sets(word[0])]
    words = dict.fromkeys((one,) for _, word, rivals in trials for one in (*word, *rivals))
    ours = _hear_all(ear, {word: _say(voice, word) for word in words})
    hits = defaultdict(list)
    for name, word, rivals in trials:
        choices = [ours[word], *(ours[(rival,)] for rival in rivals)]
        hits[name].append(distances(hers[word], choices).argmin() == 0)
    shares = {f"contrast {name}": round(float(np.mean(hits[name])), 3) for name in hits}
    return shares | {f"trials {name}": len(hits[name]) for name in hits}


def _say(voice: Voice, word: Word) -> np.ndarray:
    return voice.render(plan(apply_sandhi([Written(syllable) for syllable in word])))


def _hear_all(ear: Ear, clips: dict[Word, np.ndarray]) -> Heard:
    heard = [ear.hear(clip) for clip in tqdm(clips.values(), "Listening", disable=None)]
    return dict(zip(clips, without_speaker(heard), strict=True))


def _recognised(words: list[Word], ours: Heard, hers: Heard) -> list[float]:
    """Whether the nearest recording has the same sounds, in any tone."""
    letters = [[syllable.letters for syllable in word] for word in words]
    recordings = [hers[word] for word in words]
    nearest = [distances(ours[word], recordings).argmin() for word in words]
    return [letters[own] == letters[found] for own, found in enumerate(nearest)]


def _tones_recognised(words: list[Word], ours: Heard, hers: Heard) -> list[float]:
    """Whether the pitch is nearest her own tone's usual contour, among the tones it could be."""
    contours = defaultdict(list)
    for word in words:
        contours[word[0].is_stop, word[0].tone].append(_contour(hers[word]))
    usual = {key: np.nanmedian(values, axis=0) for key, values in contours.items()}
    hits: list[float] = []
    for word in words:
        contour = _contour(ours[word])
        gaps = {t: np.abs(contour - c).sum() for (s, t), c in usual.items() if s == word[0].is_stop}
        hits.append(gaps[word[0].tone] <= min(gaps.values()))
    return hits


def _contour(heard: Impression) -> np.ndarray:
    """Eight points of the voiced part, short of its unsteady ends."""
    pitch = heard.semitones[np.isfinite(heard.semitones)]
    if len(pitch) < 2:
        return np.full(8, np.nan)
    return np.interp(np.linspace(0.1, 0.85, 8) * (len(pitch) - 1), np.arange(len(pitch)), pitch)


def _pitch_error(ours: Impression, hers: Impression) -> float:
    """RMS semitones over the frames that both voice."""
    our_frames, her_frames = matched_frames(ours, hers).T
    gaps = ours.semitones[our_frames] - hers.semitones[her_frames]
    return float(np.sqrt(np.nanmean(np.square(gaps))))
