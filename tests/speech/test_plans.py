import numpy as np
import pytest

from lexicon.phonology import parse
from lexicon.speech import Phone, Plan, PlannedSyllable

PHONES = (Phone("s", 10), Phone("a", 20), Phone("-t", 5))


def sat(first_frame):
    return PlannedSyllable(parse("sat4"), first_frame, PHONES, np.linspace(200, 234, 35))


def test_times_are_in_seconds():
    assert (sat(6).start, sat(6).end, Plan((sat(6),), 50).duration) == (0.06, 0.41, 0.5)


def test_the_curve_covers_the_voiced_rhyme_only():
    assert sat(6).pitch_curve(2) == [(0.165, 210), (0.355, 229)]


def test_gaps_are_pauses_that_hold_the_pitch():
    plan = Plan((sat(0), sat(40)), 75)
    assert plan.phones() == [*PHONES, Phone("pause", 5), *PHONES]
    assert plan.hertz()[34:41].tolist() == [234] * 6 + [200]


@pytest.mark.parametrize(("starts", "frames"), [((0, 34), 100), ((0,), 34), ((-1,), 100)])
def test_syllables_cannot_overlap_or_overrun(starts, frames):
    with pytest.raises(ValueError, match="in order"):
        Plan(tuple(map(sat, starts)), frames)


def test_every_frame_needs_a_pitch():
    with pytest.raises(ValueError, match="pitch"):
        PlannedSyllable(parse("sat4"), 0, PHONES, np.ones(3))
