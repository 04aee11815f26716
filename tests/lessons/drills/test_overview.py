from datetime import date, timedelta

import pytest

from lexicon.lessons.drills import STEPS, Notation, Overview, Progress
from lexicon.lessons.drills.course import SKILLS
from lexicon.lessons.drills.progress import Card, Track

TODAY = date(2026, 3, 1)
ALL_PASSED = {step.id: 1 for step in STEPS}


def overview(days=(), **track):
    answered = {TODAY - timedelta(ago): 10 for ago in days}
    return Overview(Progress({Notation.FORPA: Track(**track)}, answered), Notation.FORPA, TODAY)


@pytest.mark.parametrize(
    ("steps", "following"),
    [
        ({}, "vowels"),
        ({"vowels": 0.7}, "vowels"),
        ({"vowels": 0.8}, "long-tones"),
        ({"puffs": 1}, "voiced"),
        (ALL_PASSED | {"glides": 0.5}, "glides"),
    ],
)
def test_the_next_step(steps, following):
    assert overview(steps=steps).next_step.id == following


def test_a_finished_course_has_no_next_step():
    assert overview(steps=ALL_PASSED).next_step is None


@pytest.mark.parametrize(("days", "streak"), [((), 0), ((0, 1, 3), 2), ((1, 2), 2), ((2, 3), 0)])
def test_a_streak_lasts_until_a_whole_day_is_missed(days, streak):
    assert overview(days).streak == streak


def test_strength_and_the_next_review_come_from_the_cards():
    stability = {"final:a": 2, "final:i": 8, "final:u": 40}
    cards = {name: Card(n, 3, TODAY, TODAY + timedelta(n)) for name, n in stability.items()}
    found = overview(cards=cards)
    names = [found.strength(SKILLS[name]).name for name in (*cards, "final:e")]
    assert names == ["LEARNING", "KNOWN", "FIRM", "NEW"]
    assert (found.days_to_next_review, found.due) == (2, [])
