"""Scoring changed, kept or neutral from the text to the spoken syllables, beside baselines."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import pycrfsuite

from lexicon.analysis import Source, read
from lexicon.analysis.reader import find_words
from lexicon.phonology import Role
from lexicon.training import corpora
from lexicon.training.corpora import SandhiParagraph
from lexicon.training.groups.romanizing import romanize, syllable_offsets

ROLES = {"s": Role.CHANGED, "C": Role.KEPT, "N": Role.NEUTRAL, "F": Role.NEUTRAL}
CRF_SETTINGS = {"c1": 0.02, "c2": 0.1, "max_iterations": 80}
CRF_RUNS = [(start, 1) for start in range(-2, 3)] + [(s, n) for n in (2, 3) for s in range(-2, 2)]

Guesses = dict[int | None, Role]  # by offset; a labelled character with no guess counts as wrong


def evaluate(data: Path) -> dict[str, float]:
    test = corpora.sandhi_paragraphs(data, "test")
    training = corpora.sandhi_paragraphs(data, "train", "dev")
    romanized = [from_romanized(paragraph.text) for paragraph in test]
    unbound = [without_bound_labels(paragraph) for paragraph in test]
    return {
        "syllables in the test part": sum(x in ROLES for p in test for x in p.labels),
        "Han": accuracy(test, [from_han(p.text) for p in test]),
        "romanized, with no -- typed": accuracy(test, romanized),
        "romanized, where its hyphens allow the label": accuracy(unbound, romanized),
        "Han, CRF": accuracy(test, _by_crf(training, test)),
        "Han, kept only before punctuation": accuracy(test, [_by_punctuation(p) for p in test]),
    }


def accuracy(paragraphs: Sequence[SandhiParagraph], guesses: Sequence[Guesses]) -> float:
    outcomes = [
        guessed.get(offset) is ROLES[label]
        for paragraph, guessed in zip(paragraphs, guesses, strict=True)
        for offset, label in enumerate(paragraph.labels)
        if label in ROLES
    ]
    return sum(outcomes) / len(outcomes)


def from_han(text: str) -> Guesses:
    passage = read(text, Source.TAIWANESE)
    roles = [spoken.role for spoken in passage.spoken]
    return dict(zip(syllable_offsets(passage.words), roles, strict=True))


def from_romanized(text: str) -> Guesses:
    words = find_words(text, Source.TAIWANESE)
    offsets = syllable_offsets(words)
    roles = [spoken.role for spoken in read(romanize(words), Source.TAIWANESE).spoken]
    return dict(zip(offsets, roles, strict=True)) if len(roles) == len(offsets) else {}


def without_bound_labels(paragraph: SandhiParagraph) -> SandhiParagraph:
    """Drop labels that a hyphen rules out: a kept tone before it, and neutral ones after it."""
    labels = list(paragraph.labels)
    for word in find_words(paragraph.text, Source.TAIWANESE):
        joints = word.reading.joints if word.reading else ()
        is_bound = False
        for at, joint in enumerate(joints[1 : len(word.source)], word.start + 1):
            before, label = paragraph.labels[at - 1], paragraph.labels[at]
            is_bound = "-" in joint and (before not in "NF" or is_bound)
            if is_bound and before == "C":
                labels[at - 1] = "."
            if is_bound and label in "NF":
                labels[at] = "."
    return SandhiParagraph(paragraph.text, "".join(labels))


def _by_punctuation(paragraph: SandhiParagraph) -> Guesses:
    following = enumerate(paragraph.labels[1:] + ".")
    return {offset: Role.KEPT if label == "." else Role.CHANGED for offset, label in following}


def _by_crf(training: Sequence[SandhiParagraph], test: Sequence[SandhiParagraph]) -> list[Guesses]:
    trainer = pycrfsuite.Trainer(params=CRF_SETTINGS, verbose=False)
    for paragraph in training:
        trainer.append(_crf_features(paragraph.text), list(paragraph.labels))
    tagger = pycrfsuite.Tagger()
    with tempfile.TemporaryDirectory() as folder:
        model = str(Path(folder) / "model")
        trainer.train(model)
        with tagger.open(model):
            tagged = [tagger.tag(_crf_features(paragraph.text)) for paragraph in test]
    return [{at: ROLES[x] for at, x in enumerate(labels) if x in ROLES} for labels in tagged]


def _crf_features(text: str) -> list[list[str]]:
    """Character n-grams and word edges."""
    padded = f"^^{text}$$$"
    features = [
        [
            f"{start} {length} {padded[at + start : at + start + length]}"
            for start, length in CRF_RUNS
        ]
        for at in range(2, len(text) + 2)
    ]
    for word in find_words(text, Source.TAIWANESE):
        features[word.start].append("starts a word")
        features[word.end - 1] += ["ends a word", f"ends {word.source}"]
        features[word.start - 1].append(f"before {word.source}")
    return features
