"""The trainer's syllables: as they are typed, and as they are built from parts."""

from typing import Any

from flask import Blueprint

from lexicon.lessons.drills.charts import built
from lexicon.lessons.drills.sounds import written_tones
from lexicon.lessons.drills.typewriter import follow
from lexicon.phonology import System, parse
from lexicon.phonology.syllable import FINALS, INITIALS
from webapp import limits
from webapp.parameters import Parameters
from webapp.preferences import t
from webapp.trainer.learner import chosen_notation, current_stock
from webapp.trainer.sounds import exact_audio, syllable_json, words_json

blueprint = Blueprint("forpa_sounds", __name__, url_prefix="/api/forpa")


@blueprint.post("/typed")
def typed() -> dict[str, Any]:
    parameters = Parameters.of_request()
    notation = chosen_notation(parameters)
    items = follow(parameters.text("text", limits.QUERY_CHARACTERS), notation)
    syllables = [item.syllable for item in items if item.syllable]
    return {
        "items": [
            {
                "text": item.text,
                "syllable": syllable_json(item.syllable, notation) if item.syllable else None,
                "hint": t(*item.hint) if item.hint else None,
            }
            for item in items
        ],
        "audio": exact_audio(syllables) if syllables else None,
    }


@blueprint.get("/words")
def words() -> dict[str, Any]:
    parameters = Parameters.of_request()
    syllable = parse(parameters.text("forpa", limits.QUERY_CHARACTERS), System.FORPA)
    return words_json(syllable, chosen_notation(parameters), current_stock())


@blueprint.get("/builder")
def builder() -> dict[str, Any]:
    """One initial and final in each tone, and which other parts make a real syllable with them."""
    parameters = Parameters.of_request()
    notation, attested = chosen_notation(parameters), current_stock().attested
    initial, final = parameters.choice("initial", INITIALS), parameters.choice("final", FINALS)
    syllables = sorted(built(initial, final), key=lambda syllable: notation.number(syllable.tone))
    return {
        "syllables": [
            syllable_json(syllable, notation)
            | {
                "exists": syllable in attested,
                "only_spoken": syllable.tone not in written_tones(syllable.coda),
            }
            for syllable in syllables
        ],
        "initials": sorted({each.initial for each in attested if each.final == final}),
        "finals": sorted({each.final for each in attested if each.initial == initial}),
    }
