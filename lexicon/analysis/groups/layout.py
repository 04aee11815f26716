"""A text's words laid end to end, a place for each syllable or punctuation mark."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexicon.analysis.words import Word
from lexicon.phonology import Break, Syllable
from lexicon.phonology.words import break_in

FULL_STOP, COMMA, FOREIGN_WORD = "。", "，", "A"
HYPHENS = re.compile("[-‐‑]+")
# The model knows each mark in the form that the labelled essays use.
USUAL_MARKS = str.maketrans(
    ".!?,;:\n“”‘’『』《》〈〉()—\u3000", "。！？，；：。「」「」「」「」「」（）─，"
)
KNOWN_MARKS = frozenset("。！？，；：、「」（）─…")

_break_in = lru_cache(256)(break_in)


class Gap(NamedTuple):
    """What a word with no reading does to its neighbours."""

    marks: str
    pause: Break
    hyphens: int


class Layout:
    """Parallel lists and arrays. Both ends are full stops, so every syllable has neighbours."""

    def __init__(self, words: Sequence[Word]) -> None:
        self.syllables: list[Syllable | None] = [None]
        self.characters = [FULL_STOP]
        self.spans: list[tuple[int, int]] = []  # each word's syllables
        self._joints = [""]
        self._marks = [0]
        self._word_ends: list[int] = []
        self._typed: list[int] = []
        self._pauses: dict[int, Break] = {}
        self._hyphens: dict[int, int] = {}
        self._lay_out(words)

        size = len(self.characters)
        self.is_syllable = ~_flags(self._marks, size)
        self.typed = _flags(self._typed, size)
        self.after = _flags(self._marks + self._word_ends, size).astype(np.int8)  # WORD or NONE
        self.spelled_neutral = np.zeros(size, bool)
        self._read_joints()
        self._read_typed_hyphens()
        for place, pause in self._pauses.items():
            self.after[place] = pause.value

        (ends,) = self.after.nonzero()
        lengths = ends + 1
        lengths[1:] = ends[1:] - ends[:-1]
        self.word_end = ends.repeat(lengths)  # the place of the last syllable
        self.word_length = lengths.repeat(lengths)

    def __len__(self) -> int:
        return len(self.characters)

    def _lay_out(self, words: Sequence[Word]) -> None:
        syllables, characters, joints = self.syllables, self.characters, self._joints
        last_syllable = 0
        for word in words:
            start, reading = len(syllables), word.reading
            if reading is None:
                self.spans.append((start, start))
                self._add_gap(gap_of(word.source), last_syllable)
                continue
            syllables += reading.syllables
            joints += reading.joints
            characters += word.characters or [""] * len(reading.syllables)
            last_syllable = len(syllables) - 1
            self.spans.append((start, last_syllable + 1))
            self._word_ends.append(last_syllable)
            if word.typed:
                self._typed += range(start, last_syllable + 1)
            if reading.ending:
                self._add_gap(gap_of(reading.ending), last_syllable)
        self._add_gap(gap_of(FULL_STOP), last_syllable)

    def _add_gap(self, gap: Gap, last_syllable: int) -> None:
        if gap.hyphens:
            self._hyphens[len(self.syllables)] = gap.hyphens
        if gap.pause > self._pauses.get(last_syllable, Break.WORD):
            self._pauses[last_syllable] = gap.pause
        for mark in gap.marks:
            self._marks.append(len(self.syllables))
            self.syllables.append(None)
            self.characters.append(mark)
            self._joints.append("")

    def _read_joints(self) -> None:
        unusual = [place for place, joint in enumerate(self._joints) if joint and joint != "-"]
        for place in unusual:
            pause = _break_in(self._joints[place])
            self.after[place - 1] = max(pause, int(self.after[place - 1]))
        for place in unusual:
            if "--" in self._joints[place]:
                self._make_neutral(place)

    def _read_typed_hyphens(self) -> None:
        """Obey hyphens that stand between words, as in 好--矣 and 食-pá."""
        for place, count in self._hyphens.items():
            if self.is_syllable[place - 1] and self.is_syllable[place]:
                self.after[place - 1] = Break.NONE
                self.typed[place - 1] = True
                if count > 1:
                    self.typed[place : self._make_neutral(place)] = True

    def _make_neutral(self, start: int) -> int:
        """All that follows `--` is neutral, to the end of the word. Return that end."""
        end = start + 1
        while not self.after[end - 1] and "--" not in self._joints[end]:
            end += 1
        self.spelled_neutral[start:end] = True
        return end


@lru_cache(1024)
def gap_of(text: str) -> Gap:
    """
    >>> gap_of("?!” ")
    Gap(marks='？！」', pause=<Break.SENTENCE: 4>, hyphens=0)
    """
    if HYPHENS.fullmatch(text):
        return Gap("", Break.WORD, len(text))
    usual = text.translate(USUAL_MARKS)
    if any(unicodedata.category(character)[0] in "LN" for character in text):
        return Gap(FOREIGN_WORD, Break.WORD, 0)
    marks = "".join(dict.fromkeys(mark for mark in usual if mark in KNOWN_MARKS))
    pause = max(break_in(text), break_in(marks), Break.WORD)
    return Gap(marks or (COMMA if pause >= Break.CLAUSE else ""), pause, 0)


def _flags(places: list[int], size: int) -> NDArray[np.bool_]:
    flags = np.zeros(size, bool)
    flags[places] = True
    return flags
