"""Numbering what the network may know about each place in a text.

Every run of one to four characters is looked up at once, so the network sees the
words that the text was cut into and also the ones that it might have been.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from lexicon.analysis.groups.layout import Layout

LONGEST_RUN = 4
HASH_BASE = np.uint64(0x9E3779B97F4A7C15)
UNKNOWN_CHARACTER = "?"
# Features below this number tell where in a word a syllable is; 0 is the absent feature.
FIRST_LISTED_FEATURE = 64


class Column(IntEnum):
    """What a run of characters tells, by where it lies."""

    ENDING_HERE = 0  # the run itself
    STARTING_HERE = 1
    KIND_STARTING_HERE = 2  # its part of speech, if it is in a dictionary
    KIND_ENDING_HERE = 3
    HABITS_ENDING_HERE = 4  # how often it ends a phrase, or follows 的
    WORD_INSIDE = 5  # the same again, when the text was cut so
    WORD_END = 6
    KIND_INSIDE = 7
    KIND_END = 8
    TRANSLATED_KIND_END = 9
    HABITS_END = 10


INSIDE = np.array([Column.WORD_INSIDE, Column.KIND_INSIDE])
AT_THE_END = np.array([Column.WORD_END, Column.KIND_END])


@dataclass(frozen=True)
class Vocabulary:
    keys: NDArray[np.uint64]  # sorted hashes of runs
    features: NDArray[np.uint32]  # a row a key, and a last row of zeros for all other runs

    def describe(self, layout: Layout, characters: Sequence[str]) -> NDArray[np.uint32]:
        """Give a column of feature numbers for each place."""
        hashes = hash_runs("".join(characters))
        order = hashes.argsort(axis=None)  # searching in order keeps the keys in the cache
        rows = np.empty(hashes.shape, np.intp)
        rows.flat[order] = self.keys.searchsorted(hashes.take(order))
        rows[self.keys.take(rows, mode="clip") != hashes] = len(self.keys)
        ending = self.features.take(rows, axis=0)  # by length, place and column

        starting = np.zeros((LONGEST_RUN, len(layout)), np.uint32)
        starting[0, :-1] = ending[1, 1:, Column.STARTING_HERE]
        for extra in range(1, LONGEST_RUN):
            starting[extra, :-extra] = ending[extra, extra:, Column.KIND_STARTING_HERE]

        length = np.minimum(layout.word_length, LONGEST_RUN)
        word = ending[length - 1, layout.word_end].T
        to_end = np.minimum(layout.word_end - np.arange(len(layout)), LONGEST_RUN - 1)
        at_end = to_end == 0
        position = (length - 1) * LONGEST_RUN + to_end
        return np.concatenate(
            [
                ending[:3, :, Column.ENDING_HERE],
                ending[1:, :, Column.KIND_ENDING_HERE],
                ending[1:3, :, Column.HABITS_ENDING_HERE],
                starting,
                np.where(at_end, word[AT_THE_END], word[INSIDE]),
                word[Column.TRANSLATED_KIND_END :] * at_end,
                (1 + 2 * position + layout.spelled_neutral).astype(np.uint32)[None],
            ]
        )


def hash_runs(text: str) -> NDArray[np.uint64]:
    """Hash the run of each length that ends at each character. A row is a length."""
    codes = np.frombuffer(text.encode("utf-32-le", "replace"), np.uint32)
    hashes = codes.astype(np.uint64)[None].repeat(LONGEST_RUN, axis=0)
    for extra in range(1, LONGEST_RUN):
        hashes[extra, 1:] += hashes[extra - 1, :-1] * HASH_BASE
    return hashes
