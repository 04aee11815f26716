import pytest

pytest.importorskip("scipy")

from lexicon.training.corpora import ParallelLine
from lexicon.training.reader.alignment import Aligner
from lexicon.training.reader.sounds import taiwanese_line


def aligned(words, han, tailo, known):
    line = taiwanese_line(ParallelLine("0", "", han, tailo))
    return [span and line.han[slice(*span)] for span in Aligner(known, {}).align(words, line)]


def test_words_of_other_lengths_are_aligned_around_an_anchor():
    found = aligned(
        ["他", "今天", "心情", "很", "好"],
        "伊 今仔日 心情 真好",
        "i1 kin1-a2-jit8 sim1-tsing5 tsin1-ho2",
        {},
    )
    assert found == ["伊", "今仔日", "心情", "真", "好"]


def test_a_word_that_was_not_translated_gets_nothing():
    known = {"吃": {("tsiah8",): 1.0}}
    assert aligned(["吃", "了", "飯"], "食飯", "tsiah8-png7", known) == ["食", None, "飯"]


def test_columns_that_disagree_are_left_out():
    assert taiwanese_line(ParallelLine("0", "", "食 飯", "tsiah8-png7")) is None
