"""Offering words while someone types their first letters or characters."""

import re
from functools import cache

import numpy as np

from lexicon.dictionary.han import fold, has_han
from lexicon.dictionary.index.english import english_key
from lexicon.dictionary.index.keys import NUMBER_BITS, NUMBER_MASK
from lexicon.dictionary.index.layer import Layer
from lexicon.dictionary.index.sounds import ANY_WRITTEN_WAY, WRITTEN_WAYS, TypedSound, Way
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.results import Completion
from lexicon.dictionary.search.query import tidy, traditional_forms
from lexicon.dictionary.search.romanization import typed_sounds
from lexicon.phonology import System

# Penalties are on the scale of rarity, where 15 means about a third as common.
WAY_PENALTIES = {Way.TAILO: 0, Way.POJ: 3, Way.TLPA: 25, Way.FORPA: 35}
# Few letters begin so many words that one which they spell in full would be lost among them.
UNFINISHED_PENALTY = 70
LONGEST_SHORT = 4
FRONT_PLACES = 5
SINGLE_SYLLABLES_IN_FRONT = 1
LOOSE_PENALTY = 60
ENGLISH_PENALTY = 300
# Han characters are costed by rarity, and Mandarin by weight, which runs about this much higher.
HAN_PENALTY = 330
MANDARIN_PREFIX_PENALTY = 300
# Near matches may take the last third of the places from true ones.
NEAR_ONE_IN = 3
LONGEST_MISHEARD = 12
MISHEARD_PENALTY = 25
# Putting a sound right and changing the system too reaches almost anything, so it comes last.
NEAR_WAY_FACTOR = 6

_REJECTED = 1 << 40
_JOINT = re.compile(r"[^- ][- ]")
_SYSTEM_WAYS = {system: way for way, system in WRITTEN_WAYS.items()} | {
    System.TAILO_NUMBER: Way.TAILO,
    System.POJ_NUMBER: Way.POJ,
}

# What beginners hear in place of b, g and the final stops. An empty string is nothing heard.
_STOPS = ("p", "t", "k", "h")
_MISHEARINGS = (
    (re.compile("[mp](?=[aeiou])"), ("b",)),
    (re.compile("(?:k|(?<![aeiou])ng)(?=[aeiou])|^(?=[aeiou])"), ("g",)),
    (re.compile("b(?=[aeiou])"), ("m", "p")),
    (re.compile("(?<!n)g(?=[aeiou])"), ("k", "ng", "")),
    (re.compile("(?<=[aeiou])[ptkh](?![aeiou])"), (*_STOPS, "")),
    (re.compile("(?<=[aeiou])(?=$|[^aeiou][a-z])(?!nn|ng)"), _STOPS),
)


def complete(stack: Stack, query: str, limit: int, system: System | None) -> list[Completion]:
    text = tidy(query)
    groups: list[np.ndarray] = []
    near_groups: list[np.ndarray] = []
    if has_han(text):
        key = fold(text)
        groups = _by_characters(stack, key)
        if not groups:
            for form in traditional_forms(key, stack):
                groups += _by_characters(stack, form)
    else:
        ways = int(_SYSTEM_WAYS.get(system, ANY_WRITTEN_WAY) if system else ANY_WRITTEN_WAY)
        for typed in typed_sounds(text):
            typed = typed._replace(ways=typed.ways & ways)
            for layer in stack.layers:
                groups += _by_sound(layer, typed)
                near_groups += _by_near_sound(layer, typed)
        if system is None and text.isascii() and len(text) > 2:
            groups += _by_english(stack, english_key(text))

    true = _best(groups, limit)
    if len(text) > LONGEST_SHORT and text.isascii() and text.isalpha():
        true = _longer_words_first(stack, true[: 2 * limit]) + true[2 * limit :]
    numbers = _share_places(true, _best(near_groups, limit), limit)
    return [
        Completion(identifier, han, tailo, gloss, number not in true, bool(guessed))
        for number, (identifier, han, tailo, gloss, guessed) in zip(
            numbers, stack.headings(numbers), strict=True
        )
    ]


def _longer_words_first(stack: Stack, numbers: list[int]) -> list[int]:
    """Keep the first places for words that there is still something to type of.

    A long syllable such as `tshia` is itself a dozen words, which a tone digit narrows at once.
    """
    headings = zip(numbers, stack.headings(numbers), strict=True)
    single = [number for number, heading in headings if not _JOINT.search(heading.tailo)]
    deferred = single[SINGLE_SYLLABLES_IN_FRONT:]
    front = [number for number in numbers if number not in deferred][:FRONT_PLACES]
    return front + [number for number in numbers if number not in front]


