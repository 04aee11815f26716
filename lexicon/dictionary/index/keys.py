"""Sorted keys, with their postings laid end to end.

Every key that starts with the same letters then owns one unbroken run of postings, so a prefix
costs two binary searches however many words have it.

A posting is a cost in the high bits and an entry's number in the low bits. Sorting postings
therefore ranks them: cheapest first, and among equals the commonest word.
"""

import zlib
from array import array
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

NUMBER_BITS = 22
NUMBER_MASK = (1 << NUMBER_BITS) - 1
HIGHEST_COST = (1 << (32 - NUMBER_BITS)) - 1

# Keys have a fixed width. A longer one keeps its head, and a checksum stands for the rest.
KEY_BYTES = 24
HEAD_BYTES = KEY_BYTES - 6
_KEY_TYPE = np.dtype(f"S{KEY_BYTES}")

Arrays = dict[str, np.ndarray]


class Span(NamedTuple):
    """Postings `start:exact_end` have the key itself; `start:end` have any key that it begins."""

    start: int
    exact_end: int
    end: int


def posting(cost: float, number: int) -> int:
    return min(max(int(cost), 0), HIGHEST_COST) << NUMBER_BITS | number


def _stored(key: bytes) -> bytes:
    if len(key) < KEY_BYTES:
        return key
    return key[:HEAD_BYTES] + b"%06x" % (zlib.crc32(key) & 0xFFFFFF)


class KeyTableWriter:
    """Collects postings in any order. `extra` is a number that travels with each."""

    def __init__(self) -> None:
        self._keys = bytearray()
        self._postings = array("I")
        self._extras = array("I")

    def add(self, key: str, posting: int, extra: int | None = None) -> None:
        if key:
            self._keys += _stored(key.encode()).ljust(KEY_BYTES, b"\0")
            self._postings.append(posting)
            if extra is not None:
                self._extras.append(extra)

    def arrays(self, name: str) -> Arrays:
        keys = np.frombuffer(self._keys, dtype=_KEY_TYPE)
        postings = np.array(self._postings, dtype=np.uint32)
        order = np.argsort(postings, kind="stable")
        order = order[np.argsort(keys[order], kind="stable")]
        keys = keys[order]
        is_first = np.ones(len(keys), dtype=bool)
        is_first[1:] = keys[1:] != keys[:-1]
        extras = np.array(self._extras, dtype=np.uint32)
        return {
            f"{name}.keys": keys[is_first],
            f"{name}.starts": np.append(np.flatnonzero(is_first), len(keys)).astype(np.uint32),
            f"{name}.postings": postings[order],
            f"{name}.extras": extras[order] if len(extras) else extras,
        }


class KeyTable:
    """
    >>> writer = KeyTableWriter()
    >>> for number, key in enumerate(["飯店", "飯", "麵"]):
    ...     writer.add(key, posting(0, number))
    >>> table = KeyTable(writer.arrays("han"), "han")
    >>> table.numbers("飯"), table.span("飯")
    ([1], Span(start=0, exact_end=1, end=2))
    """

    def __init__(self, arrays: Mapping[str, np.ndarray], name: str) -> None:
        self._keys = arrays[f"{name}.keys"]
        self._starts = arrays[f"{name}.starts"]
        self.postings = arrays[f"{name}.postings"]
        self.extras = arrays[f"{name}.extras"]

    def span(self, key: str) -> Span:
        encoded = key.encode()
        if len(encoded) <= HEAD_BYTES:
            return Span(*self._positions([encoded, encoded + b"\1", encoded + b"\xff"]))
        # Past the head, only the whole key can be told from others.
        stored = _stored(encoded)
        start = self._keys.searchsorted(np.array(stored, dtype=_KEY_TYPE))
        end = self._keys.searchsorted(np.array(stored, dtype=_KEY_TYPE), side="right")
        if start < end:
            return Span(int(self._starts[start]), int(self._starts[end]), int(self._starts[end]))
        head = encoded[:HEAD_BYTES]
        first, last = self._positions([head, head + b"\xff"])
        return Span(first, first, last)

    def spans(self, keys: Sequence[str]) -> list[tuple[int, int, int]]:
        """The span of each of many keys, found in one pass. Only their heads are compared."""
        heads = [key.encode()[:HEAD_BYTES] for key in keys]
        found = self._positions([head + end for head in heads for end in (b"", b"\1", b"\xff")])
        return list(zip(found[::3], found[1::3], found[2::3], strict=True))

    def cheapest(self, keys: Sequence[str]) -> dict[str, int]:
        """The first posting of each of the keys that the table has, found in one pass."""
        if not len(self._keys):
            return {}
        wanted = np.array([_stored(key.encode()) for key in keys], dtype=_KEY_TYPE)
        places = self._keys.searchsorted(wanted)
        present = np.flatnonzero(self._keys.take(places, mode="clip") == wanted)
        postings = self.postings[self._starts[places[present]]].tolist()
        return {keys[index]: found for index, found in zip(present.tolist(), postings, strict=True)}

    def exact(self, key: str) -> np.ndarray:
        """The postings of one key, cheapest first."""
        span = self.span(key)
        return self.postings[span.start : span.exact_end]

    def numbers(self, key: str) -> list[int]:
        return [found & NUMBER_MASK for found in self.exact(key).tolist()]

    def _positions(self, keys: list[bytes]) -> list[int]:
        return self._starts[self._keys.searchsorted(np.array(keys, dtype=_KEY_TYPE))].tolist()
