import itertools
import random

import pytest

from lexicon.analysis.choosing import arc, best_path, score_candidates
from lexicon.analysis.tables import Candidate, Listing

WALK, ROW = Candidate("行", "kiann5", -0.5, -0.1), Candidate("行", "hang5", -1.0, -2.0)


def test_context_can_outweigh_frequency():
    listings = [
        Listing("n1", (Candidate("銀", "gin5"),), {}),
        Listing("v1", (WALK, ROW), {"a銀": [0, 3]}),
    ]
    assert score_candidates(["銀", "行"], listings, 0)[1] == [-0.5, 2.0]
    assert score_candidates(["金", "行"], listings, 1)[1] == pytest.approx([-0.1, -2.0])


def test_the_search_finds_the_best_of_all_paths():
    chance = random.Random(1)
    ways = tuple(Candidate(han, "a1") for han in "甲乙丙")
    for _ in range(50):
        arcs = {arc(*pair): chance.uniform(-1, 1) for pair in itertools.product(ways, repeat=2)}
        scores = [[chance.random() for _ in range(chance.randint(1, 3))] for _ in range(5)]

        def total(path, scores=scores, arcs=arcs):
            nodes = sum(row[index] for row, index in zip(scores, path, strict=True))
            return nodes + sum(arcs[arc(ways[a], ways[b])] for a, b in itertools.pairwise(path))

        listings = [Listing("x1", ways[: len(row)], {}) for row in scores]
        best = max(itertools.product(*(range(len(row)) for row in scores)), key=total)
        assert best_path(listings, scores, arcs) == list(best)