def _share_places(true: list[int], near: list[int], limit: int) -> list[int]:
    """
    >>> _share_places([1, 2, 3, 4, 5, 6], [1, 9], 6), _share_places([1], [7, 8, 9], 3)
    ([1, 2, 3, 4, 5, 9], [1, 7, 8])
    """
    sure = true[: limit - limit // NEAR_ONE_IN]
    near = [number for number in near if number not in sure][: limit - len(sure)]
    others = [number for number in true[len(sure) :] if number not in near]
    near.sort(key=lambda number: number not in true)
    return sure + others[: limit - len(sure) - len(near)] + near


def mishearings(letters: str) -> list[str]:
    """What may have been said when these letters were heard, with one sound put right.

    >>> "bah" in mishearings("bak"), "gu" in mishearings("u"), "haksing" in mishearings("hasing")
    (True, True, True)
    """
    found = {
        letters[: heard.start()] + sound + letters[heard.end() :]: None
        for pattern, sounds in _MISHEARINGS
        for heard in pattern.finditer(letters)
        for sound in sounds
    }
    return [spelling for spelling in found if spelling != letters]


def _by_characters(stack: Stack, key: str) -> list[np.ndarray]:
    groups = []
    for layer in stack.layers:
        start, exact_end, end = layer.han.span(key)
        groups.append((layer.han.postings[start:exact_end], 0))
        groups.append((layer.han.extras[exact_end:end], HAN_PENALTY))
        start, exact_end, end = layer.mandarin.span(key)
        groups.append((layer.mandarin.postings[start:exact_end], 0))
        groups.append((layer.mandarin.postings[exact_end:end], MANDARIN_PREFIX_PENALTY))
        groups.append((layer.variants.exact(key), 0))
    return [_penalised(postings, penalty) for postings, penalty in groups if len(postings)]


def _by_english(stack: Stack, key: str) -> list[np.ndarray]:
    groups = []
    for layer in stack.layers if key else ():
        start, exact_end, end = layer.english.span(key)
        if start < end:
            values = _penalised(layer.english.postings[start:end], ENGLISH_PENALTY)
            values[: exact_end - start] -= ENGLISH_PENALTY << NUMBER_BITS
            groups.append(values)
    return groups


def _penalised(postings: np.ndarray, penalty: int) -> np.ndarray:
    return np.add(postings, penalty << NUMBER_BITS, dtype=np.int64)


def _by_sound(layer: Layer, typed: TypedSound) -> list[np.ndarray]:
    table = layer.sounds.starts
    start, exact_end, end = table.span(typed.letters)
    if start == end:
        return []
    values = _way_penalties().take(layer.sounds.ways(table, start, end, typed))
    values += table.postings[start:end]
    # A tone or a hyphen, like a few letters, suggests that the word is whole.
    if len(typed.letters) <= LONGEST_SHORT or typed.clues:
        values[exact_end - start :] += UNFINISHED_PENALTY << NUMBER_BITS
    return [values]


def _by_near_sound(layer: Layer, typed: TypedSound) -> list[np.ndarray]:
    """Whoever mishears a sound may mishear its tone too, so only the letters count here."""
    if len(typed.letters) > LONGEST_MISHEARD:
        return []
    spellings = mishearings(typed.letters)
    runs, penalties = [], []
    spans = layer.sounds.starts.spans(spellings)
    for spelling, (start, exact_end, end) in zip(spellings, spans, strict=True):
        if start < exact_end:
            runs.append(slice(start, exact_end))
            # Not hearing a final stop at all is the commonest slip: `ba` for 肉 bah.
            penalties.append(0 if spelling.startswith(typed.letters) else MISHEARD_PENALTY)
        if exact_end < end and len(typed.letters) > LONGEST_SHORT:
            runs.append(slice(exact_end, end))
            penalties.append(UNFINISHED_PENALTY)
    if not runs:
        return []
    postings, ways = layer.sounds.gather(runs, typed.ways)
    values = _way_penalties(NEAR_WAY_FACTOR).take(ways)
    values += postings
    values += (np.array(penalties) << NUMBER_BITS).repeat([run.stop - run.start for run in runs])
    return [values]


@cache
def _way_penalties(factor: int = 1) -> np.ndarray:
    """For each set of ways, what to add to a posting: the penalty of the likeliest of them."""
    table = np.full(2 * Way.STRICTLY, _REJECTED, dtype=np.int64)
    for ways in range(len(table)):
        penalties = [penalty for way, penalty in WAY_PENALTIES.items() if ways & way]
        if penalties:
            looseness = 0 if ways & Way.STRICTLY else LOOSE_PENALTY
            table[ways] = (factor * min(penalties) + looseness) << NUMBER_BITS
    return table


def _best(groups: list[np.ndarray], limit: int) -> list[int]:
    """At least `limit` of the cheapest entries, since each is filed a few times at most."""
    if not groups:
        return []
    values = groups[0] if len(groups) == 1 else np.concatenate(groups)
    if len(values) > 5 * limit:
        values.partition(5 * limit)
        values = values[: 5 * limit]
    values.sort()
    numbers = {value & NUMBER_MASK: None for value in values.tolist() if value < _REJECTED}
    return list(numbers)
