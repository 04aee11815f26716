"""Training, tried on the shipped voice's own speech, where every answer is known."""

import random
from itertools import permutations

import numpy as np
import pytest
import torch

from lexicon.phonology import parse
from lexicon.speech import default_voice
from lexicon.speech.context import Context
from lexicon.speech.frames import CEPSTRUM_SIZE
from lexicon.speech.network import REACH, Network
from lexicon.speech.phones import Phone, phone_names
from lexicon.speech.vocoder import vocode
from lexicon.training.voice import acoustic, clarity
from lexicon.training.voice.alignment import align
from lexicon.training.voice.contrasts import minimal_sets
from lexicon.training.voice.corpus import Heard, Sentence, cut, read_transcripts
from lexicon.training.voice.examples import gather
from lexicon.training.voice.features import analyse
from lexicon.training.voice.hearing import Impression, distances, matched_frames
from lexicon.training.voice.prosody import fit_effects
from lexicon.training.voice.spoken_tones import infer_spoken_tones
from tests.speech.saying import planned, said, spoken

TEXTS = [" ".join(order * 2) for order in permutations(["sa1", "si2", "su7", "se3"])][::2]


@pytest.fixture(scope="module")
def sentences():
    def heard(plan):
        ends = [*(s.first_frame for s in plan.syllables[1:]), plan.frames]
        return [
            Heard(s.syllable, s.first_frame, list(s.phones), end - s.end_frame)
            for s, end in zip(plan.syllables, ends, strict=True)
        ]

    return [Sentence(0, analyse(said(t).astype(float)), heard(planned(t))) for t in TEXTS]


def test_analysis_and_the_vocoder_undo_each_other(sentences):
    first = sentences[0].frames
    again = analyse(vocode(first).astype(float))
    both = first.voiced & again.voiced
    assert both.sum() > 0.9 * first.voiced.sum()
    assert np.median(np.abs(again.hertz / first.hertz - 1)[both]) < 0.005
    assert np.median(np.abs(again.cepstrum - first.cepstrum)[both, :10]) < 0.05


def test_alignment_finds_the_start_of_each_vowel(sentences):
    aligned = align([(s.frames, [phone_names(h.written) for h in s.syllables]) for s in sentences])
    errors = []
    for sentence, lengths in zip(sentences, aligned, strict=True):
        found = cut([heard.written for heard in sentence.syllables], lengths)
        for ours, true in zip(found, sentence.syllables, strict=True):
            starts = [heard.first_frame + heard.phones[0].frames for heard in (ours, true)]
            errors.append(abs(starts[0] - starts[1]))
    assert np.median(errors) <= 2


def test_kept_and_changed_tones_are_told_apart_by_ear():
    chance = random.Random(0)
    truth, corpus = [], []
    for _ in range(25):
        words = [f"sa{chance.choice('12357')}{chance.choice(['', '', ' #'])}" for _ in range(9)]
        text = " ".join(words).removesuffix(" #")
        plan = planned(text, 1.2)
        heard = [
            Heard(item.written, s.first_frame, list(s.phones), 0)
            for item, s in zip(spoken(text), plan.syllables, strict=True)
        ]
        truth += [item.syllable for item in spoken(text)]
        corpus.append(Sentence(0, default_voice().frames(plan), heard))
    infer_spoken_tones(corpus)
    inferred = [heard.spoken.syllable for sentence in corpus for heard in sentence.syllables]
    assert np.mean([a == b for a, b in zip(inferred, truth, strict=True)]) > 0.9


def test_a_short_silence_between_stops_belongs_to_them():
    lengths = [("pause", 9), ("a", 8), ("-t", 2), ("pause", 6)]
    lengths += [("(k)", 2), ("k", 2), ("a", 9), ("pause", 20)]
    at, ka = cut([parse("at4"), parse("ka1")], lengths)
    assert (at.phones[-1], at.pause) == (Phone("-t", 5), 0)
    assert (ka.first_frame, ka.phones[0]) == (22, Phone("(k)", 5))


def test_transcripts_keep_a_place_for_foreign_words(tmp_path):
    (tmp_path / "suisiann").mkdir()
    (tmp_path / "suisiann/transcripts.tsv").write_text("id\ttailo\n7\tbe2 Tofu lai5a2。\n", "utf-8")
    assert read_transcripts(tmp_path) == {7: [parse("be2"), None, parse("lai5"), parse("a2")]}


def test_training_learns_and_numpy_runs_the_same_network(sentences, monkeypatch):
    monkeypatch.setattr(acoustic, "WIDTH", 32)
    monkeypatch.setattr(acoustic, "PIECES", 2)
    monkeypatch.setattr(acoustic, "CONTRAST", 1)
    monkeypatch.setattr(acoustic, "BRIGHTENING", {0: 0})
    monkeypatch.setattr(clarity, "STEPS", 5)
    examples = gather(sentences)
    model = acoustic.fit(examples, steps=60)
    context = Context(*(part[:200] for part in examples.context))
    with torch.no_grad():
        inputs = torch.from_numpy(context.phones).long(), torch.from_numpy(context.measures)
        expected = model(*(part[None] for part in inputs))[0].numpy()
    predicted = Network(acoustic.export(model, examples)).predict(context)[REACH:-REACH]
    assert np.allclose(predicted, expected * examples.spread + examples.mean, atol=0.03)
    targets = examples.targets[REACH : 200 - REACH]
    error, spread = (
        np.abs(guess - targets)[:, :CEPSTRUM_SIZE] for guess in (predicted, examples.mean)
    )
    assert error.mean() < 0.8 * spread.mean()


def test_effects_are_recovered_despite_slips():
    causes = [["base"], ["base", "long"]] * 300
    targets = np.array([[1.0], [3.0]] * 300)
    targets[::25] = 40
    effects = fit_effects(causes, targets, usual_error=0.5)
    assert effects.total(["base", "long", "never seen"]) == pytest.approx(3, abs=0.15)


def test_warping_ignores_speed():
    def word(*sounds):
        return Impression(np.eye(3, dtype="f4")[list(sounds)], np.zeros(len(sounds)))

    slow, other = distances(word(0, 1), [word(0, 0, 1, 1), word(0, 2)])
    assert slow == 0 < other
    assert matched_frames(word(0, 1), word(0, 0, 1)).tolist() == [[1, 2], [0, 1], [0, 0]]


def test_minimal_sets_hold_only_legal_rivals():
    sets = {name: [r.letters for r in rivals] for name, rivals in minimal_sets(parse("bun5"))}
    assert sets == {"p/ph/b": ["pun", "phun"], "b/m": ["mun"]}
