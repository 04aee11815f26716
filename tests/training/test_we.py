import pytest

pytest.importorskip("scipy")

from lexicon.training.corpora import ParallelLine
from lexicon.training.we import baselines
from lexicon.training.we.examples import Example, corpus_examples


def test_examples_need_one_reading_and_stay_inside_their_article():
    rows = [("1", "甲", ""), ("2", "乙", ""), ("2", "帶 我們", "𤆬 阮"), ("2", "我們", "咱 阮")]
    (example,) = corpus_examples([ParallelLine(*row, "") for row in rows])
    assert example == Example("2", "乙\n帶 我們\n我們\n", 4, False)


@pytest.mark.parametrize(
    "method", [baselines.naive_bayes, baselines.layered_patterns, baselines.combined_votes]
)
def test_each_baseline_learns_a_plain_difference(method):
    examples = [Example("1", "我們 應該 努力", 0, True), Example("2", "我們 昨天 搬家", 0, False)]
    assert list(map(method(examples), examples)) == [True, False]
