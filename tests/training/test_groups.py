import numpy as np
import pytest

pytest.importorskip("pycrfsuite")

from lexicon.analysis import Source
from lexicon.analysis.groups.layout import Layout
from lexicon.analysis.reader import find_words
from lexicon.training import corpora
from lexicon.training.groups import scoring
from lexicon.training.groups.labelled import everyday_paragraphs
from lexicon.training.groups.romanizing import romanize, syllable_offsets


def test_marks_in_the_everyday_sentences_become_labels():
    labels = {paragraph.text: paragraph.labels for paragraph in everyday_paragraphs()}
    assert labels["飯煮好矣。"] == "CsCN."
    assert labels["行入來。"] == "CFF."


def test_romanizing_keeps_each_syllable_s_place():
    words = find_words("火車，3", Source.TAIWANESE)
    assert romanize(words) == "hué-tshia , sann"
    assert syllable_offsets(words) == [0, 1, None]


def test_the_exported_network_has_learned_what_the_student_was_shown(monkeypatch):
    pytest.importorskip("torch")
    from lexicon.training.groups import student
    from lexicon.training.groups.vocabulary import build_vocabulary

    monkeypatch.setattr(student, "PLACES_PER_BATCH", 32)
    layout = Layout(find_words("火車來" * 40, Source.TAIWANESE))
    vocabulary = build_vocabulary([layout.characters], {})
    wanted = np.array([han == "車" for han in layout.characters], int)
    features = vocabulary.describe(layout, layout.characters).T
    example = student.Example(features, np.eye(4, dtype=np.float32)[wanted])
    network = student.train_student([example], vocabulary, {})
    assert network.score(layout).argmax(axis=1)[1:-1].tolist() == wanted[1:-1].tolist()


def test_the_shipped_model_holds_its_figure(source_data):
    test = corpora.sandhi_paragraphs(source_data, "test")
    assert scoring.accuracy(test, [scoring.from_han(p.text) for p in test]) > 0.97
