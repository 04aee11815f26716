"""Say it yourself. A recording is the request's body; it is read in memory and never kept."""

import random
from typing import Any

from flask import Blueprint, Response, request

from lexicon.analysis import read
from lexicon.errors import InputError
from lexicon.lessons.drills import Notation
from lexicon.lessons.drills.speaking import Attempt, VoiceRange, judge, measure_range, retune
from lexicon.phonology import Spoken, from_script
from lexicon.speech import encode
from lexicon.speech.frames import Floats
from lexicon.speech.recordings import read_recording
from webapp import limits
from webapp.parameters import Parameters
from webapp.preferences import preferences, t
from webapp.services import services
from webapp.trainer.learner import chosen_notation, current_stock
from webapp.trainer.speaking import judgement_json, target_json

blueprint = Blueprint("forpa_speaking", __name__, url_prefix="/api/forpa")

MOST_SYLLABLES = 4
LONGEST_SECONDS = 15
# Enough for that much 16 kHz WAV, and less than the size from which waitress spools to disk.
LARGEST_BYTES = 500_000


@blueprint.after_request
def never_stored(response: Response) -> Response:
    response.cache_control.no_store = True
    return response


@blueprint.post("/target")
def target() -> dict[str, Any]:
    """Something to say: the learner's own `text`, or else an everyday word of some `length`."""
    parameters = Parameters.of_request()
    notation, accent = chosen_notation(parameters), preferences().accent
    text = parameters.text("text", limits.QUERY_CHARACTERS, required=False).strip()
    if not text:
        word = random.choice(current_stock().by_length[parameters.integer("length", 1, 1, 3)])
        about = {"han": word.han, "meaning": t(*word.meaning or ("", "")), "guessed": False}
        return target_json(word.spoken(accent), notation) | about
    source = "forpa" if notation is Notation.FORPA else "taiwanese"
    passage = read(text, source=source, accent=accent, dictionary=services().dictionary)
    if problem := next((word.problem for word in passage.words if word.problem), None):
        raise problem
    in_han = [word for word in passage.words if word.reading and not word.typed]
    about = {
        "han": "".join(word.han for word in in_han) if len(in_han) == len(passage.words) else "",
        "meaning": "",
        "guessed": any(word.certainty != "sure" for word in in_han),
    }
    return target_json(_sayable(passage.spoken), notation) | about


@blueprint.post("/range")
def voice_range() -> dict[str, float]:
    return measure_range(_recording())._asdict()


@blueprint.post("/judge")
def judged() -> dict[str, Any]:
    notation = chosen_notation(Parameters(request.args))
    return {"syllables": [judgement_json(each, notation) for each in _attempt().syllables]}


@blueprint.post("/retune")
def retuned() -> Response:
    return Response(encode(retune(_attempt()), "wav"), mimetype="audio/wav")


def _attempt() -> Attempt:
    parameters = Parameters(request.args)
    spoken = _sayable(from_script(parameters.text("script", limits.QUERY_CHARACTERS)))
    middle, span = parameters.number("middle", 0, 50, 700), parameters.number("span", 8, 0, 48)
    return judge(_recording(), spoken, VoiceRange(middle, span) if middle else None)


def _sayable(spoken: list[Spoken]) -> list[Spoken]:
    if not 1 <= len(spoken) <= MOST_SYLLABLES:
        raise InputError(
            f"give a Taiwanese word of 1 to {MOST_SYLLABLES} syllables",
            f"請輸入 1 到 {MOST_SYLLABLES} 個音節的台語詞",
        )
    return spoken


def _recording() -> Floats:
    data = request.get_data()
    if not data.startswith(b"RIFF") or len(data) > LARGEST_BYTES:
        raise InputError(
            f"the body must be a WAV recording, within the limit of {LARGEST_BYTES} bytes",
            f"錄音必須是 WAV 檔，上限是 {LARGEST_BYTES} 個位元組",
        )
    services().studio.spend(request.remote_addr or "", MOST_SYLLABLES)
    return read_recording(data, LONGEST_SECONDS)
