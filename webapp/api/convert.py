"""Respelling text from one system into another."""

from flask import Blueprint

from lexicon.phonology import System, convert
from webapp import limits
from webapp.parameters import Parameters

blueprint = Blueprint("convert", __name__)


@blueprint.route("/api/convert", methods=["GET", "POST"])
def respell() -> dict[str, str]:
    parameters = Parameters.of_request()
    text = parameters.text("text", limits.READ_CHARACTERS)
    source = parameters.choice("from", (system for system in System if system.is_readable))
    return {"text": convert(text, source, parameters.choice("to", System))}
