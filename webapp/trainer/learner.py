"""What a request says about the learner: the system, the progress, and the kind of round."""

from dataclasses import dataclass
from datetime import UTC, date, datetime

from flask import request

from lexicon.errors import InputError
from lexicon.lessons.drills import Drill, Notation, Origin, Progress, Step, stock_for
from lexicon.lessons.drills.course import SKILLS, STEPS_BY_ID
from lexicon.lessons.drills.progress import read_date
from lexicon.lessons.drills.skills import Skill
from lexicon.lessons.drills.stock import Stock
from lexicon.phonology import System
from webapp import limits
from webapp.parameters import Parameters
from webapp.preferences import preferences
from webapp.services import services

SYSTEM_COOKIE = "trainer"


@dataclass(frozen=True)
class RoundKind:
    """A step of the course, or one drill on some skills. With neither, it is a review."""

    step: Step | None
    drill: Drill | None
    focus: list[Skill]
    origin: Origin | None

    @classmethod
    def of(cls, parameters: Parameters) -> "RoundKind":
        given = parameters.values.get
        names = parameters.text("skills", limits.QUERY_CHARACTERS, required=False)
        origin = parameters.choice("origin", ("mixed", *Origin))
        return cls(
            step=STEPS_BY_ID[parameters.choice("step", STEPS_BY_ID)] if given("step") else None,
            drill=parameters.choice("drill", Drill) if given("drill") else None,
            focus=[skill_named(name) for name in names.split(",") if name],
            origin=None if origin == "mixed" else Origin(origin),
        )


def skill_named(name: str) -> Skill:
    if name not in SKILLS:
        raise InputError(
            f"the course has no skill “{name}”: use a name such as initial:b",
            f"課程裡沒有「{name}」這個項目",
        )
    return SKILLS[name]


def chosen_notation(parameters: Parameters) -> Notation:
    """The trainer has its own setting, since people learn ForPA while they read Tâi-lô."""
    remembered = request.cookies.get(f"usiann-{SYSTEM_COOKIE}")
    usual = Notation.POJ if preferences().romanization is System.POJ else Notation.FORPA
    default = Notation(remembered) if remembered in list(Notation) else usual
    return parameters.choice("system", Notation, default)


def progress_in(parameters: Parameters, name: str = "progress") -> Progress:
    data = parameters.values.get(name)
    return Progress() if data is None else Progress.from_json(data)


def today_in(parameters: Parameters) -> date:
    """The date where the learner is."""
    text = parameters.values.get("today")
    return datetime.now(UTC).date() if text is None else read_date(text, "today")


def current_stock() -> Stock:
    return stock_for(services().dictionary.attested_syllables())
