"""Matches on how a word is written: exact, prefix and contained, from the sorted keys."""

from functools import cache

import numpy as np

from lexicon.dictionary.index.english import base_forms
from lexicon.dictionary.index.keys import KeyTable
from lexicon.dictionary.index.layer import Layer
from lexicon.dictionary.index.sounds import (
    ANY_WAY,
    ANY_WRITTEN_WAY,
    SPOKEN_WAYS,
    WRITTEN_WAYS,
    Clue,
    TypedSound,
    Way,
)
from lexicon.dictionary.results import Field, Manner, Match
from lexicon.dictionary.search.candidates import Candidates, Rank, choice

# Tâi-lô is what most people type. These also weigh a reading against an English word: `sing`.
WAY_PENALTIES = {
    Way.TAILO: 120,
    Way.POJ: 125,
    Way.FORPA: 190,
    Way.TLPA: 200,
    Way.SPOKEN_TAILO: 500,
    Way.SPOKEN_FORPA: 500,
}
LOOSE_PENALTY = 130
VARIANT_PENALTY = 60
CONVERTED_PENALTY = 256
INFLECTED_PENALTY = 100
SHORTEST_ENGLISH_PREFIX = 3

_ANY_WAY = int(ANY_WAY)
_ANY_WRITTEN_WAY = int(ANY_WRITTEN_WAY)
_ENDS_A_SYLLABLE = Clue(ends=True)


def add_han(found: Candidates, layer: Layer, key: str, converted: bool, is_bound: bool) -> None:
    """Words and Mandarin equivalents that are, begin with or contain the characters.

    A character that `is_bound` in Mandarin, such as 理, is looked up for the words that it starts
    rather than for a translation.
    """
    searched_as = key if converted else ""
    exact = Rank.CONVERTED if converted else Rank.EXACT
    penalty = CONVERTED_PENALTY if converted else 0

    def add(rank: Rank, field: Field, manner: Manner, postings: np.ndarray, extra: int = 0) -> None:
        if len(postings):
            found.add(rank, Match(field, manner, None, searched_as), postings, penalty + extra)

    start, exact_end, end = layer.han.span(key)
    add(exact, Field.HAN, Manner.EXACT, layer.han.postings[start:exact_end])
    add(Rank.PREFIX, Field.HAN, Manner.PREFIX, layer.han.extras[exact_end:end])

    start, exact_end, end = layer.variants.span(key)
    add(exact, Field.VARIANT, Manner.EXACT, layer.variants.postings[start:exact_end])
    longer = layer.variants.extras[exact_end:end]
    add(Rank.TRANSLATION_CONTAINED, Field.VARIANT, Manner.PREFIX, longer, VARIANT_PENALTY)

    start, exact_end, end = layer.mandarin.span(key)
    translations = layer.mandarin.postings[start:exact_end]
    add(Rank.HINT if is_bound else exact, Field.MANDARIN, Manner.EXACT, translations)
    # One character starts so many Mandarin words that they would bury 食飯 under 飯.
    hint = Rank.HINT if len(key) > 1 else Rank.TRANSLATION_CONTAINED
    prefix = Rank.TRANSLATION_PREFIX if len(key) > 1 else Rank.TRANSLATION_CONTAINED
    add(hint, Field.MANDARIN, Manner.MEANING, layer.hints.exact(key))
    if len(key) > 1 and key.endswith("子"):
        # Where Mandarin has the suffix 子, Taiwanese has 仔 or nothing: 桔子, 桔仔.
        add(Rank.HINT, Field.HAN, Manner.MEANING, layer.han.exact(key[:-1] + "仔"))
        add(Rank.HINT, Field.MANDARIN, Manner.MEANING, layer.mandarin.exact(key[:-1]))
    longer = layer.mandarin.postings[exact_end:end]
    add(prefix, Field.MANDARIN, Manner.PREFIX, longer)

    add(Rank.CONTAINED, Field.HAN, Manner.CONTAINED, _starting(layer.han_inside, key))
    inside = _starting(layer.mandarin_inside, key)
    add(Rank.TRANSLATION_CONTAINED, Field.MANDARIN, Manner.CONTAINED, inside)


def _starting(table: KeyTable, key: str) -> np.ndarray:
    span = table.span(key)
    return table.postings[span.start : span.end]


def add_english(found: Candidates, layer: Layer, key: str) -> None:
    start, exact_end, end = layer.english.span(key)
    exact = Match(Field.ENGLISH, Manner.EXACT)
    found.add(Rank.EXACT, exact, layer.english.postings[start:exact_end])
    for form in base_forms(key):
        found.add(Rank.CONVERTED, exact, layer.english.exact(form), INFLECTED_PENALTY)
    if len(key) >= SHORTEST_ENGLISH_PREFIX:
        longer = layer.english.postings[exact_end:end]
        found.add(Rank.TRANSLATION_PREFIX, Match(Field.ENGLISH, Manner.PREFIX), longer)


def add_sound(found: Candidates, layer: Layer, typed: TypedSound) -> None:
    """Words whose reading is, begins with or contains the sound, in any system."""
    sounds = layer.sounds

    def add(rank: Rank, manner: Manner, table: KeyTable, start: int, end: int) -> None:
        if start == end:
            return
        ways = sounds.ways(table, start, end, typed)
        agreeing = (ways & _ANY_WAY).nonzero()[0]
        choices = _choices().take(ways.take(agreeing))
        found.add_each(rank, _matches(manner), table.postings[start:end].take(agreeing), choices)

    start, exact_end, end = sounds.starts.span(typed.letters)
    add(Rank.EXACT, Manner.EXACT, sounds.starts, start, exact_end)
    # Spoken tones tell only whole words apart: the first syllable of half the dictionary is `ka7`.
    typed = typed._replace(ways=typed.ways & _ANY_WRITTEN_WAY)
    add(Rank.PREFIX, Manner.PREFIX, sounds.starts, exact_end, end)
    typed = typed._replace(clues=(*typed.clues, (len(typed.letters) - 1, _ENDS_A_SYLLABLE)))
    start, _, end = sounds.insides.span(typed.letters)
    add(Rank.CONTAINED, Manner.CONTAINED, sounds.insides, start, end)


@cache
def _matches(manner: Manner) -> tuple[Match, ...]:
    """One match for each way, in the order of WAY_PENALTIES."""
    systems = WRITTEN_WAYS | SPOKEN_WAYS
    return tuple(
        Match(Field.SPOKEN if way in SPOKEN_WAYS else Field.READING, manner, systems[way])
        for way in WAY_PENALTIES
    )


@cache
def _choices() -> np.ndarray:
    """For each set of ways, the likeliest of them and its penalty."""
    table = np.zeros(2 * Way.STRICTLY, dtype=np.int64)
    for ways in range(len(table)):
        looseness = 0 if ways & Way.STRICTLY else LOOSE_PENALTY
        for index, (way, penalty) in enumerate(WAY_PENALTIES.items()):
            if ways & way:
                table[ways] = choice(index, penalty + looseness)
                break
    return table
