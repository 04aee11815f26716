"""Fit lengths, contours and pauses to the aligned sentences."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from lexicon.phonology import Break
from lexicon.speech.durations import length_causes
from lexicon.speech.intonation import CONTOUR_POINTS, sentence_causes, word_causes
from lexicon.speech.places import Place, find_places
from lexicon.speech.plans import rhyme_span
from lexicon.speech.prosody import Effects, Prosody
from lexicon.training.voice.corpus import SHORTEST_PAUSE, Heard, Sentence
from lexicon.training.voice.spoken_tones import rhyme_pitch

SHRINKAGE = 8.0
ROBUST_ROUNDS = 4
WELL_VOICED = 0.7


def fit_prosody(sentences: list[Sentence]) -> Prosody:
    causes, lengths, places, contours = [], [], [], []
    for sentence, heard, place in placed_syllables(sentences):
        causes += length_causes(place)
        lengths += [[np.log(phone.frames)] for phone in heard.phones]
        if voiced_share(sentence, heard) >= WELL_VOICED:
            places.append(place)
            contours.append(rhyme_pitch(sentence, heard, CONTOUR_POINTS))
    length_effects = fit_effects(causes, np.array(lengths), usual_error=0.4)
    return Prosody(
        Effects(length_effects.rows, length_effects.values[:, 0]),
        fit_effects(list(map(sentence_causes, places)), np.array(contours), usual_error=1.0),
        fit_effects(list(map(word_causes, places)), np.array(contours), usual_error=1.0),
        _fit_pauses(sentences),
    )


def placed_syllables(sentences: list[Sentence]) -> Iterator[tuple[Sentence, Heard, Place]]:
    for sentence in sentences:
        if sentence.is_all_taiwanese:
            places = find_places([heard.spoken for heard in sentence.syllables if heard.spoken])
            for heard, place in zip(sentence.syllables, places, strict=True):
                yield sentence, heard, place


def voiced_share(sentence: Sentence, heard: Heard) -> float:
    voiced = sentence.frames.voiced[heard.first_frame :]
    return float(voiced[rhyme_span(tuple(heard.phones))].mean())


def fit_effects(causes: list[list[str]], targets: np.ndarray, usual_error: float) -> Effects:
    """Ridge regression on indicators, reweighted so that questions and slips count for little."""
    names = sorted({cause for row in causes for cause in row})
    columns = {name: column for column, name in enumerate(names)}
    indices = [columns[cause] for row in causes for cause in row]
    row_starts = np.cumsum([0, *map(len, causes)])
    design = sparse.csr_array((np.ones(len(indices)), indices, row_starts))
    weights = np.ones(len(causes))
    for _ in range(ROBUST_ROUNDS):
        weighted = design.T.multiply(weights).tocsr()
        normal = weighted @ design + SHRINKAGE * sparse.eye_array(len(names))
        values = splu(normal.tocsc(), "MMD_AT_PLUS_A").solve(weighted @ targets)
        errors = np.sqrt(np.square(design @ values - targets).mean(axis=1))
        weights = usual_error / np.maximum(errors, usual_error)
    return Effects(names, values)


def _fit_pauses(sentences: list[Sentence]) -> Effects:
    """The transcripts have no commas, so her longer pauses stand for them."""
    pauses, runs = [], []
    for sentence in sentences:
        run = 0
        for heard in sentence.syllables[:-1]:
            run += 1
            if heard.pause >= SHORTEST_PAUSE and heard.spoken and heard.spoken.after >= Break.GROUP:
                pauses.append(heard.pause)
                runs.append(run)
                run = 0
    values = [np.percentile(pauses, 70), np.percentile(pauses, 20), np.percentile(runs, 70)]
    return Effects(["clause", "group", "breath"], np.array(values))
