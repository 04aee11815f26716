"""A learner's standing, as the first page and the picture of progress show it."""

from typing import Any

from flask import url_for

from lexicon.lessons.drills import STEPS, Drill, Overview, Step
from lexicon.lessons.drills.charts import sample
from lexicon.lessons.drills.course import STEP_OF
from lexicon.lessons.drills.skills import Skill
from webapp.preferences import t

from .sounds import exact_audio

CHARTED_DAYS = 14
LISTED_CONFUSIONS = 6


def overview_json(overview: Overview) -> dict[str, Any]:
    following = overview.next_step
    return {
        "next": following.id if following else None,
        "due": len(overview.due),
        "days_to_next_review": overview.days_to_next_review,
        "streak": overview.streak,
        "days": [
            {"date": day.isoformat(), "answered": count}
            for day, count in overview.recent_days(CHARTED_DAYS)
        ],
        "steps": [_step_json(overview, step) for step in STEPS],
        "confusions": [
            _confusion_json(overview, pair) for pair in overview.confusions[:LISTED_CONFUSIONS]
        ],
    }


def _step_json(overview: Overview, step: Step) -> dict[str, Any]:
    return {
        "id": step.id,
        "number": STEPS.index(step) + 1,
        "title": t(*step.title),
        "link": url_for("forpa.round_page", step=step.id, system=overview.notation),
        "score": overview.score(step),
        "passed": overview.has_passed(step),
        "skills": [
            {"label": t(*skill.label(overview.notation)), "strength": int(overview.strength(skill))}
            for skill in step.skills
        ],
    }


def _confusion_json(overview: Overview, pair: tuple[Skill, Skill]) -> dict[str, Any]:
    said, heard = (
        {"label": t(*sound.label(overview.notation)), "audio": exact_audio([sample(sound)])}
        for sound in pair
    )
    skills = ",".join(str(sound) for sound in pair if sound in STEP_OF)
    link = url_for("forpa.round_page", drill=Drill.PAIRS, skills=skills, system=overview.notation)
    return {"said": said, "heard": heard, "link": link}
