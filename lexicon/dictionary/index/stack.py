"""The layers of one version of the dictionary, seen as one."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from lexicon.dictionary.entry import Entry
from lexicon.dictionary.index.keys import NUMBER_MASK, KeyTable
from lexicon.dictionary.index.layer import Layer
from lexicon.dictionary.index.store import DamagedIndexError, Heading, Stored
from lexicon.dictionary.record import Source

Answer = TypeVar("Answer")


class Stack:
    """`layers` starts with the base. An entry in a later layer hides the same one below."""

    def __init__(self, layers: Sequence[Layer], sources: Sequence[Source]) -> None:
        self.layers = layers
        self.sources = sources
        self.size = layers[-1].summary.size
        self.traditional = layers[0].summary.traditional
        self.bound_characters = frozenset(layers[0].summary.bound_characters)

    def use(self, question: Callable[["Stack"], Answer]) -> Answer:
        return question(self)

    def numbers(self, table: Callable[[Layer], KeyTable], key: str) -> list[int]:
        """The entries under one key, best first."""
        postings = [found for layer in self.layers for found in table(layer).exact(key).tolist()]
        return list(dict.fromkeys(found & NUMBER_MASK for found in sorted(postings)))

    def headings(self, numbers: Sequence[int]) -> list[Heading]:
        rows: dict[int, Heading] = {}
        for layer in self.layers:
            rows |= layer.store.headings(numbers)
        _check_all_found(numbers, rows)
        return [rows[number] for number in numbers]

    def stored(self, numbers: Sequence[int]) -> list[Stored]:
        rows: dict[int, Stored] = {}
        for layer in self.layers:
            rows |= layer.store.stored(numbers)
        _check_all_found(numbers, rows)
        return [rows[number] for number in numbers]

    def entries(self, numbers: Sequence[int]) -> list[Entry]:
        return [stored.entry() for stored in self.stored(numbers)]


def _check_all_found(numbers: Sequence[int], rows: dict) -> None:
    if len(rows) < len(set(numbers)):
        raise DamagedIndexError("an entry is missing")
