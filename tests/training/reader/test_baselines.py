import pytest

pytest.importorskip("scipy")

from lexicon.training.reader.baselines import Methods, Use

USES = [Use(["他"], ["好"], ("bo5",))] * 3 + [Use(["他"], ["敢", "去"], ("m7",))]


def test_the_papers_methods_follow_the_context_and_fall_back_on_the_commonest():
    methods = Methods(USES)
    for method in (methods.layered, methods.votes):
        assert method(Use(["我"], ["敢", "去"], ())) == ("m7",)
        assert method(Use(["我"], ["高"], ())) == ("bo5",)
