"""The reader's trained word tables: for each word, the ways to say it."""

from __future__ import annotations

import gzip
import io
import json
import math
import re
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import marisa_trie
import numpy as np

from lexicon.analysis.model_files import check_version
from lexicon.files import write_atomically
from lexicon.home import MODELS
from lexicon.phonology import Reading, parse
from lexicon.phonology.conversion import Case

FORMAT_VERSION = 1
CACHED_WORDS = 8_000
WORD_CLASS_UNKNOWN = "?"
JOINT_AND_SYLLABLE = re.compile("([- ]*)([^- ]+)")


class Candidate(NamedTuple):
    """One way to say a word, with its log probability in each register."""

    han: str  # one character a syllable
    tailo: str  # numbered: kin1-a2-jit8
    news: float = 0.0
    everyday: float = 0.0
    attested: bool = True  # a dictionary has it, or the corpora have it often

    @property
    def reading(self) -> Reading:
        return numbered_reading(self.tailo)


@lru_cache(CACHED_WORDS)
def numbered_reading(tailo: str) -> Reading:
    """Parse the tables' own spelling, which needs none of the care that typed text does."""
    joints, spellings = zip(*JOINT_AND_SYLLABLE.findall(tailo), strict=True)
    cases = tuple(Case.CAPITAL if each[0].isupper() else Case.LOWER for each in spellings)
    return Reading(tuple(map(parse, spellings)), joints, cases)


class Listing(NamedTuple):
    """All that a table knows about one word."""

    word_class: str
    candidates: tuple[Candidate, ...]
    evidence: Mapping[str, list[float]]  # a feature of the context -> a weight a candidate
    formality: float = 0.0  # how much the word says that its sentence is news


UNLISTED = Listing(WORD_CLASS_UNKNOWN, (), {})


class WordTable:
    """Words in a trie, with their costs and listings; a listing is decoded when first used."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._arrays = dict(arrays)
        self.trie = marisa_trie.Trie().frombytes(arrays["trie"].tobytes())
        self.costs = arrays["costs"].data  # -log probability, by the trie's word id
        self._offsets = arrays["offsets"].data
        self._listings = arrays["listings"].data
        self.transitions: dict[str, float] = json.loads(arrays["transitions"].tobytes())
        # Simplified spellings that converting one character at a time gets wrong: 頭發 -> 頭髮.
        self.aliases: dict[str, str] = json.loads(arrays["aliases"].tobytes())
        self.listing = lru_cache(CACHED_WORDS)(self._decode)

    @classmethod
    def build(
        cls,
        costs: Mapping[str, float],
        listings: Mapping[str, Listing] | None = None,
        transitions: Mapping[str, float] | None = None,
        aliases: Mapping[str, str] | None = None,
    ) -> WordTable:
        trie = marisa_trie.Trie(sorted(costs), num_tries=1)
        words = [trie.restore_key(word_id) for word_id in range(len(trie))]
        encoded = [_compact_json((listings or {}).get(word, UNLISTED)) for word in words]
        return cls(
            {
                "trie": np.frombuffer(trie.tobytes(), np.uint8),
                "costs": np.array([round(costs[word], 1) for word in words], np.float32),
                "offsets": np.cumsum([0, *map(len, encoded)], dtype=np.uint32),
                "listings": np.frombuffer(b"".join(encoded), np.uint8),
                "transitions": np.frombuffer(_compact_json(transitions or {}), np.uint8),
                "aliases": np.frombuffer(_compact_json(aliases or {}), np.uint8),
            }
        )

    @classmethod
    def load(cls, path: Path) -> WordTable:
        with np.load(path) as stored:
            check_version(path, int(stored["version"]), FORMAT_VERSION)
            return cls({name: stored[name] for name in stored.files if name != "version"})

    def save(self, path: Path) -> None:
        packed = io.BytesIO()
        np.savez_compressed(packed, allow_pickle=False, version=FORMAT_VERSION, **self._arrays)
        write_atomically(path, packed.getvalue())

    def __contains__(self, word: str) -> bool:
        return word in self.trie

    def cost(self, word: str) -> float:
        word_id = self.trie.get(word)
        return math.inf if word_id is None else self.costs[word_id]

    def _decode(self, word: str) -> Listing:
        word_id = self.trie.get(word)
        if word_id is None:
            return UNLISTED
        stored = self._listings[self._offsets[word_id] : self._offsets[word_id + 1]]
        word_class, candidates, evidence, formality = json.loads(str(stored, "utf-8"))
        return Listing(word_class, tuple(map(Candidate._make, candidates)), evidence, formality)


@cache
def mandarin_table() -> WordTable:
    return WordTable.load(MODELS / "reader-mandarin.npz")


@cache
def taiwanese_table() -> WordTable:
    return WordTable.load(MODELS / "reader-taiwanese.npz")


@cache
def sound_table() -> WordTable:
    """Taiwanese words by their sounds, each syllable written as one letter of `sound_letters`."""
    return WordTable.load(MODELS / "reader-sounds.npz")


@cache
def shared_tables() -> dict[str, Any]:
    """Small tables by name: simplified characters, literary readings, cues to the language."""
    path = MODELS / "reader-shared.json.gz"
    tables = json.loads(gzip.decompress(path.read_bytes()))
    check_version(path, tables["version"], FORMAT_VERSION)
    return tables


def save_shared_tables(tables: Mapping[str, object], folder: Path) -> None:
    packed = gzip.compress(_compact_json({"version": FORMAT_VERSION, **tables}), mtime=0)
    write_atomically(folder / "reader-shared.json.gz", packed)


def _compact_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
