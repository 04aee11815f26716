"""An entry as JSON. What is stored is what the API sends, so a look-up need not rebuild it."""

import json
from dataclasses import fields
from typing import Any

from lexicon.dictionary.entry import Entry, Gloss, MandarinWord, Note, Relative
from lexicon.dictionary.record import Example, Kind, LocalReading, OtherReading, Sense
from lexicon.phonology import Reading, System, parse_reading

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_PLAIN_LISTS = ("labels", "variants", "categories")


def to_json(entry: Entry) -> str:
    """Everything but the spoken tones, which depend on the accent. Empty details are left out."""
    details = {
        "equivalents": entry.mandarin,
        "glosses": entry.english,
        "senses": entry.senses,
        "other_readings": entry.other_readings,
        "synonyms": entry.synonyms,
        "antonyms": entry.antonyms,
        "localities": entry.localities,
        "notes": entry.notes,
    } | {name: getattr(entry, name) for name in _PLAIN_LISTS}
    return _encode(
        {
            "id": entry.id,
            "han": entry.han,
            "tailo": entry.tailo,
            "forpa": entry.reading.spell(System.FORPA),
            "mandarin": [word.text for word in entry.mandarin],
            "english": [gloss.text for gloss in entry.english],
            "sources": entry.sources,
            "kind": entry.kind,
            "guessed": entry.guessed,
            "commonness": entry.commonness,
        }
        | {name: _plain(items) for name, items in details.items() if items}
    )


def _plain(value: Any) -> Any:
    if isinstance(value, str | bool):
        return value
    if isinstance(value, Reading):
        return value.spell()
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    parts = ((field.name, getattr(value, field.name)) for field in fields(value))
    return {name: _plain(part) for name, part in parts if part}


def from_json(text: str) -> Entry:
    stored = json.loads(text)
    return Entry(
        id=stored["id"],
        han=stored["han"],
        reading=parse_reading(stored["tailo"]),
        sources=tuple(stored["sources"]),
        kind=Kind(stored["kind"]),
        guessed=stored["guessed"],
        commonness=stored["commonness"],
        mandarin=tuple(MandarinWord(**item) for item in stored.get("equivalents", ())),
        english=tuple(Gloss(**item) for item in stored.get("glosses", ())),
        senses=tuple(map(_sense, stored.get("senses", ()))),
        labels=tuple(stored.get("labels", ())),
        other_readings=tuple(
            OtherReading(**_with_reading(item)) for item in stored.get("other_readings", ())
        ),
        variants=tuple(stored.get("variants", ())),
        synonyms=tuple(Relative(**item) for item in stored.get("synonyms", ())),
        antonyms=tuple(Relative(**item) for item in stored.get("antonyms", ())),
        localities=tuple(
            LocalReading(**_with_reading(item)) for item in stored.get("localities", ())
        ),
        categories=tuple(stored.get("categories", ())),
        notes=tuple(Note(**item) for item in stored.get("notes", ())),
    )


def _sense(item: dict[str, Any]) -> Sense:
    examples = tuple(Example(**example) for example in item.pop("examples", ()))
    return Sense(examples=examples, **item)


def _with_reading(item: dict[str, Any]) -> dict[str, Any]:
    return item | {"reading": parse_reading(item["reading"])} if "reading" in item else item
