"""Published methods for 我們, kept to measure the shipped one against.

Each is built from examples, and called with one to say whether it is 咱.
"""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from itertools import combinations

from lexicon.analysis.we import WE
from lexicon.training.we.examples import Example

Guess = Callable[[Example], bool]
Features = Callable[[Example], list[Hashable]]

SMOOTHING = 0.3


def naive_bayes(examples: Sequence[Example]) -> Guess:
    def words(example: Example) -> list[Hashable]:
        return list(set(example.text.split()))

    exclusive, inclusive = _count(examples, words)
    known = {*exclusive, *inclusive}
    totals = [seen.total() + SMOOTHING * len(known) for seen in (exclusive, inclusive)]
    share = sum(example.includes_listener for example in examples) / len(examples)

    def guess(example: Example) -> bool:
        odds = math.log(share / (1 - share))
        for word in known.intersection(words(example)):
            odds += math.log((inclusive[word] + SMOOTHING) / totals[1])
            odds -= math.log((exclusive[word] + SMOOTHING) / totals[0])
        return odds > 0

    return guess


def layered_patterns(examples: Sequence[Example]) -> Guess:
    """Lin, Yu and Lin's layers: the longest run of neighbouring words that was seen decides."""

    def patterns(example: Example, size: int) -> list[Hashable]:
        before, after = _sides(example, 2, 2)
        spans = [(left, size - left) for left in range(3) if 0 <= size - left <= 2]
        return [(left, *before[:left], WE, *after[:right]) for left, right in spans]

    sizes = (4, 3, 2, 1)
    exclusive, inclusive = _count(examples, lambda e: [p for n in sizes for p in patterns(e, n)])

    def guess(example: Example) -> bool:
        for size in sizes:
            if lead := sum(inclusive[p] - exclusive[p] for p in patterns(example, size)):
                return lead > 0
        return True

    return guess


def combined_votes(examples: Sequence[Example]) -> Guess:
    """Their word votes and word-pair votes, with their windows and confidence curves."""

    def words(example: Example) -> list[Hashable]:
        return [(side, word) for side, run in enumerate(_sides(example, 12, 6)) for word in run]

    def pairs(example: Example) -> list[Hashable]:
        sides = enumerate(_sides(example, 11, 5))
        return [(side, *pair) for side, run in sides for pair in combinations(sorted(run), 2)]

    voters = [_voter(examples, words, 0.1711, 1.0357), _voter(examples, pairs, 0.2346, 1.0523)]
    return lambda example: max(vote(example) for vote in voters)[1]


def _voter(
    examples: Sequence[Example], features: Features, slope: float, intercept: float
) -> Callable[[Example], tuple[float, bool]]:
    exclusive, inclusive = _count(examples, features)
    exclusive_total, inclusive_total = exclusive.total(), inclusive.total()

    def vote(example: Example) -> tuple[float, bool]:
        """Give the confidence, and the choice."""
        found = features(example)
        lead = 0.0
        for feature in found:
            yes, no = inclusive[feature] / inclusive_total, exclusive[feature] / exclusive_total
            lead += (yes - no) / (yes + no) / len(found) if yes + no else 0
        return (slope * math.log(abs(lead)) + intercept if lead else -math.inf), lead >= 0

    return vote


def _count(examples: Sequence[Example], features: Features) -> list[Counter[Hashable]]:
    counts: list[Counter[Hashable]] = [Counter(), Counter()]
    for example in examples:
        counts[example.includes_listener].update(features(example))
    return counts


def _sides(example: Example, left: int, right: int) -> tuple[list[str], list[str]]:
    """The words before and after, nearest first."""
    before, after = example.text[: example.at], example.text[example.at + len(WE) :]
    return before.split()[::-1][:left], after.split()[:right]
