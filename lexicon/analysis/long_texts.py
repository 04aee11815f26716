"""Long texts in parts: passages that fit in memory, and sentences short enough to speak."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from lexicon.analysis.speaking import read
from lexicon.analysis.words import Passage, Word
from lexicon.phonology import Break, Spoken

PASSAGE_CHARACTERS = 20_000
SENTENCE_SYLLABLES = 48
# Where a text may be cut, the best first.
CUTS = (r"\n", r"[。！？]|[.!?]\s", r"[，、；：]|[,;:]\s", r"\s", r"[^\x00-\u036f]")
OPENING_MARKS = frozenset("「『（《〈(“‘[")


class Sentence(NamedTuple):
    """A run of a passage's words, from `first` up to but not including `end`."""

    first: int
    end: int
    spoken: list[Spoken]


def split_sentences(words: list[Word], longest: int = SENTENCE_SYLLABLES) -> list[Sentence]:
    """Cut words into sentences, and a long sentence at its strongest breaks.

    The sentences cover every word, unless there is nothing at all to say.
    """
    starts = [0]
    pending: list[int] = []  # the spoken words of the sentence so far
    for place, word in enumerate(words):
        if not word.spoken:
            continue
        if pending and words[pending[-1]].spoken[-1].after is Break.SENTENCE:
            starts.append(_with_opening_marks(words, place))
            pending = []
        pending.append(place)
        while len(pending) > 1 and sum(len(words[at].spoken) for at in pending) > longest:
            pending = pending[_strongest_break(words, pending) :]
            starts.append(_with_opening_marks(words, pending[0]))
    return [
        Sentence(first, end, [syllable for word in words[first:end] for syllable in word.spoken])
        for first, end in zip(starts, [*starts[1:], len(words)], strict=True)
        if pending
    ]


def _strongest_break(words: list[Word], places: list[int]) -> int:
    return max(range(1, len(places)), key=lambda at: (words[places[at - 1]].spoken[-1].after, at))


def _with_opening_marks(words: list[Word], place: int) -> int:
    while words[place - 1].source in OPENING_MARKS:
        place -= 1
    return place


def read_stream(chunks: Iterable[str], source: str = "auto", **options: Any) -> Iterator[Passage]:
    """Read a text of any length as passages, with offsets counted from the start of it all.

    The options are those of `read`. The first passage with words settles the language.
    """
    offset = 0
    for text in _passages(chunks):
        passage = read(text, source, **options)
        if any(word.spoken for word in passage.words):
            source = passage.source
        if offset:
            passage.words[:] = [word._replace(start=word.start + offset) for word in passage.words]
        yield passage
        offset += len(text)


def _passages(chunks: Iterable[str]) -> Iterator[str]:
    pending = ""
    for chunk in chunks:
        pending += chunk
        start = 0
        while len(pending) - start > PASSAGE_CHARACTERS:
            length = _last_cut(pending[start : start + PASSAGE_CHARACTERS])
            yield pending[start : start + length]
            start += length
        pending = pending[start:]
    yield pending


def _last_cut(text: str) -> int:
    for pattern in CUTS:
        if ends := [found.end() for found in re.compile(pattern).finditer(text, len(text) // 2)]:
            return ends[-1]
    return len(text)
