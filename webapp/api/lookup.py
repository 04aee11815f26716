"""/api/lookup and /api/complete."""

import json
from functools import lru_cache
from urllib.parse import quote

from flask import Blueprint, Response, request

from lexicon.dictionary import Dictionary, Match
from lexicon.dictionary.index.store import Stored
from lexicon.phonology import Accent, System, parse_reading, spell_spoken, to_script
from webapp.limits import QUERY_CHARACTERS
from webapp.parameters import Parameters
from webapp.presenting import say_entry
from webapp.services import services

USUAL_RESULTS = 20
MOST_RESULTS = 100
FURTHEST_OFFSET = 1_000_000
MOST_COMPLETIONS = 30
ACCENTS = tuple(Accent)
TYPED_SYSTEMS = ("auto", *(system.value for system in System if system.is_readable))

blueprint = Blueprint("lookup", __name__, url_prefix="/api")
_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


@blueprint.get("/lookup")
def lookup() -> Response:
    parameters = Parameters.of_request()
    body = lookup_json(
        services().dictionary,
        parameters.text("q", QUERY_CHARACTERS),
        parameters.integer("limit", USUAL_RESULTS, 1, MOST_RESULTS),
        parameters.integer("offset", 0, 0, FURTHEST_OFFSET),
        parameters.choice("accent", ACCENTS),
        request.script_root,
    )
    return Response(body, content_type="application/json")


@blueprint.get("/complete")
def complete() -> Response:
    parameters = Parameters.of_request()
    system = parameters.choice("system", TYPED_SYSTEMS)
    completions = services().dictionary.complete(
        parameters.text("q", QUERY_CHARACTERS),
        parameters.integer("limit", 10, 1, MOST_COMPLETIONS),
        None if system == "auto" else System(system),
    )
    results = [completion._asdict() for completion in completions]
    return Response(_encode({"results": results}), content_type="application/json")


def lookup_json(
    dictionary: Dictionary,
    query: str,
    limit: int = USUAL_RESULTS,
    offset: int = 0,
    accent: Accent = Accent.SOUTH,
    root: str = "",
) -> str:
    """The answer of /api/lookup. Entries are stored as JSON, and are spliced in unparsed."""
    page = dictionary.search_stored(query, limit, offset)
    audio = f"{quote(root)}/audio?script="
    results = []
    for stored, match in page.hits:
        if accent is not Accent.SOUTH or " " in stored.spoken_tailo:
            stored = _spoken_in(stored, accent)
        # Spoken tones and scripts are letters, digits and signs that need no escaping.
        results.append(
            f'{stored.json[:-1]},"spoken_tailo":"{stored.spoken_tailo}",'
            f'"spoken_forpa":"{stored.spoken_forpa}","audio":"{audio}{stored.script}",'
            f'"match":{_match_json(match)}}}'
        )
    suggestions = _encode(page.suggestions) if page.suggestions else "[]"
    return f'{{"total":{page.total},"results":[{",".join(results)}],"suggestions":{suggestions}}}'


@lru_cache(maxsize=2048)
def _spoken_in(stored: Stored, accent: Accent) -> Stored:
    """The index holds the southern accent, and does not know where a phrase's tone groups end."""
    word = json.loads(stored.json)
    spoken = say_entry(word["han"], parse_reading(word["tailo"]), accent)
    sounds = spell_spoken(spoken), spell_spoken(spoken, System.FORPA), to_script(spoken)
    return Stored(stored.json, *sounds)


@lru_cache(maxsize=256)
def _match_json(match: Match) -> str:
    return _encode({name: value for name, value in match._asdict().items() if value})
