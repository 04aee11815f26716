"""A study list as an Anki deck, with the sounds inside."""

import hashlib
import html
import io
import itertools
import json
import sqlite3
import time
import zipfile
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing

import genanki

from lexicon.lists.cards import Card
from lexicon.phonology import Spoken, System, spell_spoken

# Anki knows a note type by this number. Change it if the fields change.
MODEL_ID = 1_742_090_311
# Anki finds duplicates by the first field, so that one tells 行 kiânn from 行 hîng.
FIELDS = ("Word", "Han", "Tailo", "ForPA", "Spoken", "Mandarin", "English", "Notes", "Sound")

HEADWORD = '<div class="han">{{Han}}</div><div class="tailo">{{Tailo}}</div>'
TONES = '<p class="small">ForPA {{ForPA}}<br>變調 Spoken {{Spoken}}</p>'
MEANING = "<p>{{Mandarin}}</p><p>{{English}}</p>"
NOTES = '<p class="small">{{Notes}}</p>'
TEMPLATES = (
    {
        "name": "Taiwanese to meaning",
        "qfmt": HEADWORD + "{{Sound}}",
        "afmt": '{{FrontSide}}<hr id="answer">' + MEANING + TONES + NOTES,
    },
    {
        "name": "Meaning to Taiwanese",
        "qfmt": MEANING,
        "afmt": '{{FrontSide}}<hr id="answer">' + HEADWORD + "{{Sound}}" + TONES + NOTES,
    },
)
STYLE = """
.card { font-family: Iansui, sans-serif; font-size: 22px; text-align: center; }
.han { font-size: 56px; }
.tailo { font-size: 28px; }
.small { font-size: 16px; opacity: 0.75; }
"""


def anki_deck(
    name: str,
    words: Iterable[tuple[Card, Sequence[Spoken]]],
    mp3_of: Callable[[Sequence[Spoken]], bytes],
) -> bytes:
    """An .apkg file. Importing it again updates its notes, and keeps the learner's progress."""
    fields = [{"name": field} for field in FIELDS]
    model = genanki.Model(MODEL_ID, "Ū-siann", fields, list(TEMPLATES), STYLE)
    deck = genanki.Deck(int(_digest(name.encode())[:8], 16) + 2, name)
    sounds = {}
    notes = {}
    for card, spoken in words:
        mp3 = mp3_of(spoken)
        sound_name = f"usiann-{_digest(mp3)}.mp3"
        sounds[sound_name] = mp3
        guid = genanki.guid_for("usiann", card.han, card.reading.spell())
        values = [*map(_as_text, _texts(card, spoken)), f"[sound:{sound_name}]"]
        notes[guid] = genanki.Note(model, values, guid=guid)
    for note in notes.values():
        deck.add_note(note)
    return _package(deck, sounds)


def _texts(card: Card, spoken: Sequence[Spoken]) -> tuple[str, ...]:
    tailo = card.reading.spell(System.TAILO)
    return (
        f"{card.han} {tailo}".strip(),
        card.han,
        f"{tailo} (推測 guess)" if card.guessed else tailo,
        card.reading.spell(System.FORPA),
        spell_spoken(spoken),
        card.mandarin,
        card.english,
        card.notes,
    )


def _as_text(text: str) -> str:
    """A field is HTML, in which Anki also acts on [sound:...] and [latex], and splits at U+001F."""
    return html.escape(text).replace("[", "&#91;<wbr>").replace("\x1f", " ")


def _package(deck: genanki.Deck, sounds: dict[str, bytes]) -> bytes:
    """Pack in memory: genanki's own writer leaves each deck behind in the temporary folder."""
    now = time.time()
    with closing(sqlite3.connect(":memory:")) as database:
        genanki.Package(deck).write_to_db(database.cursor(), now, itertools.count(int(now * 1000)))
        database.commit()
        collection = database.serialize()
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("collection.anki2", collection, zipfile.ZIP_DEFLATED)
        archive.writestr("media", json.dumps(dict(enumerate(sounds))))
        for number, mp3 in enumerate(sounds.values()):
            archive.writestr(str(number), mp3)
    return file.getvalue()


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]
