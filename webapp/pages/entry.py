"""The page of a word, and of a character."""

from flask import Blueprint, abort, render_template, url_for

from lexicon.dictionary.han import is_han
from lexicon.dictionary.record import Example
from lexicon.phonology import Accent, SyllableError, parse_reading
from webapp.preferences import preferences
from webapp.services import services
from webapp.word_view import WordView

blueprint = Blueprint("entry", __name__)

RELATED_WORDS = 12


@blueprint.get("/entry/<entry_id>")
def show(entry_id: str) -> str:
    dictionary = services().dictionary
    entry = dictionary.entry(entry_id) or abort(404)
    return render_template(
        "entry/show.html",
        entry=entry,
        characters=[character for character in dict.fromkeys(entry.han) if is_han(character)],
        related=dictionary.related(entry, RELATED_WORDS),
        example_audio=example_audio,
        accent_of=accent_of,
    )


@blueprint.get("/character/<han>")
def character(han: str) -> str:
    readings = services().dictionary.character(han) if len(han) == 1 else []
    if not readings:
        abort(404)
    return render_template("entry/character.html", han=han, readings=readings)


def example_audio(example: Example) -> str:
    try:
        return WordView.of(example.han, parse_reading(example.tailo)).audio
    except SyllableError:  # it holds digits or a foreign word, or has characters only
        text = {"text": example.tailo or example.han, "from": "taiwanese"}
        return url_for("audio.audio", accent=preferences().accent, **text)  # type: ignore[arg-type]


def accent_of(place: str) -> Accent:
    """
    The nearest of our three accents to one of the Ministry's ten localities.

    >>> [accent_of(place).value for place in ("鹿港偏泉腔", "臺北偏泉腔", "高雄混合腔")]
    ['coastal', 'north', 'south']
    """
    if "鹿港" in place:
        return Accent.COASTAL
    return Accent.NORTH if "偏泉" in place else Accent.SOUTH
