"""Find which Taiwanese syllables say each Mandarin word of a parallel line."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lexicon.training.reader.sounds import Line, Sounds, fold

EXTRA_SYLLABLES = 3
LONGEST_GAP = 16
DROPPED_WORD = -2.0
ADDED_SYLLABLE = -1.2

Span = tuple[int, int]
Known = Mapping[str, Mapping[Sounds, float]]


class Step(NamedTuple):
    score: float
    words: int
    syllables: int


class Aligner:
    """Monotone alignment: words found unchanged are anchors, and the gaps are searched."""

    def __init__(self, known: Known, character_sounds: Mapping[str, set[str]]) -> None:
        self.known = known
        self.character_sounds = character_sounds

    def align(self, words: Sequence[str], line: Line) -> list[Span | None]:
        spans: list[Span | None] = []
        syllable = 0
        for anchor, start in [*_anchors(words, line.han), (len(words), len(line.han))]:
            spans += self._align_gap(words[len(spans) : anchor], line, syllable, start)
            if anchor < len(words):
                syllable = start + len(words[anchor])
                spans.append((start, syllable))
        return _with_suffixes(spans, line.han)

    def _align_gap(
        self, words: Sequence[str], line: Line, first: int, last: int
    ) -> list[Span | None]:
        spans: list[Span | None] = [None] * len(words)
        if not words or last - first > LONGEST_GAP:
            return spans
        best = {(0, first): Step(0.0, 0, 0)}

        def offer(cell: Span, step: Step) -> None:
            if cell not in best or step.score > best[cell].score:
                best[cell] = step

        for at in range(len(words) + 1):
            for start in range(first, last + 1):
                score = best[at, start].score
                offer((at, start + 1), Step(score + ADDED_SYLLABLE, 0, 1))
                if at == len(words):
                    continue
                offer((at + 1, start), Step(score + DROPPED_WORD, 1, 0))
                for end in range(
                    start + 1, min(last, start + len(words[at]) + EXTRA_SYLLABLES) + 1
                ):
                    fit = self._fit(words[at], line, start, end)
                    offer((at + 1, end), Step(score + fit, 1, end - start))

        at, end = len(words), last
        while at:
            step = best[at, end]
            if step.words and step.syllables:
                spans[at - 1] = (end - step.syllables, end)
            at, end = at - step.words, end - step.syllables
        return spans

    def _fit(self, word: str, line: Line, start: int, end: int) -> float:
        sounds = line.folded[start:end]
        if "" in sounds or word[0] < "〇":
            return 1.0 if line.han[start:end] == word else -math.inf
        on_edges = 0.4 * ((start in line.word_edges) + (end in line.word_edges))
        shared = sum(
            character in line.han[start:end]
            or not self.character_sounds.get(character, set()).isdisjoint(sounds)
            for character in word
        )
        guess = 1.5 * shared - 0.7 * abs(len(word) - len(sounds)) - 1.0
        share = self.known.get(word, {}).get(sounds)
        if share is None:
            return guess + on_edges
        return max(guess + 0.5, 2.0 + 0.8 * len(sounds) + 0.6 * math.log(share)) + on_edges


def learn_pairs(
    dictionary: Known, aligned: Sequence[tuple[Sequence[str], Line, list[Span | None]]]
) -> Known:
    """Add the pairs that one pass found more than once to those of the dictionaries."""
    counts: dict[str, Counter[Sounds]] = defaultdict(Counter)
    for words, line, spans in aligned:
        for word, span in zip(words, spans, strict=True):
            if span:
                counts[word][tuple(map(fold, line.sounds[slice(*span)]))] += 1
    known = {word: dict(shares) for word, shares in dictionary.items()}
    for word, seen in counts.items():
        shares, total = known.setdefault(word, {}), seen.total() + 2
        for sounds, count in seen.items():
            if count > 1:
                shares[sounds] = max(count / total, shares.get(sounds, 0.0))
    return known


def _anchors(words: Sequence[str], han: str) -> list[Span]:
    anchors = []
    searched = expected = 0
    for at, word in enumerate(words):
        start = han.find(word, searched) if len(word) > 1 else -1
        if start >= 0 and abs(start - expected) <= 5 and han.count(word) == words.count(word):
            anchors.append((at, start))
            searched = expected = start + len(word)
        else:
            expected += len(word)
    return anchors


def _with_suffixes(spans: list[Span | None], han: str) -> list[Span | None]:
    """Give a stray 仔 to the word before it: 柚子園, 柚仔園; 鴨肉, 鴨肉仔."""
    starts = {span[0] for span in spans if span}
    return [
        (span[0], span[1] + 1)
        if span and han[span[1] : span[1] + 1] == "仔" and span[1] not in starts
        else span
        for span in spans
    ]
