"""The transcription desk. Its work is done in the browser, with the routes of api/transcripts."""

from flask import Blueprint, render_template, url_for

from webapp.preferences import preferences

blueprint = Blueprint("transcribe", __name__)

SPEEDS = (0.5, 0.6, 0.7, 0.85, 1, 1.25, 1.5)
EXAMPLES = ("unton", "tiann", "bak", "電", "今天")
DICTATION = "今仔日天氣真好。咱來去公園運動，好無？運動了後，做伙去食飯。"


@blueprint.get("/transcribe")
def show() -> str:
    wanted = {"text": DICTATION, "from": "taiwanese", "accent": preferences().accent.value}
    sample = url_for("audio.audio", **wanted)  # type: ignore[arg-type]
    return render_template("transcribe/show.html", speeds=SPEEDS, examples=EXAMPLES, sample=sample)
