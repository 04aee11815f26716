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
MOST_TERMS = 32

PART_WEIGHTS = {Part.EQUIVALENTS: 1.0, Part.DEFINITIONS: 1.0, Part.EXAMPLES: 0.25}
COMMONNESS_BONUS = 0.6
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
    """The terms of a description, each with a weight of 1."""
    wanted = [term.text for term in terms(text, _EveryWord())]
    return dict.fromkeys(list(dict.fromkeys(wanted))[:MOST_TERMS], 1.0)


def closest(stack: Stack, weights: Mapping[str, float], limit: int) -> list[int]:
    """The numbers of the entries that score best for the terms by BM25, common words favoured."""
    documents = sum(len(layer.text.postings) for layer in stack.layers)
    scores = [np.zeros(len(layer.text.postings), dtype=np.float32) for layer in stack.layers]
    attainable = 0.0
    for term, weight in weights.items():
        best = 0.0
        for part, part_weight in PART_WEIGHTS.items():
            if part is Part.EXAMPLES and len(term) == 1:
                continue  # examples are not indexed by single characters
            lists = [layer.text.documents(part, term) for layer in stack.layers]
            frequency = sum(map(len, lists))
            if not frequency:
                continue
            worth = weight * part_weight * math.log(1 + (documents - frequency) / (frequency + 0.5))
            best = max(best, worth)
            for layer, layer_scores, having in zip(stack.layers, scores, lists, strict=True):
                layer_scores[having] += worth * layer.text.brevity[part][having]
        attainable += best

    ranked: list[tuple[float, int]] = []
    for layer, layer_scores in zip(stack.layers, scores, strict=True):
        good = np.flatnonzero(layer_scores > LOWEST_SHARE * attainable)
        postings = layer.text.postings[good]
        commonness = 1 - (postings >> NUMBER_BITS) / MOST_RARITY
        final = layer_scores[good] * (1 + COMMONNESS_BONUS * commonness)
        top = np.argpartition(-final, limit)[:limit] if len(good) > limit else slice(None)
        ranked += zip((-final[top]).tolist(), (postings[top] & NUMBER_MASK).tolist(), strict=True)
    return list(dict.fromkeys(number for _, number in sorted(ranked)))[:limit]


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
