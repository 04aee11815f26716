"""Check the core glossary's readings and meanings against the published dictionaries."""

from collections import Counter
from enum import StrEnum
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from lexicon.dictionary import Dictionary
from lexicon.dictionary.bundled import glossary_rows
from lexicon.phonology import parse_reading
from lexicon.training.attestations import Attestations, Sound, read_attestations
from lexicon.training.everyday_words import compared_words, frequent_words, score


class Row(NamedTuple):
    mandarin: tuple[str, ...]
    han: str
    tailo: str
    english: str

    @property
    def sound(self) -> Sound:
        return parse_reading(self.tailo).syllables


class Support(StrEnum):
    """How the dictionaries bear out a row's reading, strongest first."""

    WORD = "as_word"  # the same characters with the same sound
    SOUND = "as_sound_and_meaning"  # the same sound and meaning, spelled otherwise
    PARTS = "as_parts"  # a phrase or compound whose every part is an attested word
    NONE = "unsupported"


def read_glossary() -> list[Row]:
    rows = []
    for row in glossary_rows():
        mandarin = tuple(row["mandarin"].split("/"))
        rows.append(Row(mandarin, row["han"], row["tailo"], row["english"]))
    return rows


def reading_support(row: Row, attested: Attestations) -> Support:
    if attested.has(row.han, row.sound):
        return Support.WORD
    if _is_explained(row, attested):
        return Support.SOUND
    return Support.PARTS if _has_parts(row.han, row.sound, attested) else Support.NONE


def meaning_agrees(row: Row, attested: Attestations) -> bool:
    """Say whether a dictionary gives this sound one of the row's Mandarin words."""
    is_shared_word = row.han in row.mandarin and attested.has(row.han, row.sound)
    return is_shared_word or _is_explained(row, attested)


def evaluate(data: Path) -> dict[str, float]:
    """Count the rows that the dictionaries support, and score search on unseen words."""
    rows, attested = read_glossary(), read_attestations(data)
    support = Counter(reading_support(row, attested) for row in rows)
    return {
        "rows": len(rows),
        "mandarin_words": len({word for row in rows for word in row.mandarin}),
        **{f"readings_{kind}": support[kind] for kind in Support},
        "meanings_confirmed": sum(meaning_agrees(row, attested) for row in rows),
        **_search_figures(data, attested),
    }


def _search_figures(data: Path, attested: Attestations) -> dict[str, float]:
    """Search an empty home, which holds the built-in words and nothing that was added."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as home:
        dictionary = Dictionary.open(Path(home))
        frequent = score("frequent", frequent_words(data, attested, "test"), dictionary)
        return frequent | score("compared", compared_words(attested, "test"), dictionary)


def _is_explained(row: Row, attested: Attestations) -> bool:
    for attestation in attested.sounding(row.sound):
        if any(word in attestation.equivalents for word in row.mandarin):
            return True
        # A homophone's definition could hold the word by chance; the word's own does not.
        if attestation.han == row.han and any(word in attestation.meaning for word in row.mandarin):
            return True
    return False


def _has_parts(han: str, sound: Sound, attested: Attestations) -> bool:
    return not han or any(
        attested.has(han[:end], sound[:end]) and _has_parts(han[end:], sound[end:], attested)
        for end in range(len(han), 0, -1)
    )
