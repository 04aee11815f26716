from datetime import date, timedelta

from fsrs import Rating

from lexicon.lessons.drills import STEPS, Notation, Progress, mark, record_answer
from lexicon.lessons.drills.progress import Track
from lexicon.lessons.drills.scheduling import due_skills, rate, record_score, review
from lexicon.phonology import parse

DAY = date(2026, 3, 1)


def test_intervals_grow_with_each_success_and_fall_after_a_lapse():
    card, waits = review(None, Rating.Good, DAY), []
    for _ in range(5):
        waits.append((card.due - card.last).days)
        card = review(card, Rating.Good, card.due)
    assert waits[0] == 1 and waits == sorted(set(waits)) and waits[-1] > 30
    lapsed = review(card, Rating.Again, card.due)
    assert (lapsed.due - lapsed.last).days < 7


def test_cramming_in_one_day_does_not_put_off_the_review():
    card = None
    for _ in range(30):
        card = review(card, Rating.Good, DAY)
    assert card.due <= DAY + timedelta(2)


def test_a_clock_that_was_put_back_does_no_harm():
    card = review(review(None, Rating.Good, DAY), Rating.Good, DAY - timedelta(400))
    assert card.last == DAY < card.due


def test_ratings(ask):
    def rated(given, hinted=False):
        return rate(mark(ask("bī"), [parse(given)]), hinted)

    assert [rated("bī"), rated("bī", True), rated("bì"), rated("mī")] == [
        *(Rating.Good, Rating.Hard, Rating.Hard, Rating.Again)
    ]


def test_a_confusion_builds_up_and_then_fades_away(ask):
    progress = Progress()
    track = progress.track(Notation.FORPA)
    for given in ("mī", "mī"):
        record_answer(progress, Notation.FORPA, mark(ask("bī"), [parse(given)]), DAY)
    assert track.confusions == {"initial:b>initial:m": 2}
    for _ in range(10):
        record_answer(progress, Notation.FORPA, mark(ask("bī"), [parse("bī")]), DAY)
    assert track.confusions == {}
    assert progress.days == {DAY: 12}
    assert list(progress.tracks) == [Notation.FORPA]


def test_the_longest_overdue_comes_first_and_unknown_names_are_passed_over():
    ago = {"final:a": 2, "final:e": 9, "final:i": 0, "later:release": 20}
    track = Track({name: review(None, Rating.Good, DAY - timedelta(n)) for name, n in ago.items()})
    assert [str(skill) for skill in due_skills(track, DAY)] == ["final:e", "final:a"]


def test_a_step_keeps_its_best_score():
    track = Track()
    for score in (0.5, 0.9, 0.3):
        record_score(track, STEPS[0], score)
    assert track.steps == {"vowels": 0.9}
