"""Mandarin readings of a text, in Pinyin and Zhuyin."""

from typing import Any

from flask import Blueprint

from lexicon.analysis.mandarin import Standard, read_mandarin
from webapp import limits
from webapp.parameters import Parameters

blueprint = Blueprint("mandarin", __name__)


@blueprint.route("/api/mandarin", methods=["GET", "POST"])
def readings() -> dict[str, Any]:
    parameters = Parameters.of_request()
    text = parameters.text("text", limits.READ_CHARACTERS)
    characters = read_mandarin(text, parameters.choice("standard", Standard))
    return {"characters": [read._asdict() | {"zhuyin": read.zhuyin} for read in characters]}
