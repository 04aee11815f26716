import io
import json
import sqlite3
import zipfile

from lexicon.lists import Card, anki_deck
from lexicon.phonology import parse_reading, say_reading, spell_spoken


def unpacked(*cards):
    """Each note's id and fields, and the sounds by name."""
    words = [(card, say_reading(card.reading, card.han)) for card in cards]
    deck = anki_deck("第一課", words, lambda spoken: spell_spoken(spoken).encode())
    with zipfile.ZipFile(io.BytesIO(deck)) as archive:
        database = sqlite3.connect(":memory:")
        database.deserialize(archive.read("collection.anki2"))
        media = json.loads(archive.read("media"))
        sounds = {name: archive.read(number) for number, name in media.items()}
    notes = database.execute("SELECT guid, flds FROM notes").fetchall()
    database.close()
    return {guid: fields.split("\x1f") for guid, fields in notes}, sounds


def test_homographs_are_two_notes_each_with_its_own_sound():
    notes, sounds = unpacked(Card("行", parse_reading("kiânn")), Card("行", parse_reading("hîng")))
    said = {fields[0]: sounds[fields[-1][len("[sound:") : -1]] for fields in notes.values()}
    assert said == {"行 kiânn": b"kiann5", "行 hîng": b"hing5"}


def test_a_note_keeps_its_identity_when_its_meaning_changes():
    before, _ = unpacked(Card("茶", parse_reading("tê"), english="tea"))
    after, _ = unpacked(Card("茶", parse_reading("tê"), english="a brew"))
    assert list(before) == list(after)


def test_text_stays_text():
    notes, _ = unpacked(Card("茶", parse_reading("tê"), english="<img src=x>[sound:a.mp3]\x1f"))
    [fields] = notes.values()
    assert fields[6] == "&lt;img src=x&gt;&#91;<wbr>sound:a.mp3] "
