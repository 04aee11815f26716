"""Collecting matches from many tables, and ranking them without sorting them all."""

from collections.abc import Sequence
from enum import IntEnum, auto

import numpy as np

from lexicon.dictionary.index.keys import NUMBER_BITS, NUMBER_MASK
from lexicon.dictionary.results import Match

# A candidate is one integer: its rank, its posting, and which match found it.
_MATCH_BITS = 12
_COST_SHIFT = _MATCH_BITS + NUMBER_BITS
_RANK_SHIFT = _COST_SHIFT + 12
_MATCH_MASK = (1 << _MATCH_BITS) - 1
# Up to this many candidates, plain Python is quicker than numpy.
_FEW = 64


class Rank(IntEnum):
    """The groups of results, in order. Within a group, the cheapest posting comes first."""

    EXACT = 0
    CONVERTED = auto()
    PREFIX = auto()
    HINT = auto()
    TRANSLATION_PREFIX = auto()
    CONTAINED = auto()
    TRANSLATION_CONTAINED = auto()
    DEFINITION = auto()
    EXAMPLE = auto()
    BEST_MEANING = auto()
    PART = auto()
    MEANING = auto()


def choice(index: int, penalty: int) -> int:
    """For `add_each`: the index of a posting's match, and what to add to its cost."""
    return penalty << _COST_SHIFT | index


class Candidates:
    def __init__(self, size: int) -> None:
        self._size = size
        self._matches: list[Match] = []
        self._groups: list[np.ndarray] = []
        self.count = 0  # an entry that was found twice counts twice
        self.best_rank = len(Rank)

    def add(self, rank: Rank, match: Match, postings: np.ndarray, penalty: int = 0) -> None:
        self.add_each(rank, (match,), postings, choice(0, penalty))

    def add_each(
        self, rank: Rank, matches: Sequence[Match], postings: np.ndarray, choices: np.ndarray | int
    ) -> None:
        """Add postings that were each matched in one of several ways."""
        if not len(postings):
            return
        group = np.left_shift(postings, _MATCH_BITS, dtype=np.int64)
        group += choices + (rank << _RANK_SHIFT | len(self._matches))
        self._groups.append(group)
        self._matches += matches
        self.count += len(group)
        self.best_rank = min(self.best_rank, rank)

    def total(self) -> int:
        """How many different entries there are."""
        if self.count <= _FEW:
            return len({value >> _MATCH_BITS & NUMBER_MASK for value in self._all().tolist()})
        seen = np.zeros(self._size, dtype=bool)
        seen[self._all() >> _MATCH_BITS & NUMBER_MASK] = True
        return int(np.count_nonzero(seen))

    def first(self, limit: int) -> list[tuple[int, Match]]:
        """The best entries by number, each with the best of its matches."""
        values = self._all()
        wanted = 3 * limit
        while True:
            is_all = len(values) <= max(wanted, _FEW)
            head = values if is_all else np.partition(values, wanted)[:wanted]
            found: dict[int, int] = {}
            for value in sorted(head.tolist()):
                if len(found) == limit:
                    break
                found.setdefault(value >> _MATCH_BITS & NUMBER_MASK, value & _MATCH_MASK)
            if is_all or len(found) == limit:
                return [(number, self._matches[index]) for number, index in found.items()]
            wanted *= 4

    def _all(self) -> np.ndarray:
        if len(self._groups) != 1:
            self._groups = [np.concatenate(self._groups or [np.zeros(0, dtype=np.int64)])]
        return self._groups[0]
