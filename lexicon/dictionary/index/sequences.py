"""Words as rows of symbols (characters or syllables), to match patterns against.

A pattern is matched against all rows at once and never backtracks, so its cost is bounded by
the size of the dictionary, whatever its wildcards.
"""

from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property

import numpy as np

from lexicon.dictionary.index.keys import Arrays

ANY_ONE = "?"
Accepts = Callable[[str], np.ndarray]
"""Given an item of a pattern, says for each symbol of the alphabet whether it fits."""


class SequenceWriter:
    def __init__(self) -> None:
        self._alphabet: dict[str, int] = {}
        self._symbols = array("I")
        self._starts = array("I", [0])
        self._postings = array("I")

    def add(self, symbols: Iterable[str], posting: int) -> None:
        alphabet = self._alphabet
        self._symbols.extend([alphabet.setdefault(symbol, len(alphabet)) for symbol in symbols])
        self._starts.append(len(self._symbols))
        self._postings.append(posting)

    def arrays(self, name: str) -> Arrays:
        return {
            f"{name}.alphabet": np.array(list(self._alphabet), dtype=str),
            f"{name}.symbols": np.array(self._symbols, dtype=np.uint32),
            f"{name}.starts": np.array(self._starts, dtype=np.uint32),
            f"{name}.postings": np.array(self._postings, dtype=np.uint32),
        }


class Sequences:
    """
    >>> writer = SequenceWriter()
    >>> for number, word in enumerate(["火車", "火車頭", "車頭"]):
    ...     writer.add(word, number)
    >>> rows = Sequences(writer.arrays("han"), "han")
    >>> rows.matching([["?", "車"], []], rows.is_symbol).tolist()  # ?車*
    [0, 1]
    """

    def __init__(self, arrays: Mapping[str, np.ndarray], name: str) -> None:
        self._alphabet = arrays[f"{name}.alphabet"]
        self._symbols = arrays[f"{name}.symbols"].astype(np.intp)
        self._starts = arrays[f"{name}.starts"].astype(np.intp)
        self.lengths = np.diff(self._starts).astype(np.int32)
        self._row_at = np.arange(len(self.lengths), dtype=np.int32).repeat(self.lengths)
        self.postings = arrays[f"{name}.postings"]

    @cached_property
    def alphabet(self) -> list[str]:
        return self._alphabet.tolist()

    @cached_property
    def _indexes(self) -> dict[str, int]:
        return {symbol: index for index, symbol in enumerate(self.alphabet)}

    def is_symbol(self, symbol: str) -> np.ndarray:
        accepted = np.zeros(len(self._alphabet), dtype=bool)
        if symbol in self._indexes:
            accepted[self._indexes[symbol]] = True
        return accepted

    def matching(self, segments: Sequence[Sequence[str]], accepts: Accepts) -> np.ndarray:
        """The postings of the rows that consist of the segments, with anything between them."""
        shortest = sum(map(len, segments))
        if len(segments) == 1:
            rows = np.flatnonzero(self.lengths == shortest)
            return self.postings[self._fitting(rows, segments[0], accepts, from_end=False)]

        first, *middle, last = segments
        rows = np.flatnonzero(self.lengths >= max(shortest, 1))
        rows = self._fitting(rows, first, accepts, from_end=False)
        rows = self._fitting(rows, last, accepts, from_end=True)
        cursors = self._starts[rows] + len(first) if middle else rows
        for segment in middle:
            if not len(rows):
                break
            # The earliest place for each segment leaves the most room for those after it.
            rows, cursors = self._advance(rows, cursors, segment, accepts)
            fits = cursors <= self._starts[rows + 1] - len(last)
            rows, cursors = rows[fits], cursors[fits]
        return self.postings[rows]

    def ending_in(self, accepted: np.ndarray) -> np.ndarray:
        """The postings of the rows whose last symbol is accepted. No row may be empty."""
        return self.postings[accepted.take(self._symbols.take(self._starts[1:] - 1))]

    def one_off(self, word: str) -> list[tuple[int, str]]:
        """The posting and text of each row that differs from a word in just one character."""
        rows = np.flatnonzero(self.lengths == len(word))
        starts = self._starts[rows]
        agreements = np.zeros(len(rows), dtype=np.int32)
        for offset, character in enumerate(word):
            agreements += self.is_symbol(character).take(self._symbols.take(starts + offset))
        offsets = np.arange(len(word))
        return [
            (int(self.postings[row]), "".join(self.symbols_at(row, offsets)))
            for row in rows[agreements == len(word) - 1]
        ]

    def places(self, accepted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The row, and the offset in it, of every occurrence of the accepted symbols."""
        positions = np.flatnonzero(accepted.take(self._symbols))
        rows = self._row_at[positions]
        return rows, positions - self._starts[rows]

    def symbols_at(self, rows: np.ndarray, offsets: np.ndarray) -> list[str]:
        return self._alphabet[self._symbols[self._starts[rows] + offsets]].tolist()

    def _fitting(
        self, rows: np.ndarray, segment: Sequence[str], accepts: Accepts, from_end: bool
    ) -> np.ndarray:
        for offset, item in enumerate(segment):
            if item != ANY_ONE and len(rows):
                starts = self._starts[1:] if from_end else self._starts
                positions = starts.take(rows) + (offset - len(segment) if from_end else offset)
                rows = rows[accepts(item).take(self._symbols.take(positions))]
        return rows

    def _advance(
        self, rows: np.ndarray, cursors: np.ndarray, segment: Sequence[str], accepts: Accepts
    ) -> tuple[np.ndarray, np.ndarray]:
        """Move each row's cursor past the next occurrence of the segment."""
        items = [(offset, item) for offset, item in enumerate(segment) if item != ANY_ONE]
        if not items:
            return rows, cursors + len(segment)
        (first_offset, first_item), *others = items
        places = np.flatnonzero(accepts(first_item).take(self._symbols)) - first_offset
        for offset, item in others:
            places = places[accepts(item).take(self._symbols.take(places + offset, mode="clip"))]
        cursor_of_row = np.full(len(self.lengths), len(self._symbols))
        cursor_of_row[rows] = cursors
        rows = self._row_at.take(places, mode="clip")
        is_ahead = places >= cursor_of_row.take(rows)
        rows, places = rows[is_ahead], places[is_ahead]
        is_first = np.diff(rows, prepend=-1).astype(bool)
        return rows[is_first], places[is_first] + len(segment)
