"""What an answer does to a learner's progress: spaced repetition, and a count of confusions."""

from datetime import UTC, date, datetime, time

import fsrs

from .course import SKILLS, SOUNDS, Step
from .marking import Verdict
from .notation import Notation
from .progress import LATEST, Card, Progress, Track
from .skills import Skill

# Above FSRS's usual 0.9, since a choice can be guessed. It brings a new sound back the next day.
RETENTION = 0.93
LONGEST_DAYS = 365
# Each right answer on a sound leaves this share of its confusions, and small ones are forgotten.
FADING = 0.8
FORGOTTEN = 0.25
HEAVIEST = 6.0


def record_answer(
    progress: Progress, notation: Notation, verdict: Verdict, today: date, hinted: bool = False
) -> None:
    progress.days[today] = progress.days.get(today, 0) + 1
    track, name = progress.track(notation), str(verdict.skill)
    track.cards[name] = review(track.cards.get(name), rate(verdict, hinted), today)
    if verdict.right:
        _fade(track, verdict.skill)
    for said, heard in verdict.confusions:
        key = f"{said}>{heard}"
        track.confusions[key] = min(HEAVIEST, track.confusions.get(key, 0) + 1)


def rate(verdict: Verdict, hinted: bool) -> fsrs.Rating:
    """A slip in some other part of the syllable, or a hint, makes the card hard but not failed."""
    if verdict.right and not hinted:
        return fsrs.Rating.Good
    return fsrs.Rating.Hard if verdict.skill_shown else fsrs.Rating.Again


def review(card: Card | None, rating: fsrs.Rating, today: date) -> Card:
    """
    Time is counted in the learner's own calendar days, so "tomorrow" means tomorrow morning.

    >>> review(None, fsrs.Rating.Good, date(2026, 3, 1)).due
    datetime.date(2026, 3, 2)
    """
    scheduler = fsrs.Scheduler(
        desired_retention=RETENTION,
        learning_steps=(),  # a missed question comes again within its round instead
        relearning_steps=(),
        maximum_interval=LONGEST_DAYS,
        enable_fuzzing=False,
    )
    before = fsrs.Card(card_id=0)
    if card:
        today = max(today, card.last)  # the clock may have been put back
        before = fsrs.Card(
            card_id=0,
            state=fsrs.State.Review,
            stability=card.stability,
            difficulty=card.difficulty,
            last_review=_midnight(card.last),
        )
    after, _ = scheduler.review_card(before, rating, _midnight(today))
    assert after.stability is not None and after.difficulty is not None
    stability = min(round(after.stability, 3), 100 * LONGEST_DAYS)
    return Card(stability, round(after.difficulty, 3), today, min(after.due.date(), LATEST))


def record_score(track: Track, step: Step, score: float) -> None:
    track.steps[step.id] = max(round(score, 2), track.steps.get(step.id, 0))


def due_skills(track: Track, today: date) -> list[Skill]:
    """The longest overdue first, and among those the least well known."""
    due = [name for name, card in track.cards.items() if card.due <= today and name in SKILLS]
    due.sort(key=lambda name: (track.cards[name].due, track.cards[name].stability))
    return [SKILLS[name] for name in due]


def confusions_of(track: Track) -> dict[tuple[Skill, Skill], float]:
    """The weight of each (said, heard) pair of sounds, the heaviest first."""
    found = {}
    for key, weight in sorted(track.confusions.items(), key=lambda item: -item[1]):
        said, _, heard = key.partition(">")
        is_pair = said != heard and said in SOUNDS and heard in SOUNDS
        if is_pair and SOUNDS[said].kind is SOUNDS[heard].kind:
            found[SOUNDS[said], SOUNDS[heard]] = weight
    return found


def _fade(track: Track, skill: Skill) -> None:
    for key, weight in list(track.confusions.items()):
        if str(skill) in key.split(">"):
            track.confusions[key] = round(weight * FADING, 2)
            if track.confusions[key] < FORGOTTEN:
                del track.confusions[key]


def _midnight(day: date) -> datetime:
    return datetime.combine(day, time.min, UTC)
