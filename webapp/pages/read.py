"""The reader page, and the routes that only its script calls."""

from typing import Any

from flask import Blueprint, render_template, request, url_for

from lexicon.analysis.edits import LONGEST_CHOICE, parse_edits
from lexicon.decoding import decode_text
from lexicon.dictionary.entry import Entry
from lexicon.lists.meanings import short_english, short_mandarin
from lexicon.phonology import Accent, System, parse_reading, to_script
from webapp import limits
from webapp.parameters import Parameters
from webapp.passage_view import passage_view
from webapp.preferences import CHOICES, preferences, t
from webapp.presenting import say_entry
from webapp.reading import requested_passage
from webapp.services import services

blueprint = Blueprint("read", __name__)

MOST_ENTRIES = 5


@blueprint.get("/read")
def show() -> str:
    return render_template("read/show.html", limit=limits.READ_CHARACTERS)


@blueprint.post("/read/passage")
def passage() -> dict[str, Any]:
    parameters = Parameters.of_request()
    system = System(parameters.choice("romanization", CHOICES["romanization"]))
    edits = parse_edits(parameters.values.get("edits", []))
    return passage_view(requested_passage(parameters, limits.READ_CHARACTERS, edits), system)


@blueprint.post("/read/word")
def word() -> dict[str, Any]:
    """A word's entries, those with its reading first, and how it is said alone."""
    parameters = Parameters.of_request()
    han = parameters.text("han", limits.QUERY_CHARACTERS)
    tailo = parameters.text("tailo", LONGEST_CHOICE, required=False)
    accent = parameters.choice("accent", Accent)
    entries = services().dictionary.find(han)
    script = None
    if tailo:
        reading = parse_reading(tailo)
        script = to_script(say_entry(han, reading, accent))
        entries = sorted(entries, key=lambda entry: entry.reading.syllables != reading.syllables)
    return {"script": script, "entries": [_entry_link(entry) for entry in entries[:MOST_ENTRIES]]}


@blueprint.post("/read/file")
def file() -> dict[str, str]:
    """The text of the file in the request's body, whatever its encoding. It is not kept."""
    return {"text": decode_text(request.get_data())}


def _entry_link(entry: Entry) -> dict[str, str]:
    mandarin, english = short_mandarin(entry), short_english(entry)
    return {
        "address": url_for("entry.show", entry_id=entry.id),
        "han": entry.han,
        "written": entry.reading.spell(preferences().romanization),
        "meaning": t(mandarin or english, english or mandarin),
    }
