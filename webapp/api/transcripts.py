"""What the transcription desk asks of the server. Nothing that it sends is kept."""

from typing import Any

from flask import Blueprint, Response, request, url_for

from lexicon.errors import InputError
from lexicon.phonology import Reading, System
from lexicon.transcripts import Format, export_file, from_json, import_file, search, to_json
from lexicon.transcripts.annotated import annotate
from lexicon.transcripts.editing import own_word, retyped
from lexicon.transcripts.files import SUBTITLE_LINES
from lexicon.transcripts.search import TYPED_SYSTEMS, typing_keys
from lexicon.transcripts.stored import word_to_json, words_from_json
from lexicon.transcripts.transcript import word_reading
from webapp.limits import QUERY_CHARACTERS, READ_CHARACTERS
from webapp.parameters import Parameters
from webapp.services import services
from webapp.word_view import WordView

MOST_FAULTS = 5
MOST_MEANINGS = 6
MEDIA_TYPES = {
    Format.JSON: "application/json",
    Format.SRT: "application/x-subrip",
    Format.VTT: "text/vtt",
}

blueprint = Blueprint("transcripts", __name__, url_prefix="/api/transcripts")


@blueprint.post("/export")
def export() -> Response:
    parameters = Parameters.of_request()
    file_format = parameters.choice("format", Format)
    text = export_file(
        from_json(parameters.values.get("transcript")),
        file_format,
        parameters.choice("system", TYPED_SYSTEMS),
        parameters.choice("subtitles", SUBTITLE_LINES),
    )
    return Response(text, mimetype=MEDIA_TYPES.get(file_format, "text/plain"))


@blueprint.post("/import")
def import_() -> dict[str, Any]:
    """The file is the request's body, or the field `file` of a form."""
    parameters = Parameters(request.args)
    if request.mimetype != "multipart/form-data":
        data = request.get_data()
    elif "file" in request.files:
        data = request.files["file"].read()
    else:
        raise InputError("`file` is missing: add it to the form", "缺少檔案欄位 file")
    encoding = parameters.text("encoding", QUERY_CHARACTERS, required=False) or None
    imported = import_file(data, encoding, _system_or_any(parameters), services().dictionary)
    return {
        "transcript": to_json(imported.transcript),
        "format": imported.format,
        "system": imported.system,
        "unread": len(imported.faults),
        "faults": [
            {"error": str(fault), "error_zh": fault.chinese}
            for fault in imported.faults[:MOST_FAULTS]
        ],
    }


@blueprint.post("/search")
def find() -> dict[str, Any]:
    parameters = Parameters.of_request()
    places = search(
        from_json(parameters.values.get("transcript")),
        parameters.text("q", QUERY_CHARACTERS),
        _system_or_any(parameters),
    )
    return {"places": [place._asdict() for place in places]}


@blueprint.post("/text")
def as_text() -> dict[str, str]:
    """An utterance's words as text to edit."""
    parameters = Parameters.of_request()
    words = words_from_json(parameters.values.get("words"))
    return {"text": annotate(words, parameters.choice("system", TYPED_SYSTEMS))}


@blueprint.post("/words")
def as_words() -> dict[str, Any]:
    """Typed text as words. `words` are what the utterance had before."""
    parameters = Parameters.of_request()
    words = retyped(
        parameters.text("text", READ_CHARACTERS),
        words_from_json(parameters.values.get("words", [])),
        parameters.choice("system", TYPED_SYSTEMS),
        services().dictionary,
    )
    return {"words": [word_to_json(word) for word in words]}


@blueprint.get("/word")
def check_word() -> dict[str, Any]:
    """A word of the user's own, with the letters that will find it again."""
    parameters = Parameters.of_request()
    word = own_word(
        parameters.text("han", QUERY_CHARACTERS, required=False),
        parameters.text("reading", QUERY_CHARACTERS, required=False),
        parameters.choice("system", TYPED_SYSTEMS),
    )
    return {"word": word_to_json(word), "keys": typing_keys(word.reading) if word.reading else []}


@blueprint.get("/entry")
def entry() -> dict[str, Any]:
    """A candidate's spellings and sound, and what the dictionary says of it, if anything."""
    parameters = Parameters.of_request()
    han = parameters.text("han", QUERY_CHARACTERS, required=False)
    reading = word_reading(parameters.text("tailo", QUERY_CHARACTERS))
    view = WordView.of(han, reading)
    spellings = [
        {
            "name": spelling.name,
            "written": spelling.written,
            "spoken": [piece._asdict() for piece in spelling.spoken],
        }
        for spelling in view.spellings
    ]
    identifier = parameters.text("id", QUERY_CHARACTERS, required=False)
    return {"audio": view.audio, "spellings": spellings, **_meanings(identifier, han, reading)}


def _meanings(identifier: str, han: str, reading: Reading) -> dict[str, Any]:
    dictionary = services().dictionary
    found = dictionary.entry(identifier) or next(iter(dictionary.find(han, reading)), None)
    if found is None:
        return {}
    return {
        "page": url_for("entry.show", entry_id=found.id),
        "mandarin": [
            {"text": word.text, "guessed": word.guessed} for word in found.mandarin[:MOST_MEANINGS]
        ],
        "english": [gloss.text for gloss in found.english[:MOST_MEANINGS]],
        "senses": [
            {
                "definition": sense.definition,
                "example": next((each.han or each.tailo for each in sense.examples), ""),
            }
            for sense in found.senses[:MOST_MEANINGS]
        ],
        "other_readings": [other.reading.spell() for other in found.other_readings],
    }


def _system_or_any(parameters: Parameters) -> System | None:
    name = parameters.choice("system", ("auto", *TYPED_SYSTEMS))
    return None if name == "auto" else System(name)
