"""Link the words of a Mandarin clause to the words of its Taiwanese translation."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product, takewhile

# Words further apart than this share of their clauses are not linked.
FURTHEST_APART = 0.4
WEAKEST_LINK = 0.03

Clause = tuple[Sequence[str], Sequence[str]]


class Aligner:
    """Competitive linking: the most strongly associated free pair is linked first.

    >>> clauses = [(["我", "吃"], ["我", "食"]), (["吃", "飯"], ["食", "飯"])]
    >>> sorted(Aligner(clauses).links(["你", "吃", "飯"], ["你", "食", "飯"]))
    [(0, 0), (1, 1), (2, 2)]
    """

    def __init__(self, clauses: Sequence[Clause]) -> None:
        self._mandarin: Counter[str] = Counter()
        self._taiwanese: Counter[str] = Counter()
        self._together: Counter[tuple[str, str]] = Counter()
        for mandarin, taiwanese in clauses:
            # A word that stands on both sides explains itself, and is no evidence for others.
            translated = set(mandarin) - set(taiwanese)
            translations = set(taiwanese) - set(mandarin)
            self._mandarin.update(translated)
            self._taiwanese.update(translations)
            self._together.update(product(translated, translations))

    def association(self, mandarin: str, taiwanese: str) -> float:
        """Give the Dice coefficient of two words, from 0 to 1."""
        if mandarin == taiwanese:
            return 1.0
        apart = self._mandarin[mandarin] + self._taiwanese[taiwanese]
        return 2 * self._together[mandarin, taiwanese] / apart if apart else 0.0

    def links(self, mandarin: Sequence[str], taiwanese: Sequence[str]) -> Iterator[tuple[int, int]]:
        """Yield pairs of positions, each word at most once."""
        candidates = []
        for (left, source), (right, target) in product(enumerate(mandarin), enumerate(taiwanese)):
            distance = abs((left + 0.5) / len(mandarin) - (right + 0.5) / len(taiwanese))
            strength = self.association(source, target)
            if distance <= FURTHEST_APART and strength >= WEAKEST_LINK:
                candidates.append((-strength * (1 - distance), left, right))
        linked_left, linked_right = set(), set()
        for _, left, right in sorted(candidates):
            if left not in linked_left and right not in linked_right:
                linked_left.add(left)
                linked_right.add(right)
                yield left, right


def shared_ends(mandarin: str, taiwanese: str) -> tuple[int, int]:
    """Count the characters that two phrases share at the start, and then at the end.

    >>> shared_ends("高興的", "歡喜的")
    (0, 1)
    """
    start = _shared_start(mandarin, taiwanese)
    return start, _shared_start(mandarin[start:][::-1], taiwanese[start:][::-1])


def _shared_start(one: str, other: str) -> int:
    return len(list(takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False))))
