import pytest

pytest.importorskip("scipy")

from lexicon.training.linear import Choice, fit_weights


def test_weights_are_the_log_odds_of_what_was_chosen():
    options = [{}, {"clue": 1.0}]
    weights = fit_weights([Choice(options, 1, importance=3), Choice(options, 0)], penalty=1e-6)
    assert weights["clue"] == pytest.approx(1.0986, abs=0.01)  # log 3


def test_a_clue_that_all_options_share_gets_no_weight():
    options = [{"shared": 1.0, name: 1.0} for name in ("a", "b", "c")]
    weights = fit_weights([Choice(options, 2)], penalty=0.1)
    assert weights["shared"] == pytest.approx(0, abs=1e-6)
    assert weights["c"] > 0 > weights["a"]
