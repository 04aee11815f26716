"""
No question has two right answers, or choices that sound the same.

The drills' own idea of "alike" is not used here. Sameness is judged by what the voice is told to
say, by the IPA, and by a list of the mergers of real accents.
"""

import re
from functools import cache
from itertools import combinations, product

import numpy as np
import pytest

from lexicon.lessons.drills import (
    STEPS,
    Drill,
    Learner,
    Notation,
    Origin,
    TryAgain,
    mark,
    read_answer,
)
from lexicon.lessons.drills.progress import Track
from lexicon.lessons.drills.sounds import regular_syllables
from lexicon.phonology import Accent, System, Written, spell
from lexicon.phonology.sandhi import as_typed
from lexicon.phonology.syllable import legal_syllables
from lexicon.speech import default_voice, plan
from lexicon.speech.phones import phone_names

SEEDS = range(1, 4)
MERGERS = [
    (r"^j", "l"),
    (r"^b(.*)nn", r"m\1"),
    (r"^l(.*)nn", r"n\1"),
    (r"^g(.*)nn", r"ng\1"),
    (r"^(m|n|ng)(i?)oo", r"\1\2o"),
    (r"9$", "5"),
]


def merged(syllable):
    """Every way that the syllable might be heard. Tâi-lô numbers already merge the low stop."""
    text = spell(syllable, System.TAILO_NUMBER)
    heard = {text, re.sub("^ji", "gi", text)}
    for pattern, replacement in MERGERS:
        heard = {re.sub(pattern, replacement, each) for each in heard}
    return heard


def alike(one, other):
    return all(
        (phone_names(mine), mine.tone) == (phone_names(theirs), theirs.tone)
        or spell(mine, System.IPA) == spell(theirs, System.IPA)
        or merged(mine) & merged(theirs)
        for mine, theirs in zip(one, other, strict=True)
    )


@pytest.fixture(scope="module")
def questions(stock):
    made = []
    for number, (notation, accent, _) in enumerate(product(Notation, Accent, SEEDS), 1):
        origin = [None, *Origin][number % 3]
        learner = Learner(stock, Track(), notation, accent, origin, seed=number)
        for step in STEPS:
            made += learner.step_round(step)
        for drill in Drill:
            made += learner.practice_round(drill)
    return made


@pytest.fixture(scope="module")
def with_choices(questions):
    return [question for question in questions if question.drill not in (Drill.TYPE, Drill.CONVERT)]


def test_exactly_one_choice_is_right(with_choices):
    assert len(with_choices) > 3000
    for question in with_choices:
        marks = [mark(question, choice.said).right for choice in question.choices]
        assert len(marks) >= 2 and sum(marks) == 1, question


def test_no_two_choices_sound_the_same_or_look_the_same(with_choices):
    for question in with_choices:
        for one, other in combinations(question.choices, 2):
            assert not alike(one.said, other.said), question
            assert len({question.notation.spell_word(each.said) for each in (one, other)}) == 2


def test_no_word_on_offer_is_another_in_some_accent(with_choices):
    words = [question for question in with_choices if question.choices[0].word]
    assert words
    for question in words:
        for one, other in combinations((choice.word for choice in question.choices), 2):
            assert one.han != other.han
            assert not any(alike(one.said(a), other.said(b)) for a, b in product(Accent, Accent))


def test_another_accents_sandhi_is_never_a_wrong_choice(with_choices):
    varying = 0
    for question in (each for each in with_choices if each.drill is Drill.SANDHI):
        firsts = {question.item.said(accent)[0] for accent in Accent}
        varying += len(firsts) > 1
        for choice in question.choices:
            if choice.said != question.answer:
                assert not any(alike([choice.said[0]], [first]) for first in firsts), question
    assert varying > 50


def test_the_spelling_of_the_answer_is_accepted(questions):
    for question in questions:
        typed = question.notation.spell_word(question.answer)
        assert mark(question, read_answer(question, typed)).right, question


def test_no_two_syllables_that_can_be_dictated_are_said_the_same():
    syllables = regular_syllables()
    assert len({(*phone_names(each), each.tone) for each in syllables}) == len(syllables)
    assert len({spell(each, System.IPA) for each in syllables}) == len(syllables)


@pytest.mark.parametrize("notation", Notation)
def test_another_spelling_of_the_same_sound_is_neither_right_nor_wrong(ask, notation):
    dictated = {(*phone_names(each), each.tone): each for each in regular_syllables()}
    twins = 0
    for typed in legal_syllables():
        said = dictated.get((*phone_names(typed), typed.tone), typed)
        if said != typed:
            twins += 1
            with pytest.raises(TryAgain):
                read_answer(ask(spell(said), notation), notation.spell(typed))
    assert twins > 100


def test_each_spelling_converts_to_exactly_one_other():
    for notation in Notation:
        assert len(set(map(notation.spell, regular_syllables()))) == len(regular_syllables())


@cache
def spectrogram(syllables):
    """Decibels in 15 bands up to 4 kHz, every 20 ms, with a floor 50 dB below the peak."""
    samples = default_voice().render(plan(as_typed([*map(Written, syllables)])))
    frames = np.resize(np.pad(samples, (0, 24_000)), (75, 320)) * np.hanning(320)
    power = (np.abs(np.fft.rfft(frames))[:, 5:80] ** 2).reshape(75, 15, 5).mean(axis=2)
    return 10 * np.log10(power + power.max() * 1e-5)


def test_the_voice_says_each_minimal_pair_differently(with_choices):
    asked = [each for each in with_choices if each.drill is Drill.PAIRS]
    one_for_each_skill = {each.skill: each.choices for each in asked}
    every_ending = [each.choices for each in asked if each.skill.kind == "ending"]
    assert len(one_for_each_skill) > 40 and len(every_ending) > 100
    for one, other in [*one_for_each_skill.values(), *every_ending]:
        difference = spectrogram(one.said) - spectrogram(other.said)
        assert np.sqrt((difference**2).mean(axis=1)).max() > 3, (one, other)
