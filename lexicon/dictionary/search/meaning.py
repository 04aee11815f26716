"""Matches on what entries say: a phrase in their text, or a description of their meaning."""

import math
import re
from collections.abc import Iterable, Mapping
from functools import reduce

import numpy as np

from lexicon.dictionary.entry import Entry
from lexicon.dictionary.han import fold_characters, has_han
from lexicon.dictionary.index.costs import MOST_RARITY
from lexicon.dictionary.index.fulltext import FullText, Part
from lexicon.dictionary.index.keys import NUMBER_BITS, NUMBER_MASK
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.index.tokenizer import Term, syllable_pairs, terms
from lexicon.dictionary.results import Field, Manner, Match, Snippet
from lexicon.dictionary.search.candidates import Candidates, Rank

# Each term costs a look-up in Whoosh, so only the start of a long query is used.
MOST_TERMS = 48

PART_WEIGHTS = {Part.EQUIVALENTS: 1.0, Part.DEFINITIONS: 1.0, Part.EXAMPLES: 0.25}
COMMONNESS_BONUS = 0.6
REPEAT_SHARE = 0.1
# The characters of a pair or word have been counted already.
LONGER_TERM_WEIGHT = 0.5
# A word must earn this share of what one that had every term would.
LOWEST_SHARE = 0.2

_ROMANIZED = re.compile("[\u00c0-\u036f]|[a-z][0-9]-")


class _EveryWord:
    """A vocabulary with everything in it. The index knows which of the terms are words."""

    def __contains__(self, word: object) -> bool:
        return True


def add_phrase(found: Candidates, stack: Stack, text: str) -> None:
    """Entries whose definitions, examples or English have every piece of the text."""
    wanted = [term.text for term in terms(text, characters=len(text) == 1)][:MOST_TERMS]
    if _ROMANIZED.search(text) and not has_han(text):
        wanted = []  # its syllables would be taken for English words
    searches = [
        (Rank.DEFINITION, Field.DEFINITION, Part.DEFINITIONS, wanted),
        (Rank.EXAMPLE, Field.EXAMPLE, Part.EXAMPLES, wanted),
    ]
    if not has_han(text):
        pairs = [term.text for term in syllable_pairs(text)][:MOST_TERMS]
        searches.append((Rank.EXAMPLE, Field.EXAMPLE, Part.EXAMPLES, pairs))
        searches.append((Rank.TRANSLATION_CONTAINED, Field.ENGLISH, Part.EQUIVALENTS, wanted))
    for layer in stack.layers:
        for rank, field, part, required in searches:
            documents = _having_all(layer.text, part, required)
            if documents is not None:
                found.add(rank, Match(field, Manner.FULL_TEXT), layer.text.postings[documents])


def _having_all(index: FullText, part: Part, required: list[str]) -> np.ndarray | None:
    lists = []
    for term in required:
        lists.append(index.documents(part, term))
        if not len(lists[-1]):
            return None
    if not lists:
        return None
    return reduce(lambda first, second: np.intersect1d(first, second, assume_unique=True), lists)


def description_terms(text: str) -> dict[str, float]:
    """The terms of a description, each with its weight."""
    wanted = list(dict.fromkeys(term.text for term in terms(text, _EveryWord())))[:MOST_TERMS]
    return {term: LONGER_TERM_WEIGHT if len(term) > 1 and has_han(term) else 1.0 for term in wanted}


class _Scores:
    """One layer's documents, scored term by term."""

    def __init__(self, index: FullText) -> None:
        self.index = index
        self.totals = np.zeros(len(index.postings), dtype=np.float32)
        self._last_term = np.full(len(index.postings), -1, dtype=np.int8)

    def add(self, term_number: int, part: Part, documents: np.ndarray, worth: float) -> None:
        gains = worth * self.index.brevity[part][documents]
        # As BM25 has it, a second occurrence says less than the first.
        gains[self._last_term[documents] == term_number] *= REPEAT_SHARE
        self._last_term[documents] = term_number
        self.totals[documents] += gains

    def best(self, lowest: float, limit: int) -> Iterable[tuple[float, int]]:
        """The highest scores, common words favoured, each with its entry's number."""
        good = np.flatnonzero(self.totals > lowest)
        postings = self.index.postings[good]
        commonness = 1 - (postings >> NUMBER_BITS) / MOST_RARITY
        scores = self.totals[good] * (1 + COMMONNESS_BONUS * commonness)
        top = np.argsort(-scores)[:limit]
        return zip(scores[top].tolist(), (postings[top] & NUMBER_MASK).tolist(), strict=True)


def closest(stack: Stack, weights: Mapping[str, float], limit: int) -> list[int]:
    """The numbers of the entries that score best for the terms by BM25."""
    layers = [_Scores(layer.text) for layer in stack.layers]
    documents = sum(len(scores.totals) for scores in layers)
    attainable = 0.0
    for term_number, (term, weight) in enumerate(weights.items()):
        best = 0.0
        for part, part_weight in PART_WEIGHTS.items():
            lists = [scores.index.documents(part, term) for scores in layers]
            if frequency := sum(map(len, lists)):
                rarity = math.log(1 + (documents - frequency) / (frequency + 0.5))
                worth = weight * part_weight * rarity
                best = max(best, worth)
                for scores, having in zip(layers, lists, strict=True):
                    scores.add(term_number, part, having, worth)
        attainable += best
    ranked = [item for scores in layers for item in scores.best(LOWEST_SHARE * attainable, limit)]
    return list(dict.fromkeys(number for _, number in sorted(ranked, reverse=True)))[:limit]


def snippet(entry: Entry, match: Match, text: str) -> Snippet | None:
    """The passage of an entry that shows best why the text found it."""
    if match.manner not in (Manner.FULL_TEXT, Manner.MEANING):
        return None
    is_phrase = match.manner is Manner.FULL_TEXT
    characters = not is_phrase or len(text) == 1
    wanted = {term.text for term in [*terms(text, (), characters), *syllable_pairs(text)]}
    best, best_size = None, 0
    for passage in _passages(entry, match):
        found = [*terms(passage), *syllable_pairs(passage)]
        found = [term for term in found if term.text in wanted]
        size = sum(map(len, {term.text for term in found}))
        if is_phrase and fold_characters(text) in fold_characters(passage):
            size += len(text)
        if size > best_size:
            best, best_size = Snippet(passage, _joined(found)), size
    return best


def _passages(entry: Entry, match: Match) -> Iterable[str]:
    definitions = [sense.definition for sense in entry.senses] + [note.text for note in entry.notes]
    examples = [
        text
        for sense in entry.senses
        for example in sense.examples
        for text in (example.han, example.mandarin, example.tailo, example.english)
    ]
    equivalents = [word.text for word in entry.mandarin] + [gloss.text for gloss in entry.english]
    if match.manner is Manner.MEANING:
        return definitions + equivalents + examples
    by_field = {Field.DEFINITION: definitions, Field.EXAMPLE: examples, Field.ENGLISH: equivalents}
    return by_field[match.field]


def _joined(found: list[Term]) -> tuple[tuple[int, int], ...]:
    spans: list[tuple[int, int]] = []
    for _, start, end in sorted(found, key=lambda term: term.start):
        if spans and start <= spans[-1][1]:
            spans[-1] = spans[-1][0], max(end, spans[-1][1])
        else:
            spans.append((start, end))
    return tuple(spans)
