"""What the study-list page asks of the server. The lists themselves stay in the browser."""

import io
import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from flask import Blueprint, Response, request, send_file

from lexicon.dictionary.sources.fields import tidy
from lexicon.errors import InputError
from lexicon.lists import Card, anki_deck, read_cards, to_csv, translate_cards
from lexicon.lists.cards import LONGEST_MEANING, LONGEST_WORD, check_count
from lexicon.phonology import Spoken, SyllableError, parse_reading
from lexicon.speech import default_voice
from webapp import limits
from webapp.audio.speaking import order_for
from webapp.guessing import guess_reading
from webapp.parameters import Parameters
from webapp.preferences import t
from webapp.presenting import audio_url
from webapp.services import services
from webapp.word_view import WordView

blueprint = Blueprint("list_tools", __name__, url_prefix="/api/lists")

PASTED_CHARACTERS = 200_000
MAX_SYLLABLES = 10_000
NOT_IN_FILE_NAMES = re.compile(r'[\\/:*?"<>|]')


@blueprint.post("/read")
def read() -> dict[str, Any]:
    """Words from an uploaded `file`, or from pasted `text` in Taiwanese or Mandarin."""
    parameters = Parameters.of_request()
    dictionary = services().dictionary
    guess = partial(guess_reading, dictionary=dictionary)
    if upload := request.files.get("file"):
        cards, problems = read_cards(upload.read(), dictionary, guess)
    elif parameters.choice("from", ("taiwanese", "mandarin")) == "mandarin":
        cards, problems = translate_cards(parameters.text("text", PASTED_CHARACTERS), dictionary)
    else:
        pasted = parameters.text("text", PASTED_CHARACTERS)
        cards, problems = read_cards(pasted.encode("utf-8"), dictionary, guess)
    return {
        "words": [_card_json(card) for card in cards],
        "problems": [
            {"sheet": p.table, "line": p.line, "reason": t(p.chinese or p.reason, p.reason)}
            for p in problems
        ],
    }


@blueprint.post("/sounds")
def sounds() -> dict[str, Any]:
    """Each word's spelling, spoken tones and sound, in the visitor's romanization and accent."""
    return {"sounds": [_sound_json(word) for word in _words(Parameters.of_request())]}


@blueprint.post("/csv")
def csv() -> Response:
    parameters = Parameters.of_request()
    return _attachment(to_csv(_said(parameters)), _name(parameters), "csv", "text/csv")


@blueprint.post("/anki")
def anki() -> Response:
    parameters = Parameters.of_request()
    name = _name(parameters)
    deck = anki_deck(name, _said(parameters), _mp3_of)
    return _attachment(deck, name, "apkg", "application/octet-stream")


def _words(parameters: Parameters) -> list[Parameters]:
    words = parameters.values.get("words")
    if not isinstance(words, list) or not all(isinstance(word, dict) for word in words):
        raise InputError(
            "`words` must be a list of objects, each with `tailo`", "words 必須是物件的陣列"
        )
    check_count(len(words))
    if sum(len(str(word.get("tailo"))) for word in words) > 5 * MAX_SYLLABLES:
        raise InputError(
            f"the list is over the limit of about {MAX_SYLLABLES:,} syllables: split it up",
            f"詞單超過約 {MAX_SYLLABLES:,} 個音節的上限，請分成幾份",
        )
    return [Parameters(word) for word in words]


def _card(word: Parameters) -> Card:
    han = word.text("han", LONGEST_WORD, required=False)
    # A guessed reading has several letters for each character.
    reading = parse_reading(word.text("tailo", LONGEST_MEANING))
    mandarin, english, notes = (
        word.text(name, LONGEST_MEANING, required=False)
        for name in ("mandarin", "english", "notes")
    )
    return Card(han, reading, mandarin, english, notes, word.flag("guessed"))


def _said(parameters: Parameters) -> list[tuple[Card, list[Spoken]]]:
    cards = map(_card, _words(parameters))
    return [(card, WordView.of(card.han, card.reading).spoken) for card in cards]


def _card_json(card: Card) -> dict[str, Any]:
    return {
        "id": card.entry_id,
        "han": card.han,
        "tailo": card.reading.spell(),
        "mandarin": card.mandarin,
        "english": card.english,
        "notes": card.notes,
        "guessed": card.guessed,
    }


def _sound_json(word: Parameters) -> dict[str, Any]:
    """One misspelt word, perhaps from someone's link, must not silence the rest of its list."""
    try:
        card = _card(word)
    except (InputError, SyllableError) as error:
        return {"error": t(error.chinese, str(error))}
    view = WordView.of(card.han, card.reading)
    spelling = view.spellings[0]
    return {
        "tailo": card.reading.spell(),
        "written": spelling.written,
        "spoken": [piece._asdict() for piece in spelling.spoken],
        # The service worker answers for addresses with `kept`. A new voice gets new addresses.
        "audio": audio_url(view.spoken, kept=default_voice().version),
    }


def _mp3_of(spoken: Sequence[Spoken]) -> bytes:
    clip, _ = services().studio.clip(order_for(spoken), request.remote_addr or "")
    return clip


def _name(parameters: Parameters) -> str:
    return tidy(parameters.text("name", limits.QUERY_CHARACTERS, required=False)) or "Ū-siann"


def _attachment(content: bytes, name: str, suffix: str, media_type: str) -> Response:
    file_name = f"{NOT_IN_FILE_NAMES.sub('_', name)}.{suffix}"
    return send_file(io.BytesIO(content), media_type, as_attachment=True, download_name=file_name)
