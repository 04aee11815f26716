"""The singing page."""

from flask import Blueprint, render_template

from lexicon.speech.song.examples import EXAMPLES
from lexicon.speech.song.midi_file import LARGEST_BYTES
from lexicon.speech.voices import list_voices
from webapp.services import services

blueprint = Blueprint("sing", __name__)


@blueprint.get("/sing")
def show() -> str:
    return render_template(
        "sing/show.html",
        examples=EXAMPLES,
        voices=list_voices(services().home),
        largest_midi=LARGEST_BYTES,
    )
