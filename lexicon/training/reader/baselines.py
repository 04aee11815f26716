"""The published methods that the reader is measured against.

Liang and others (2004) segment by longest match. Lin, Yu and others choose among a word's
readings by layered context patterns, or by votes of words and word pairs.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from lexicon.analysis.segmenting import LONGEST_WORD
from lexicon.analysis.tables import WordTable
from lexicon.training.reader.sounds import Sounds, folded_sounds

# The windows of each layer, widest first, as (words before, words after).
LAYERS = (((2, 2),), ((2, 1), (1, 2)), ((2, 0), (1, 1), (0, 2)), ((1, 0), (0, 1)))
VOTING_WINDOW = 3


class Use(NamedTuple):
    """One use of an ambiguous word."""

    before: Sequence[str]
    after: Sequence[str]
    reading: Sounds


def longest_match(text: str, table: WordTable) -> list[str]:
    """Take the longest word at each point, in its commonest translation."""
    sounds: list[str] = []
    start = 0
    while start < len(text):
        word = max(table.trie.prefixes(text[start : start + LONGEST_WORD]), key=len, default=" ")
        if candidates := table.listing(word).candidates:
            sounds += folded_sounds(max(candidates, key=lambda each: each.news).tailo)
        start += len(word)
    return sounds


class Methods:
    """The papers' classifiers for one word, trained on its uses."""

    def __init__(self, uses: Sequence[Use]) -> None:
        self._totals = Counter(use.reading for use in uses)
        self._seen: dict[Hashable, Counter[Sounds]] = defaultdict(Counter)
        for use in uses:
            patterns = (pattern for layer in LAYERS for pattern in _patterns(use, layer))
            for cue in {*patterns, *_words(use), *_pairs(use)}:
                self._seen[cue][use.reading] += 1

    def commonest(self, use: Use) -> Sounds:
        return self._totals.most_common(1)[0][0]

    def layered(self, use: Use) -> Sounds:
        """Let the widest patterns that were ever seen decide."""
        for layer in LAYERS:
            if votes := self._votes(_patterns(use, layer)):
                return max(votes, key=votes.__getitem__)
        return self.commonest(use)

    def votes(self, use: Use) -> Sounds:
        """Poll single words, and pairs of words, and follow the poll with the clearer lead."""
        polls = [poll for cues in (_words, _pairs) if (poll := self._votes(cues(use)))]
        if not polls:
            return self.commonest(use)
        surest = max(polls, key=_lead)
        return max(surest, key=surest.__getitem__)

    def _votes(self, cues: Iterable[Hashable]) -> dict[Sounds, float]:
        votes: dict[Sounds, float] = defaultdict(float)
        for cue in cues:
            seen = self._seen.get(cue, Counter())
            for reading, count in seen.items():
                votes[reading] += count / seen.total()
        return votes


def _lead(votes: dict[Sounds, float]) -> float:
    first, second = sorted([*votes.values(), 0.0], reverse=True)[:2]
    return (first - second) / (sum(votes.values()) + 1)


def _patterns(use: Use, layer: Iterable[tuple[int, int]]) -> Iterator[Hashable]:
    before, after = ["", "", *use.before], [*use.after, "", ""]
    for left, right in layer:
        yield tuple(before[len(before) - left :]), tuple(after[:right])


def _words(use: Use) -> list[str]:
    left = (f"<{word}" for word in use.before[-VOTING_WINDOW:])
    return [*left, *(f">{word}" for word in use.after[:VOTING_WINDOW])]


def _pairs(use: Use) -> list[tuple[str, str]]:
    return list(combinations(_words(use), 2))
