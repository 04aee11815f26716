"""A text as Taiwanese words, with their written and spoken tones."""

from typing import Any

from flask import Blueprint

from lexicon.analysis.edits import parse_edits
from webapp import limits
from webapp.parameters import Parameters
from webapp.passages import sentences_json, word_json
from webapp.reading import requested_passage

blueprint = Blueprint("read_api", __name__)


@blueprint.route("/api/read", methods=["GET", "POST"])
def words() -> dict[str, Any]:
    parameters = Parameters.of_request()
    given = parameters.values.get("edits")
    edits = [] if given is None else parse_edits(given)
    passage = requested_passage(parameters, limits.READ_CHARACTERS, edits)
    return {
        "from": passage.source,
        "words": [word_json(word) for word in passage.words],
        "sentences": sentences_json(passage.words),
    }
