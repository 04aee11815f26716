"""What is known of Mandarin words and characters, in one trie that stays on disk.

Words are filed under folded characters, in which the traditional and simplified
forms are the same, so one model reads both scripts.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import marisa_trie

from lexicon.analysis.model_files import check_version
from lexicon.home import MODELS

FILE_NAME = "polyphones.marisa"
VERSION = 1
LONGEST_WORD = 6
CACHED_ROWS = 4096


class Table(StrEnum):
    """The first letter of a key. Words have none, so that prefix searches find only them."""

    VERSION = "v"
    CHARACTER = "c"
    READING = "r"
    PAIR = "p"
    WEIGHT = "w"


class Character(NamedTuple):
    folded: str
    readings: list[str]  # Mainland readings of this very form, commonest first: 髮 is only fa4


class ReadingFacts(NamedTuple):
    """One Mainland reading of a folded character."""

    taiwan: str  # what Taiwan says instead, outside known words
    share: float  # of the character's uses in words, by frequency
    uses: list[str]  # "verb", "classifier", "surname" and the like


class Pronunciation(NamedTuple):
    """One way to say a word, a syllable an item. Most items go without saying, and are empty."""

    senses: list[str]  # which of a polyphone's readings is meant
    mainland: list[str]  # what is said, where it is not that reading: a neutral tone, mostly
    taiwan: list[str]


class MandarinWord(NamedTuple):
    cost: int  # rises as the word gets rarer
    part_of_speech: str
    origin: str  # the dictionary that gave the Mainland readings, if any
    pronunciations: list[Pronunciation]


class Tables:
    def __init__(self, trie: marisa_trie.BytesTrie) -> None:
        self._trie = trie
        self._row = lru_cache(CACHED_ROWS)(self._read_row)
        self.word = lru_cache(CACHED_ROWS)(self._read_word)

    @classmethod
    def load(cls, path: Path) -> Tables:
        tables = cls(marisa_trie.BytesTrie().mmap(str(path)))
        check_version(path, tables._row(Table.VERSION), VERSION)
        return tables

    def character(self, han: str) -> Character | None:
        row = self._row(Table.CHARACTER + han)
        return Character(*row) if row else None

    def fold(self, text: str) -> str:
        characters = map(self.character, text)
        pairs = zip(text, characters, strict=True)
        return "".join(known.folded if known else han for han, known in pairs)

    def facts(self, folded: str, reading: str) -> ReadingFacts:
        row = self._row(Table.READING + folded + reading)
        return ReadingFacts(*row) if row else ReadingFacts(reading, 0.0, [])

    def readings_in_pair(self, pair: str, index: int) -> list[str]:
        """List how one of two neighbouring characters is read in words that hold both."""
        return self._row(f"{Table.PAIR}{index}{pair}") or []

    def weight(self, clue: str) -> float:
        return self._row(Table.WEIGHT + clue) or 0.0

    def words_at(self, folded: str, start: int) -> Iterator[tuple[str, MandarinWord]]:
        if folded[start].isascii():
            return
        for spelling in self._trie.prefixes(folded[start : start + LONGEST_WORD]):
            yield spelling, self.word(spelling)

    def _read_word(self, spelling: str) -> MandarinWord:
        cost, part_of_speech, origin, rows = self._read_row(spelling)
        pronunciations = [Pronunciation(*(part.split(" ") for part in row)) for row in rows]
        return MandarinWord(cost, part_of_speech, origin, pronunciations)

    def _read_row(self, key: str) -> Any:
        values = self._trie.get(key)
        return json.loads(values[0]) if values else None


def build_trie(rows: dict[str, Any]) -> marisa_trie.BytesTrie:
    """Pack rows, keyed as `Tables` reads them, with the format's version."""
    versioned = rows | {Table.VERSION.value: VERSION}
    return marisa_trie.BytesTrie(
        (key, json.dumps(row, ensure_ascii=False, separators=(",", ":")).encode())
        for key, row in versioned.items()
    )


@cache
def shipped_tables() -> Tables:
    return Tables.load(MODELS / FILE_NAME)
