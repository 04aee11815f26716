"""The phonetic alphabet trainer: its course, charts, rounds, recorder and picture of progress."""

from typing import Any

from flask import Blueprint, Response, render_template, request

from lexicon.lessons.drills import STEPS, Notation, charts
from lexicon.lessons.drills.course import DRILL_TITLES, PASS_MARK
from lexicon.lessons.drills.rounds import ROUND_LENGTH
from lexicon.lessons.drills.skills import Kind, Skill
from lexicon.lessons.drills.speaking import range_phrase
from lexicon.lessons.drills.wording import TONE_TIPS
from lexicon.phonology import Accent, Tone, parse
from lexicon.phonology.syllable import INITIALS
from webapp.parameters import Parameters
from webapp.preferences import remember
from webapp.trainer import sounds
from webapp.trainer.learner import SYSTEM_COOKIE, RoundKind, chosen_notation, current_stock
from webapp.trainer.speaking import target_json

blueprint = Blueprint("forpa", __name__, url_prefix="/forpa")

TYPING_EXAMPLES = ("lí hó", "tâi gí", "tsia̍h pn̄g")


@blueprint.after_request
def remember_system(response: Response) -> Response:
    if (system := request.args.get("system")) in list(Notation):
        remember(response, SYSTEM_COOKIE, str(system))
    return response


@blueprint.get("")
def show() -> str:
    notation = _notation()
    examples = [" ".join(map(notation.spell, map(parse, text.split()))) for text in TYPING_EXAMPLES]
    return _page("show", examples=examples, tone_keys=sounds.tone_keys(notation))


@blueprint.get("/charts")
def charts_page() -> str:
    notation = _notation()
    order = sorted(charts.NINE_TONES, key=notation.number)
    tones = [_tone_row(tone, notation) for tone in order]
    return _page(
        "charts", charts=charts, initials=INITIALS, tones=tones, sample_audio=_sample_audio
    )


@blueprint.get("/round")
def round_page() -> str:
    kind = RoundKind.of(Parameters(request.args))
    skills = kind.step.skills if kind.step else ()
    lesson = [(skill, charts.examples(skill, current_stock())) for skill in skills]
    return _page(
        "round",
        kind=kind,
        lesson=lesson,
        item_json=sounds.item_json,
        length=ROUND_LENGTH,
        to_pass=round(PASS_MARK * ROUND_LENGTH),
    )


@blueprint.get("/say")
def say_page() -> str:
    return _page("say", range_phrase=target_json(range_phrase(), _notation()))


@blueprint.get("/progress")
def progress_page() -> str:
    return _page("progress")


def _tone_row(tone: Tone, notation: Notation) -> dict[str, Any]:
    word = charts.tone_word(tone)
    return sounds.syllable_json(word.said(Accent.SOUTH)[0], notation) | {
        "word": sounds.item_json(word, notation),
        "other_number": notation.partner.number(tone),
        "tip": TONE_TIPS[tone],
    }


def _sample_audio(kind: str, name: str) -> str:
    return sounds.exact_audio([charts.sample(Skill(Kind(kind), name))])


def _notation() -> Notation:
    return chosen_notation(Parameters(request.args))


def _page(name: str, **values: Any) -> str:
    return render_template(
        f"forpa/{name}.html",
        notation=_notation(),
        notations=list(Notation),
        steps=STEPS,
        drill_titles=DRILL_TITLES,
        **values,
    )
