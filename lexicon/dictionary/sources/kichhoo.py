"""台灣白話基礎語句 (1956): romanized words with English and Mandarin, and no Han."""

import re
from collections.abc import Iterator

from lexicon.dictionary.record import Example, Record, Sense, Tier
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.publication import (
    Publication,
    Report,
    Tables,
    other_readings,
    readings_or_guess,
    select_columns,
)
from lexicon.phonology import Reading, SyllableError, System, convert
from lexicon.tables import Table

NAME = "kichhoo"
KEPT = (
    *("KipUnicode", "KipUnicodeOthers", "HoaBun", "EngBun", "NounClassifier"),
    *("LesuPoj", "LekuPoj", "LekuHoabun", "LekuEngbun"),
)
# A comma or semicolon parts two meanings, unless it is inside brackets.
BETWEEN_MEANINGS = re.compile(r"[,;\\](?![^(]*\))")


def recognise(table: Table, guess: Guess) -> Table | None:
    rows = select_columns(table, KEPT)
    return None if rows is None else Table(NAME, rows)


def read(tables: Tables, report: Report) -> Iterator[Record]:
    for row in tables[NAME]:
        reading, others, mandarin, english, classifier, phrases, *sentences = row.cells
        readings, _ = readings_or_guess(NAME, row.line, reading, "", "", report)
        if not readings:
            continue
        examples = (*_sentences(*sentences), *_phrases(phrases))
        notes = fields.remarks(mandarin)
        if classifier and (counted := _in_tailo(classifier)):
            notes += (f"量詞：{counted}",)
        alternatives = fields.try_readings(others)
        accents = [other for other in alternatives if _sounds_alike(other, readings[0])]
        record = Record(
            han="",
            reading=readings[0],
            mandarin=fields.mandarin_words(mandarin),
            english=tuple(_pieces(BETWEEN_MEANINGS.split(english))),
            senses=(Sense(examples=examples),) if examples else (),
            other_readings=other_readings(readings + accents),
            notes=notes,
        )
        yield record
        # The column of other readings mostly holds other words with the same meaning.
        for synonym in alternatives:
            if synonym not in accents:
                yield Record("", synonym, mandarin=record.mandarin, english=record.english)


def _sounds_alike(one: Reading, other: Reading) -> bool:
    """Whether two readings differ only as accents do: in some finals, never in initial or tone."""
    if len(one.syllables) != len(other.syllables):
        return False
    pairs = zip(one.syllables, other.syllables, strict=True)
    return all(a.initial == b.initial and a.tone is b.tone for a, b in pairs)


def _sentences(poj: str, mandarin: str, english: str) -> Iterator[Example]:
    """Pair sentences with their translations, where a cell has one for each."""
    sentences = _pieces(poj.split("/"))

    def one_each(translations: list[str]) -> list[str]:
        if len(sentences) == 1:
            return [" / ".join(translations)]
        return translations if len(translations) == len(sentences) else [""] * len(sentences)

    mandarins = one_each(_pieces(mandarin.split("/")))
    englishes = one_each(_pieces(english.split("\\")))
    for sentence, in_mandarin, in_english in zip(sentences, mandarins, englishes, strict=True):
        if tailo := _in_tailo(sentence):
            yield Example(tailo=tailo, mandarin=in_mandarin, english=in_english)


def _phrases(poj: str) -> list[Example]:
    return [Example(tailo=tailo) for tailo in map(_in_tailo, _pieces(poj.split("/"))) if tailo]


def _pieces(texts: list[str]) -> list[str]:
    return [text for text in map(fields.tidy, texts) if text]


def _in_tailo(poj: str) -> str:
    """Empty when a syllable is misspelt: a wrong example is worse than none."""
    try:
        return convert(poj, System.POJ, System.TAILO)
    except SyllableError:
        return ""


KICHHOO = Publication(
    name=NAME,
    title="台灣白話基礎語句",
    tier=Tier.EDITED,
    credit="高積煥 and 陳邦鎮 (1956), through ChhoeTaigi",
    licence="CC BY-SA 4.0",
    recognise=recognise,
    read=read,
)
