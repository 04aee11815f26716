"""The trainer's rounds, marking and schedule. Progress comes in each request and goes back out."""

from typing import Any

from flask import Blueprint

from lexicon.lessons.drills import Learner, Overview, TryAgain, mark, read_answer, record_answer
from lexicon.lessons.drills.course import STEPS_BY_ID
from lexicon.lessons.drills.scheduling import record_score
from webapp import limits
from webapp.parameters import Parameters
from webapp.preferences import preferences, t
from webapp.trainer.learner import RoundKind, chosen_notation, current_stock, progress_in, today_in
from webapp.trainer.overview import overview_json
from webapp.trainer.questions import question_in, question_json, syllables_in, verdict_json

blueprint = Blueprint("forpa_drills", __name__, url_prefix="/api/forpa")


@blueprint.post("/round")
def new_round() -> dict[str, Any]:
    parameters = Parameters.of_request()
    kind, notation, stock = RoundKind.of(parameters), chosen_notation(parameters), current_stock()
    track = progress_in(parameters).track(notation)
    seed = parameters.integer("seed", 0, 0, 2**32) or None
    learner = Learner(stock, track, notation, preferences().accent, kind.origin, seed)
    if kind.step:
        questions = learner.step_round(kind.step)
    elif kind.drill:
        questions = learner.practice_round(kind.drill, kind.focus)
    else:
        questions = learner.review_round(today_in(parameters))
    return {"questions": [question_json(question, stock) for question in questions]}


@blueprint.post("/answer")
def answer() -> dict[str, Any]:
    """Marks `typed` or `chosen`. With neither, the learner does not know."""
    parameters = Parameters.of_request()
    question, progress = question_in(parameters), progress_in(parameters)
    given = None
    if "chosen" in parameters.values:
        given = syllables_in(parameters, "chosen")
    elif "typed" in parameters.values:
        try:
            given = read_answer(question, parameters.text("typed", limits.QUERY_CHARACTERS))
        except TryAgain as again:
            return {"hint": t(*again.hint), "helps": again.helps}
    verdict = mark(question, given)
    notation, hinted = chosen_notation(parameters), parameters.flag("hinted")
    record_answer(progress, notation, verdict, today_in(parameters), hinted)
    return {"verdict": verdict_json(question, given, verdict), "progress": progress.to_json()}


@blueprint.post("/progress")
def standing() -> dict[str, Any]:
    """Where the learner stands, after taking in an `imported` file or a `step`'s `score`."""
    parameters = Parameters.of_request()
    progress, notation = progress_in(parameters), chosen_notation(parameters)
    progress.merge(progress_in(parameters, "imported"))
    if parameters.values.get("step"):
        step = STEPS_BY_ID[parameters.choice("step", STEPS_BY_ID)]
        record_score(progress.track(notation), step, parameters.number("score", 0, 0, 1))
    overview = Overview(progress, notation, today_in(parameters))
    return {"overview": overview_json(overview), "progress": progress.to_json()}
