"""What the writer and the grammar settle, whatever the network thinks."""

import re

import numpy as np
from numpy.typing import NDArray

from lexicon.analysis.groups.layout import Layout
from lexicon.analysis.groups.network import Floats, Label
from lexicon.phonology import Break, Written
from lexicon.phonology.words import SUBJECT_PREDICATE, is_subject_predicate

Flags = NDArray[np.bool_]

# In log-odds: a dictionary's `--` binds before a pause. Inside a phrase it may be lost.
DICTIONARY_NEUTRAL_BONUS = 3.0
# A writer who marks some neutral tones has probably marked them all.
UNMARKED_NEUTRAL_PENALTY = 1.5

SURNAMES = (
    "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高潘簡朱鍾游彭詹胡施沈余盧梁趙"
    "顏柯翁魏孫戴范方宋鄧杜傅侯曹薛丁卓馬董温溫唐藍石蔣古紀姚連馮歐程湯田康姜白汪鄒尤巫鐘黎"
)
SURNAME_AND_TITLE = re.compile(f"(?<=[{SURNAMES}])先生(?![娘媽])")
SUBJECT_AND_PREDICATE = re.compile("|".join(" ".join(SUBJECT_PREDICATE.values()).split()))
TRIPLE = re.compile(r"(\w)\1\1")
FINAL_PARTICLE = re.compile("(?<=\\w)[的矣](?=[。！？，；])")
# A preposition with no object was wrongly guessed from the sound of a noun: hōo is also 雨.
SUBJECT_LIKE_A_PREPOSITION = re.compile(r"(?<!\w)[予佇](?=[真足誠傷]\w[。！？，；])")
# Speakers run on through a comma or colon only after saying, and after a conjunction.
RUNS_ON = re.compile("[講是]|(?<=[毋不])過|(?<=所)以|(?<=因)為")
PARTICLE_SOUNDS = ("e", "ah")


def decide(layout: Layout, scores: Floats) -> tuple[Flags, Flags]:
    """Say which syllables are neutral, and which end a tone group."""
    text = "".join(layout.characters)
    if len(text) != len(layout):
        text = "".join(han[-1:] or "?" for han in layout.characters)
    neutral = _neutral_tones(layout, scores, text)
    final = neutral | (scores[:, Label.KEPT] > scores[:, Label.CHANGED])
    final &= ~(layout.typed & (layout.after == Break.NONE.value))  # hyphens join
    final |= (layout.after == Break.GROUP.value) | (layout.after == Break.SENTENCE.value)
    for place in np.flatnonzero(~final & (layout.after == Break.CLAUSE.value)).tolist():
        final[place] = not RUNS_ON.match(text, place)
    _join_triples(text, final)
    _part_subjects(layout, text, final)
    for subject in SUBJECT_LIKE_A_PREPOSITION.finditer(text):
        final[subject.start()] |= layout.after[subject.start()] > Break.NONE.value
    final[:-1] &= ~neutral[1:]  # the group runs on to its last neutral syllable
    return neutral, final


def _neutral_tones(layout: Layout, scores: Floats, text: str) -> Flags:
    full_tone = np.logaddexp(scores[:, Label.CHANGED], scores[:, Label.KEPT])
    weak_tone = np.logaddexp(scores[:, Label.SPREADING], scores[:, Label.LOW])
    odds = weak_tone - full_tone + DICTIONARY_NEUTRAL_BONUS * layout.spelled_neutral
    marked = layout.spelled_neutral & layout.typed
    if marked.any():
        odds -= UNMARKED_NEUTRAL_PENALTY * layout.typed
    ends_clause = layout.after[layout.word_end] >= Break.CLAUSE.value
    neutral = ((odds > 0) | (layout.spelled_neutral & ends_clause)) & layout.is_syllable

    for title in SURNAME_AND_TITLE.finditer(text):  # 陳先生 Tân--sian-sinn
        surname = title.start() - 1
        if layout.after[surname - 1]:  # it starts a word, unlike the 連 of 黃連
            neutral[title.start() : title.end()] = True
    for particle in FINAL_PARTICLE.finditer(text):  # 紅的 âng--ê, but not 目的 bo̍k-tik
        syllable = layout.syllables[particle.start()]
        if syllable and syllable.letters in PARTICLE_SOUNDS:
            neutral[particle.start()] = True

    # Only `--` starts a neutral tone inside a typed word: āu-ji̍t is not āu--ji̍t.
    if layout.typed.any():
        full_toned = np.bincount(layout.word_end, ~neutral)[layout.word_end] > 0
        has_mark = np.bincount(layout.word_end, marked)[layout.word_end] > 0
        neutral &= ~(layout.typed & (full_toned | has_mark))
    return neutral | marked


def _join_triples(text: str, final: Flags) -> None:
    for triple in TRIPLE.finditer(text):
        final[triple.start() : triple.end() - 1] = False


def _part_subjects(layout: Layout, text: str, final: Flags) -> None:
    """The subject keeps its tone in 地動 and 頭疼, though a hyphen follows it."""
    for found in SUBJECT_AND_PREDICATE.finditer(text):
        start, end = found.span()
        syllables = zip(layout.syllables[start:end], found[0], strict=True)
        word = [Written(syllable, han) for syllable, han in syllables if syllable]
        if layout.word_length[start] == len(word) and is_subject_predicate(word):
            final[end - 2] = True
