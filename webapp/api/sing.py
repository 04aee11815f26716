"""A song's sound, and the times of its words."""

import base64
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, jsonify, request

from lexicon.errors import InputError
from lexicon.speech import encode
from lexicon.speech.code_digest import code_digest
from lexicon.speech.song import ScoreError, Song, read_song, sing
from lexicon.speech.song.places import TextPlace
from lexicon.speech.song.reading import KEY_RANGE
from lexicon.speech.song.score import TEMPO_RANGE
from lexicon.speech.voices import find_voice
from webapp import limits
from webapp.audio.responses import MEDIA_TYPES, clip_response
from webapp.audio.studio import Order
from webapp.parameters import Parameters
from webapp.services import services
from webapp.singing import lyric_reader, song_json

blueprint = Blueprint("sing_api", __name__)

# One long note is as much work as the syllables that could be said in its time.
SYLLABLES_A_SECOND = 4
MOST_TRACKS = 1000


@blueprint.post("/api/sing")
def sound() -> Response:
    parameters = Parameters.of_request()
    audio_format = parameters.choice("format", MEDIA_TYPES)
    accompanied = parameters.flag("accompaniment")
    voice_name = parameters.text("voice", limits.QUERY_CHARACTERS, required=False) or "default"
    song = _song(parameters)
    home = services().home
    voice = find_voice(voice_name, home)
    order = Order(
        recipe=f"song {code_digest('song')} {voice.version} {accompanied} {song}",
        format=audio_format,
        syllables=max(len(song.syllables), round(song.duration * SYLLABLES_A_SECOND)),
        make=partial(record, song, voice_name, accompanied, audio_format, home),
    )
    return clip_response(order)


@blueprint.post("/api/sing/timing")
def timing() -> dict[str, Any]:
    return song_json(_song(Parameters.of_request()))


@blueprint.errorhandler(ScoreError)
def mistake(error: ScoreError) -> tuple[Response, int]:
    """The usual error, with its place as numbers so that an editor can point at it."""
    place = error.place._asdict()
    if isinstance(error.place, TextPlace):
        place["length"] = len(place.pop("text"))
    return jsonify(error=str(error), error_zh=error.chinese, place=place), 400


def record(song: Song, voice_name: str, accompanied: bool, audio_format: str, home: Path) -> bytes:
    return encode(sing(song, find_voice(voice_name, home), accompanied), audio_format)


def _song(parameters: Parameters) -> Song:
    # The song's own limits are checked as it is read, and their message names the 5 minutes.
    return read_song(
        _midi(parameters) or parameters.text("score", limits.BODY_BYTES),
        lyric_reader(lambda: services().dictionary),
        lyrics=parameters.text("lyrics", limits.BODY_BYTES, required=False),
        tempo=_if_given(parameters, "tempo", *TEMPO_RANGE),
        key=parameters.integer("key", 0, *KEY_RANGE),
        track=parameters.integer("track", 0, 0, MOST_TRACKS) or None,
        encoding=parameters.text("encoding", limits.QUERY_CHARACTERS, required=False),
    )


def _if_given(parameters: Parameters, name: str, lowest: float, highest: float) -> float | None:
    if parameters.values.get(name) in (None, ""):
        return None
    return parameters.number(name, lowest, lowest, highest)


def _midi(parameters: Parameters) -> bytes:
    """A file in a form, or base64 in JSON."""
    if upload := request.files.get("midi"):
        return upload.read()
    encoded = parameters.text("midi", limits.BODY_BYTES, required=False)
    try:
        return base64.b64decode("".join(encoded.split()), validate=True)
    except ValueError:
        raise InputError(
            "`midi` must be the bytes of a MIDI file in base64", "midi 必須是 MIDI 檔的 base64 編碼"
        ) from None
