"""The word topic model of Lin and Chen (2012), for expanding a description with related words.

Each word is a mixture of shared topics, fitted by EM to the words that occur near it:
P(w | v) is the sum over topics k of P(w | k) P(k | v). Here "near" means in the same entry's
equivalents and definitions.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import permutations
from typing import Self

import numpy as np

from lexicon.dictionary.building.mandarin import Mandarin
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.index.tokenizer import terms
from lexicon.dictionary.search.meaning import description_terms

TOPICS = 128
ITERATIONS = 40
FEWEST_USES = 4
MOST_WORDS_OF_AN_ENTRY = 12
WORDS_ADDED = 8
ADDED_WEIGHT = 0.15


class WordTopicModel:
    def __init__(self, passages: Iterable[Sequence[str]], topics: int = TOPICS) -> None:
        kept = [passage for passage in passages if len(passage) > 1]
        uses = Counter(word for passage in kept for word in passage)
        self.words = [word for word, count in uses.items() if count >= FEWEST_USES]
        self._indexes = {word: index for index, word in enumerate(self.words)}
        self._background = np.array([uses[word] for word in self.words]) / uses.total()
        pairs = Counter(
            pair
            for passage in kept
            for pair in permutations([self._indexes[w] for w in passage if w in self._indexes], 2)
        )
        self._word_given_topic, self._topic_given_word = _fit(pairs, len(self.words), topics)

    @classmethod
    def of_dictionary(cls, stack: Stack) -> Self:
        vocabulary = Mandarin()
        passages = []
        for stored in stack.stored(range(stack.size)):
            entry = stored.entry()
            texts = [word.text for word in entry.mandarin]
            texts += [sense.definition for sense in entry.senses]
            found = (term.text for term in terms(" ".join(texts), vocabulary, characters=False))
            words = dict.fromkeys(word for word in found if word in vocabulary)
            passages.append(list(words)[:MOST_WORDS_OF_AN_ENTRY])
        return cls(passages)

    def neighbours(self, words: Iterable[str], limit: int) -> list[str]:
        """The words that these predict most above their usual rate."""
        known = [self._indexes[word] for word in words if word in self._indexes]
        if not known:
            return []
        predicted = self._word_given_topic @ self._topic_given_word[known].mean(axis=0)
        surprise = predicted * np.log(predicted / self._background + 1e-12)
        surprise[known] = -np.inf
        return [self.words[index] for index in np.argsort(-surprise)[:limit]]

    def expanded_terms(self, description: str) -> dict[str, float]:
        own = description_terms(description)
        return dict.fromkeys(self.neighbours(own, WORDS_ADDED), ADDED_WEIGHT) | own


def _fit(pairs: Counter[tuple[int, int]], words: int, topics: int) -> tuple[np.ndarray, np.ndarray]:
    """P(word | topic) and P(topic | word), each with a row for every word."""
    ordered = sorted(pairs)
    centres, neighbours = np.array(ordered).T
    counts = np.array([pairs[pair] for pair in ordered], dtype=np.float32)
    present, firsts = np.unique(centres, return_index=True)
    random = np.random.default_rng(0)
    # An uneven start, the same for both, lets the topics part within a few iterations.
    start = random.random((words, topics), dtype=np.float32) ** 8 + np.float32(1e-4)
    word_given_topic = topic_given_word = start

    def expected(of_centre: np.ndarray, of_neighbour: np.ndarray) -> np.ndarray:
        """Each word's expected count in each topic. Pairs are symmetric, so either role fits."""
        shares = of_centre[centres] * of_neighbour[neighbours]
        shares *= (counts / shares.sum(axis=1))[:, None]
        totals = np.full((words, topics), 1e-9, dtype=np.float32)
        totals[present] += np.add.reduceat(shares, firsts)
        return totals

    for _ in range(ITERATIONS):
        as_centre = expected(topic_given_word, word_given_topic)
        as_neighbour = expected(word_given_topic, topic_given_word)
        topic_given_word = as_centre / as_centre.sum(axis=1, keepdims=True)
        word_given_topic = as_neighbour / as_neighbour.sum(axis=0)
    return word_given_topic, topic_given_word
