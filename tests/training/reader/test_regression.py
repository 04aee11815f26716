import pytest

pytest.importorskip("scipy")

from lexicon.training.reader.regression import Choice, fit_choices, fit_cues


def test_a_context_that_tells_the_readings_apart_gets_the_weight():
    choices = [Choice("行", [0, 0], ["a銀", "b|"], 1), Choice("行", [0, 0], ["a欲", "b|"], 0)] * 20
    weights = fit_choices(choices, penalty=1.0)
    assert weights["行", "a銀"][1] > 2
    assert weights["行", "b|"][0] == pytest.approx(weights["行", "b|"][1], abs=0.01)


def test_cues_point_to_their_class():
    weights = fit_cues([{"佇", "人"}] * 9, [{"在", "人"}] * 3, penalty=1.0)
    assert weights["佇"] > 0 > weights["在"]
    assert weights["人"] == pytest.approx(0, abs=0.01)
