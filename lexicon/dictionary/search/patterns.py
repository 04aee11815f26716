"""Wildcards (`?` one character or syllable, `*` any) and rhymes (`~ang`)."""

import fnmatch
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from lexicon.dictionary.han import fold, has_han
from lexicon.dictionary.index.layer import Layer
from lexicon.dictionary.index.sequences import ANY_ONE, Sequences
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.results import Field, Manner, Match
from lexicon.dictionary.search.candidates import Candidates, Rank
from lexicon.dictionary.search.romanization import plain_letters, typed_sounds
from lexicon.dictionary.search.spelled import add_sound
from lexicon.phonology import Syllable, SyllableError, System, parse, parse_reading
from lexicon.phonology.spelling import ALPHABETS
from lexicon.phonology.typed import TONE_MARKS

ANY_RUN = "*"
RHYME_SIGN = re.compile(r"(?:[~～]|(?:韻|韵|rhyme)\s*[:：])\s*(?=\S)", re.IGNORECASE)
WILDCARD = re.compile("[?*？＊]")

_PLAIN_WILDCARDS = str.maketrans("？＊", "?*")
_MARKS = "".join(TONE_MARKS)
_PIECE = re.compile(rf"[a-z?*{_MARKS}]+[0-9]?\**")
_MEDIAL = re.compile("^[iu](?=[aeo])")
_SYSTEM_GROUPS = ((System.TAILO, System.POJ), (System.FORPA, System.TLPA))


class Inventory:
    """The syllables that occur in one layer, and which of them a piece of a pattern allows."""

    def __init__(self, rows: Sequences) -> None:
        self.syllables = [parse(symbol) for symbol in rows.alphabet]
        self._spelled: dict[System, dict[str, list[int]]] = {}
        self._digits: dict[System, np.ndarray] = {}
        for system in (system for group in _SYSTEM_GROUPS for system in group):
            alphabet = ALPHABETS[system]
            self._spelled[system] = defaultdict(list)
            for index, syllable in enumerate(self.syllables):
                self._spelled[system][alphabet.toneless(syllable)].append(index)
            self._digits[system] = np.array([alphabet.number(item.tone) for item in self.syllables])
        self.finals = np.array([syllable.final for syllable in self.syllables], dtype=str)
        self.rhymes = np.array([_rhyme(syllable) for syllable in self.syllables], dtype=str)
        self.tones = self._digits[System.TAILO]

    def allowed(self, systems: tuple[System, ...], piece: str) -> np.ndarray:
        letters, digit = _split_tone(piece)
        allowed = np.zeros(len(self.syllables), dtype=bool)
        for system in systems:
            spelled = self._spelled[system]
            fitting = fnmatch.filter(spelled, letters) if WILDCARD.search(letters) else [letters]
            indexes = np.array([i for item in fitting for i in spelled.get(item, ())], dtype=int)
            if digit is not None:
                indexes = indexes[self._digits[system][indexes] == digit]
            allowed[indexes] = True
        return allowed


_inventories: WeakKeyDictionary[Layer, Inventory] = WeakKeyDictionary()


def inventory(layer: Layer) -> Inventory:
    if layer not in _inventories:
        _inventories[layer] = Inventory(layer.syllable_rows)
    return _inventories[layer]


def add_wildcard(found: Candidates, stack: Stack, pattern: str) -> None:
    pattern = re.sub(r"\*+", ANY_RUN, pattern.translate(_PLAIN_WILDCARDS))
    if has_han(pattern):
        _add_han_pattern(found, stack, pattern)
        return
    pattern = plain_letters(pattern)
    for systems in _SYSTEM_GROUPS:
        match = Match(Field.READING, Manner.WILDCARD, systems[0])
        for items in _syllable_patterns(pattern):
            for layer in stack.layers:
                accepts = partial(inventory(layer).allowed, systems)
                found.add(
                    Rank.EXACT, match, layer.syllable_rows.matching(_segments(items), accepts)
                )
        if found.count:
            return
    if not WILDCARD.search(pattern[:-1]) and pattern.endswith(ANY_RUN):
        # Syllables that were run together, as in tsiahp*, are an ordinary prefix.
        for layer in stack.layers:
            for typed in typed_sounds(pattern[:-1]):
                add_sound(found, layer, typed)


