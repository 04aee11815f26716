"""Where a learner stands: the picture of progress, and what to do next."""

from dataclasses import dataclass
from datetime import date, timedelta
from enum import IntEnum

from .course import PASS_MARK, SKILLS, STEPS, Step
from .notation import Notation
from .progress import Progress
from .scheduling import confusions_of, due_skills
from .skills import Skill

# Days of stability from which a skill counts as known, and as firm.
KNOWN_DAYS = 4
FIRM_DAYS = 21


class Strength(IntEnum):
    NEW = 0
    LEARNING = 1
    KNOWN = 2
    FIRM = 3


@dataclass(frozen=True)
class Overview:
    progress: Progress
    notation: Notation
    today: date

    def score(self, step: Step) -> float | None:
        return self.progress.track(self.notation).steps.get(step.id)

    def has_passed(self, step: Step) -> bool:
        return (self.score(step) or 0) >= PASS_MARK

    @property
    def next_step(self) -> Step | None:
        """The step after the furthest one passed, and at the end any that were skipped."""
        passed = [index for index, step in enumerate(STEPS) if self.has_passed(step)]
        start = passed[-1] if passed else 0
        order = STEPS[start:] + STEPS[:start]
        return next((step for step in order if not self.has_passed(step)), None)

    @property
    def due(self) -> list[Skill]:
        return due_skills(self.progress.track(self.notation), self.today)

    @property
    def days_to_next_review(self) -> int | None:
        cards = self.progress.track(self.notation).cards
        waits = [(card.due - self.today).days for name, card in cards.items() if name in SKILLS]
        return max(0, min(waits)) if waits else None

    @property
    def streak(self) -> int:
        """Days in a row with practice. Today does not break it until it is over."""
        day = self.today if self.progress.days.get(self.today) else self.today - timedelta(1)
        length = 0
        while self.progress.days.get(day - timedelta(length)):
            length += 1
        return length

    def recent_days(self, count: int) -> list[tuple[date, int]]:
        days = [self.today - timedelta(ago) for ago in reversed(range(count))]
        return [(day, self.progress.days.get(day, 0)) for day in days]

    def strength(self, skill: Skill) -> Strength:
        card = self.progress.track(self.notation).cards.get(str(skill))
        if card is None:
            return Strength.NEW
        return Strength(1 + (card.stability >= KNOWN_DAYS) + (card.stability >= FIRM_DAYS))

    @property
    def confusions(self) -> list[tuple[Skill, Skill]]:
        return list(confusions_of(self.progress.track(self.notation)))
