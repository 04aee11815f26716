"""The sound of a text, and its times and pitch."""

from typing import Any

from flask import Blueprint, Response

from lexicon.errors import InputError
from lexicon.phonology import Spoken, from_script
from lexicon.speech import voices
from webapp import limits
from webapp.audio.responses import MEDIA_TYPES, MONTH, clip_response
from webapp.audio.speaking import order_for
from webapp.parameters import Parameters
from webapp.presenting import sound_json
from webapp.reading import requested_passage

blueprint = Blueprint("audio", __name__)

HOUR = 60 * 60


@blueprint.route("/audio", methods=["GET", "POST"])
def audio() -> Response:
    parameters = Parameters.of_request()
    rate = _rate(parameters)
    audio_format = parameters.choice("format", MEDIA_TYPES)
    voice_name = parameters.text("voice", limits.QUERY_CHARACTERS, required=False) or "default"
    order = order_for(_spoken(parameters), rate, voice_name, audio_format)
    # A teacher may record a voice again under the same name.
    return clip_response(order, MONTH if voice_name in voices.BUILT_IN else HOUR)


@blueprint.route("/api/timing", methods=["GET", "POST"])
def timing() -> dict[str, Any]:
    parameters = Parameters.of_request()
    return sound_json(_spoken(parameters), _rate(parameters))


def _rate(parameters: Parameters) -> float:
    return round(parameters.number("rate", 1.0, 0.5, 2), 2)


def _spoken(parameters: Parameters) -> list[Spoken]:
    if script := parameters.text("script", limits.SCRIPT_CHARACTERS, required=False):
        spoken = from_script(script)
    else:
        passage = requested_passage(parameters, limits.SPEAK_CHARACTERS)
        spoken = passage.spoken
        if not spoken and (problems := [word.problem for word in passage.words if word.problem]):
            raise problems[0]
    if not spoken:
        raise InputError(
            "there is nothing to say: send Han characters or romanized Taiwanese",
            "沒有可以唸的內容，請輸入漢字或台語羅馬字",
        )
    if len(spoken) > limits.SPEAK_SYLLABLES:
        raise InputError(
            f"that is {len(spoken)} syllables and the limit is {limits.SPEAK_SYLLABLES}: send less",
            f"共有 {len(spoken)} 個音節，上限是 {limits.SPEAK_SYLLABLES} 個，請分段",
        )
    return spoken