def _add_han_pattern(found: Candidates, stack: Stack, pattern: str) -> None:
    segments = _segments("".join(sign if sign in "?*" else fold(sign) for sign in pattern))
    for layer in stack.layers:
        for rank, field, rows in (
            (Rank.EXACT, Field.HAN, layer.han_rows),
            (Rank.PREFIX, Field.MANDARIN, layer.mandarin_rows),
        ):
            accepts = partial(_as_typed_or_traditional, stack, rows)
            found.add(rank, Match(field, Manner.WILDCARD), rows.matching(segments, accepts))


def _as_typed_or_traditional(stack: Stack, rows: Sequences, character: str) -> np.ndarray:
    """A character that is also traditional, such as 后, stands only for itself."""
    forms = stack.traditional.get(character, "")
    wanted = character if character in forms else character + forms
    return np.logical_or.reduce([rows.is_symbol(form) for form in wanted])


def _segments(items: Iterable[str]) -> list[list[str]]:
    """
    >>> _segments(["?", "車", "*"])
    [['?', '車'], []]
    """
    segments: list[list[str]] = [[]]
    for item in items:
        if item != ANY_RUN:
            segments[-1].append(item)
        elif segments[-1] or len(segments) == 1:
            segments.append([])
    return segments


def _syllable_patterns(pattern: str) -> tuple[tuple[str, ...], ...]:
    """A wildcard that touches letters may be inside their syllable, or stand for others.

    >>> _syllable_patterns("ts?ah-*")
    (('ts?ah', '*'), ('ts', '?', 'ah', '*'))
    >>> _syllable_patterns("tsia*")
    (('tsia*', '*'),)
    """
    within: list[str] = []
    between: list[str] = []
    for piece in _PIECE.findall(pattern):
        parts = re.findall(r"[?*]|[^?*]+", piece)
        for index, part in enumerate(parts):
            if part not in (ANY_ONE, ANY_RUN):
                part = ANY_RUN * (parts[index - 1 : index] == [ANY_RUN]) + part
                part += ANY_RUN * (parts[index + 1 : index + 2] == [ANY_RUN])
            between.append(part)
        if not piece.strip("?*"):
            within += parts
        else:
            within += [ANY_RUN] * piece.startswith(ANY_RUN) + [piece]
            within += [ANY_RUN] * piece.endswith(ANY_RUN)
    return tuple(dict.fromkeys([tuple(within), tuple(between)]))


def _split_tone(piece: str) -> tuple[str, int | None]:
    """A piece's letters and its tone's digit. A digit ends the syllable, so no `*` follows it."""
    digits = [TONE_MARKS[sign].tailo_number for sign in piece if sign in TONE_MARKS]
    digits += [int(sign) for sign in piece if sign.isdigit()]
    letters = re.sub(rf"[{_MARKS}]|[0-9]\*?", "", piece)
    return letters or ANY_RUN, digits[0] if digits else None


def add_rhymes(found: Candidates, stack: Stack, text: str) -> None:
    """Words that end in the same final, then those that differ from it only in the medial."""
    target = _last_syllable(stack, text)
    if target is None:
        return
    syllable, has_tone = target
    match = Match(Field.READING, Manner.RHYME)
    for layer in stack.layers:
        known = inventory(layer)
        in_tone = known.tones == syllable.tone.tailo_number if has_tone else True
        same_final = known.finals == syllable.final
        same_rhyme = (known.rhymes == _rhyme(syllable)) & ~same_final
        for rank, allowed in ((Rank.EXACT, same_final), (Rank.PREFIX, same_rhyme)):
            found.add(rank, match, layer.syllable_rows.ending_in(allowed & in_tone))


def _last_syllable(stack: Stack, text: str) -> tuple[Syllable, bool] | None:
    """The syllable to rhyme with, and whether its tone was typed."""
    if has_han(text):
        for key in (fold(text), fold(text)[-1:]):
            for entry in stack.entries(stack.numbers(lambda layer: layer.han, key)[:1]):
                return entry.reading.syllables[-1], False
        return None
    last_piece = re.split(r"[-\s]+", plain_letters(text).strip("- "))[-1]
    for system in (System.TAILO, System.FORPA, System.TLPA):
        try:
            syllable = parse_reading(last_piece, system).syllables[-1]
        except SyllableError:
            continue
        return syllable, _split_tone(last_piece)[1] is not None
    return None


def _rhyme(syllable: Syllable) -> str:
    """
    >>> _rhyme(parse("kuann")), _rhyme(parse("liâng")), _rhyme(parse("kui"))
    ('ann', 'ang', 'ui')
    """
    return _MEDIAL.sub("", syllable.final)
