"""The Whoosh index over what entries say: their equivalents, definitions and examples.

Whoosh analyses the text and keeps the terms and their postings. Scoring is done on whole posting
lists with numpy, since Whoosh's matchers take tens of milliseconds on a common character.
"""

import os
import threading
import zlib
from array import array
from collections.abc import Container, Iterator, Mapping
from contextlib import contextmanager
from enum import StrEnum
from functools import lru_cache
from itertools import starmap
from pathlib import Path
from typing import Any

import numpy as np

from lexicon.dictionary.entry import Entry
from lexicon.dictionary.index import whoosh_parts as whoosh
from lexicon.dictionary.index.keys import Arrays
from lexicon.dictionary.index.store import DamagedIndexError
from lexicon.dictionary.index.tokenizer import TaiwaneseTokenizer

POSTINGS_IN_A_BLOCK = 4096
WRITER_MEGABYTES = 128
TERMS_KEPT = 4096
BM25_K1, BM25_B = 1.2, 0.2
NO_DOCUMENTS = np.zeros(0, dtype=np.int32)


class Part(StrEnum):
    """The fields of a document."""

    EQUIVALENTS = "equivalents"
    DEFINITIONS = "definitions"
    EXAMPLES = "examples"


def _texts(entry: Entry) -> dict[Part, str]:
    examples = [example for sense in entry.senses for example in sense.examples]
    sentences = [text for item in examples for text in (item.han, item.mandarin, item.english)]
    equivalents = [word.text for word in entry.mandarin] + [gloss.text for gloss in entry.english]
    definitions = [sense.definition for sense in entry.senses] + [note.text for note in entry.notes]
    texts = {
        Part.EQUIVALENTS: "\n".join(equivalents),
        Part.DEFINITIONS: "\n".join(definitions),
        Part.EXAMPLES: "\n".join(sentences),
    }
    texts = {part: text.replace("\t", " ").strip() for part, text in texts.items()}
    if examples:
        texts[Part.EXAMPLES] += "\t" + "\n".join(example.tailo for example in examples)
    return texts


class FullTextWriter:
    def __init__(self, folder: Path, vocabulary: Container[str]) -> None:
        folder.mkdir()
        fields = {
            part.value: whoosh.FieldType(
                whoosh.Existence(),
                TaiwaneseTokenizer(vocabulary, characters=part is not Part.EXAMPLES),
            )
            for part in Part
        }
        self._index = whoosh.FileStorage(str(folder)).create_index(whoosh.Schema(**fields))
        self._writer = self._index.writer(
            codec=whoosh.W3Codec(blocklimit=POSTINGS_IN_A_BLOCK, compression=0),
            limitmb=WRITER_MEGABYTES,
            compound=False,
        )
        self._postings = array("I")
        self._lengths = {part: array("I") for part in Part}

    def add(self, entry: Entry, posting: int) -> None:
        texts = _texts(entry)
        if not any(texts.values()):
            return
        self._writer.add_document(**{part.value: text for part, text in texts.items() if text})
        self._postings.append(posting)
        for part, text in texts.items():
            self._lengths[part].append(len(text))

    def commit(self) -> Arrays:
        """Write the index, and return the arrays that go with it."""
        self._writer.commit()
        with self._index.reader() as reader:
            hashes = np.fromiter(starmap(_term_hash, reader.all_terms()), dtype=np.uint32)
        arrays = {
            "text.postings": np.array(self._postings, dtype=np.uint32),
            "text.term-hashes": np.sort(hashes),
        }
        for part, lengths in self._lengths.items():
            arrays[f"text.lengths.{part}"] = np.array(lengths, dtype=np.float32)
        return arrays


def _brevity(lengths: np.ndarray) -> np.ndarray:
    """BM25's weight for a term that occurs once, as nearly all do in texts this short."""
    average = lengths.sum() / max(np.count_nonzero(lengths), 1) or 1.0
    relative = 1 - BM25_B + BM25_B * lengths / average
    return ((BM25_K1 + 1) / (1 + BM25_K1 * relative)).astype(np.float32)


class FullText:
    """`postings` and `brevity` have one item for each Whoosh document."""

    def __init__(self, folder: Path, arrays: Mapping[str, np.ndarray]) -> None:
        # Not mapped into memory, where a file that is cut short would kill the process.
        self._storage = whoosh.FileStorage(str(folder), supports_mmap=False, readonly=True)
        self._lock = threading.Lock()
        with _damage_reported():
            self._open()
        self.postings = arrays["text.postings"]
        self.brevity = {part: _brevity(arrays[f"text.lengths.{part}"]) for part in Part}
        self._term_hashes = arrays["text.term-hashes"]
        self._read = lru_cache(maxsize=TERMS_KEPT)(self._read_documents)

    def documents(self, part: Part, term: str) -> np.ndarray:
        """The sorted numbers of the documents that have a term."""
        # Most terms asked for are absent, and Whoosh takes far longer to say so.
        wanted = np.uint32(_term_hash(part, term.encode()))
        place = self._term_hashes.searchsorted(wanted)
        if place == len(self._term_hashes) or self._term_hashes[place] != wanted:
            return NO_DOCUMENTS
        return self._read(part, term)

    def _open(self) -> None:
        self._reader = self._storage.open_index().reader()
        self._process = os.getpid()

    def _read_documents(self, part: Part, term: str) -> np.ndarray:
        # A reader has one position in its files, which threads and forks must not share.
        with self._lock, _damage_reported():
            if self._process != os.getpid():
                self._open()
            try:
                matcher = self._reader.postings(part.value, term)
            except whoosh.TermNotFound:
                return NO_DOCUMENTS
            return np.array(_all_ids(matcher), dtype=np.int32)


def _all_ids(matcher: Any) -> list[int]:
    """`all_ids` makes three calls a posting. Our pinned release lets us take whole blocks."""
    if not isinstance(matcher, whoosh.W3LeafMatcher):
        return list(matcher.all_ids())
    ids: list[int] = []
    while matcher.is_active():
        matcher._read_ids()
        ids += matcher._ids
        matcher._next_block()
    return ids


def _term_hash(part: str, term: bytes) -> int:
    return zlib.crc32(part.encode() + term)


@contextmanager
def _damage_reported() -> Iterator[None]:
    """Whoosh meets a broken file with whatever error its decoders happen to raise."""
    try:
        yield
    except Exception as error:
        raise DamagedIndexError(f"Whoosh raised {type(error).__name__}") from error
