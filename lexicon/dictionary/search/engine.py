"""One search box: trying a query in every way that it could have been meant."""

from typing import NamedTuple

import numpy as np

from lexicon.dictionary.han import fold, has_han
from lexicon.dictionary.index.english import english_key
from lexicon.dictionary.index.keys import posting
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.index.store import Stored
from lexicon.dictionary.results import Field, Manner, Match
from lexicon.dictionary.search import meaning, patterns, spelled
from lexicon.dictionary.search.candidates import Candidates, Rank
from lexicon.dictionary.search.query import tidy, traditional_forms
from lexicon.dictionary.search.romanization import typed_sounds
from lexicon.dictionary.search.segmenting import longest_words
from lexicon.dictionary.search.suggestions import suggest

# With this many matches on spelling, nobody pages on to those in definitions.
PLENTY = 300
# With fewer matches than this, and none exact, the query is taken for a description.
TOO_FEW = 5
MOST_MEANINGS = 30
BEST_MEANINGS = 5
MOST_PARTS = 12
LONGEST_SEGMENTED = 40


class Page(NamedTuple):
    """Results as they are stored. `text` is the query as the full-text index saw it."""

    total: int
    hits: list[tuple[Stored, Match]]
    suggestions: tuple[str, ...]
    text: str


def search(stack: Stack, query: str, limit: int, offset: int) -> Page:
    text = tidy(query)
    found = Candidates(stack.size)
    suggestions: tuple[str, ...] = ()
    if sign := patterns.RHYME_SIGN.match(text):
        patterns.add_rhymes(found, stack, text[sign.end() :])
    elif patterns.WILDCARD.search(text):
        patterns.add_wildcard(found, stack, text)
        # A question mark may only be the end of a question: 食飽未？
        text = text.rstrip("?？") if not found.count else ""
        text = "" if patterns.WILDCARD.search(text) else text
    if text and not sign:
        text = _add_text(found, stack, text)
        if found.best_rank > Rank.PREFIX:
            suggestions = suggest(stack, text)

    best = found.first(offset + limit)[offset:] if offset < found.count else []
    stored = stack.stored([number for number, _ in best])
    hits = [(row, match) for row, (_, match) in zip(stored, best, strict=True)]
    return Page(found.total(), hits, suggestions, text)


def _add_text(found: Candidates, stack: Stack, text: str) -> str:
    """Add every match for plain text. Returns the text, in traditional characters if need be."""
    if has_han(text):
        text = _add_han(found, stack, text)
    else:
        _add_letters(found, stack, text)
    if found.count < PLENTY:
        meaning.add_phrase(found, stack, text)
    if found.best_rank > Rank.CONVERTED and found.total() < TOO_FEW:
        parts = _parts(stack, text[:LONGEST_SEGMENTED])
        for position, (number, match) in enumerate(parts):
            found.add(Rank.PART, match, in_order([number]), position)
        # A phrase in romanization describes nothing, though its syllables may look like English.
        if not parts or any(match.field is not Field.READING for _, match in parts):
            _add_meanings(found, stack, text)
    return text


def _add_han(found: Candidates, stack: Stack, text: str) -> str:
    key = fold(text)
    for layer in stack.layers:
        spelled.add_han(found, layer, key, False, key in stack.bound_characters)
    is_known_as_typed = found.count > 0
    forms = traditional_forms(key, stack)
    for form in forms:
        for layer in stack.layers:
            spelled.add_han(found, layer, form, True, form in stack.bound_characters)
    return forms[0] if forms and not is_known_as_typed else text


def _add_letters(found: Candidates, stack: Stack, text: str) -> None:
    sounds = typed_sounds(text)
    english = english_key(text) if text.isascii() or not sounds else ""
    loanword = Match(Field.HAN, Manner.EXACT)
    for layer in stack.layers:
        for typed in sounds:
            spelled.add_sound(found, layer, typed)
        if english:
            spelled.add_english(found, layer, english)
        # Some words are written in Latin letters, kana or Zhuyin: KTV, ㄅㄧㄤˋ.
        if key := fold(text):
            found.add(Rank.EXACT, loanword, layer.han.exact(key))
            found.add(Rank.EXACT, Match(Field.MANDARIN, Manner.EXACT), layer.mandarin.exact(key))


def _add_meanings(found: Candidates, stack: Stack, text: str) -> None:
    numbers = meaning.closest(stack, meaning.description_terms(text), MOST_MEANINGS)
    match = Match(Field.DEFINITION, Manner.MEANING)
    found.add(Rank.BEST_MEANING, match, in_order(numbers[:BEST_MEANINGS]))
    found.add(Rank.MEANING, match, in_order(numbers[BEST_MEANINGS:]))


def _parts(stack: Stack, text: str) -> list[tuple[int, Match]]:
    """The words that a phrase is made of, in its order."""
    parts: list[tuple[int, Match]] = []
    if has_han(text):
        for word, is_mandarin in longest_words(stack, fold(text), mandarin=True):
            whole = Candidates(stack.size)
            for layer in stack.layers:
                whole.add(Rank.EXACT, Match(Field.HAN, Manner.PART), layer.han.exact(word))
                if is_mandarin or len(word) > 1:
                    translations = layer.mandarin.exact(word)
                    whole.add(Rank.EXACT, Match(Field.MANDARIN, Manner.PART), translations)
            parts += whole.first(1)
    elif " " in text:
        for word in text.split()[:MOST_PARTS]:
            whole = Candidates(stack.size)
            _add_letters(whole, stack, word.strip(",.;:!"))
            if whole.best_rank == Rank.EXACT:
                ((number, match),) = whole.first(1)
                parts.append((number, match._replace(manner=Manner.PART)))
    return parts[:MOST_PARTS]


def in_order(numbers: list[int]) -> np.ndarray:
    """Postings that keep the entries in the order given."""
    return np.array([posting(*item) for item in enumerate(numbers)], dtype=np.uint32)
