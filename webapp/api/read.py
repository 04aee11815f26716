"""A text as Taiwanese words, with their written and spoken tones."""

from typing import Any

from flask import Blueprint

from lexicon.analysis import read
from lexicon.analysis.edits import parse_edits
from lexicon.analysis.speaking import SOURCES, TONES
from lexicon.phonology import Accent
from webapp import limits
from webapp.parameters import Parameters
from webapp.passages import sentences_json, word_json
from webapp.services import services

blueprint = Blueprint("read_api", __name__)


@blueprint.route("/api/read", methods=["GET", "POST"])
def words() -> dict[str, Any]:
    parameters = Parameters.of_request()
    edits = parameters.values.get("edits")
    passage = read(
        parameters.text("text", limits.READ_CHARACTERS),
        source=parameters.choice("from", SOURCES),
        accent=parameters.choice("accent", Accent),
        tones=parameters.choice("tones", TONES),
        literary=parameters.flag("literary"),
        dictionary=services().dictionary,
        edits=[] if edits is None else parse_edits(edits),
    )
    return {
        "from": passage.source,
        "words": [word_json(word) for word in passage.words],
        "sentences": sentences_json(passage.words),
    }
