"""The methods of Huang, Lin and Lin for polyphones, kept to measure the shipped one against."""

import math
from collections import Counter, defaultdict

from lexicon.analysis.mandarin.polyphones import readings_in
from lexicon.analysis.mandarin.sentence import Sentence
from lexicon.analysis.mandarin.tables import Tables
from lexicon.training.corpora import Polyphone

SMOOTHING = 0.1
POSSIBLE_BIGRAMS = 5000
CLOSE_VOTE = 0.1


class Baselines:
    def __init__(self, examples: list[Polyphone], tables: Tables) -> None:
        self._tables = tables
        self._readings: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._bigrams: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for example in examples:
            han = example.sentence[example.at]
            self._readings[han][example.pinyin] += 1
            self._bigrams[han, example.pinyin].update(_bigrams(example))

    def commonest_reading(self, example: Polyphone) -> str:
        readings = self._readings[example.sentence[example.at]]
        return max(readings, key=readings.__getitem__, default="")

    def dictionary_matching(self, example: Polyphone) -> str:
        """Take the reading in the longest, then commonest, word around the character."""
        covering = Sentence(example.sentence, self._tables).covering[example.at]
        for span in sorted(covering, key=lambda span: (-len(span.spelling), span.word.cost)):
            if readings := readings_in(span, example.at) - {""}:
                seen = self._readings[example.sentence[example.at]]
                return max(sorted(readings), key=seen.__getitem__)
        return self.commonest_reading(example)

    def two_pass_voting(self, example: Polyphone) -> str:
        """Let bigrams vote by preference; ask a bigram model when the vote is close."""
        han = example.sentence[example.at]
        counts = {reading: self._bigrams[han, reading] for reading in self._readings[han]}
        votes = dict.fromkeys(counts, 0.0)
        for bigram in _bigrams(example):
            total = sum(seen[bigram] for seen in counts.values())
            for reading, seen in counts.items():
                votes[reading] += seen[bigram] / total if total else 0
        best, second, *_ = [*sorted(votes.values(), reverse=True), 0, 0]
        if best - second > CLOSE_VOTE:
            return max(votes, key=votes.__getitem__)

        def likelihood(reading: str) -> float:
            seen = counts[reading]
            total = seen.total() + SMOOTHING * POSSIBLE_BIGRAMS
            return sum(math.log((seen[bigram] + SMOOTHING) / total) for bigram in _bigrams(example))

        return max(counts, key=likelihood) if best else self.commonest_reading(example)


def _bigrams(example: Polyphone) -> list[str]:
    return [example.sentence[at : at + 2] for at in range(len(example.sentence) - 1)]
