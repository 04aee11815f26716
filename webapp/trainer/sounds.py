"""Syllables and words as the trainer shows them."""

from collections.abc import Sequence
from typing import Any

from flask import url_for

from lexicon.dictionary.entry import Entry
from lexicon.lessons.drills import Notation
from lexicon.lessons.drills.charts import NINE_TONES
from lexicon.lessons.drills.sounds import written_tones
from lexicon.lessons.drills.stock import Item, Stock
from lexicon.lessons.wording import TONE_NAMES
from lexicon.phonology import Syllable, System, Tone, Written, spell
from lexicon.phonology.sandhi import as_typed
from lexicon.phonology.tones import OPEN_TONES
from webapp.preferences import preferences, t
from webapp.presenting import audio_url, say_entry
from webapp.services import services

SHOWN_SYSTEMS = (System.FORPA, System.TAILO, System.POJ, System.IPA, System.TPS)
EXAMPLE_WORDS = 4
SLOW_RATE = 0.7


def exact_audio(syllables: Sequence[Syllable], **options: object) -> str:
    """The address that says these very tones, with no sandhi."""
    return audio_url(as_typed([Written(syllable) for syllable in syllables]), **options)


def tone_json(tone: Tone, notation: Notation) -> dict[str, Any]:
    return {
        "number": notation.number(tone),
        "name": t(*TONE_NAMES[tone]),
        "chao": tone.chao,
        "short": tone not in OPEN_TONES,
    }


def tone_keys(notation: Notation) -> list[dict[str, Any]]:
    """One key for each tone digit. Tâi-lô has no digit of its own for the low stop."""
    tones = [tone for tone in NINE_TONES if notation is Notation.FORPA or tone is not Tone.LOW_STOP]
    return [tone_json(tone, notation) for tone in sorted(tones, key=notation.number)]


def item_json(item: Item, notation: Notation) -> dict[str, Any]:
    said = item.said(preferences().accent)
    return {
        "han": item.han,
        "meaning": t(*item.meaning) if item.meaning else "",
        "written": notation.spell_word(item.written),
        "said": notation.numbered(said),
        "audio": exact_audio(said),
    }


def syllable_json(syllable: Syllable, notation: Notation) -> dict[str, Any]:
    return {
        "text": notation.spell(syllable),
        "spellings": {system.value: spell(syllable, system) for system in SHOWN_SYSTEMS},
        "tone": tone_json(syllable.tone, notation),
        "audio": exact_audio([syllable]),
    }


def words_json(syllable: Syllable, notation: Notation, stock: Stock) -> dict[str, Any]:
    """Words that are written with the syllable; for a tone of sandhi, words that are said so."""
    if syllable.tone in written_tones(syllable.coda) or syllable in stock.attested:
        entries = services().dictionary.with_syllable(syllable, 4 * EXAMPLE_WORDS)
        # A word with a meaning teaches more than a bare reading of a character.
        entries.sort(key=lambda entry: not _meaning(entry))
        found = [_entry_json(entry, notation) for entry in entries[:EXAMPLE_WORDS]]
        return {"words": found, "only_spoken": False}
    words = stock.said_with(syllable, preferences().accent)[:EXAMPLE_WORDS]
    found = [
        item_json(word, notation) | {"link": url_for("search.show", q=word.han), "guessed": False}
        for word in words
    ]
    return {"words": found, "only_spoken": True}


def _meaning(entry: Entry) -> str:
    mandarin = next((word.text for word in entry.mandarin if not word.guessed), "")
    english = next((gloss.text for gloss in entry.english if not gloss.through), "")
    return t(mandarin, english or mandarin)


def _entry_json(entry: Entry, notation: Notation) -> dict[str, Any]:
    return {
        "han": entry.han,
        "meaning": _meaning(entry),
        "written": entry.reading.spell(notation.system),
        "audio": audio_url(say_entry(entry.han, entry.reading, preferences().accent)),
        "link": url_for("entry.show", entry_id=entry.id),
        "guessed": entry.guessed,
    }
