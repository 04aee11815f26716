"""What the dictionaries say: Taiwanese words, characters' readings, and Mandarin equivalents."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from lexicon.analysis.characters import HAN, standard_forms
from lexicon.dictionary.bundled import glossary_rows, taibun_table
from lexicon.dictionary.han import clean
from lexicon.phonology import SyllableError, System, parse_reading
from lexicon.tables import read_tables
from lexicon.training.reader.sounds import Sounds, fold, folded_sounds, sounds_of
from lexicon.training.reader.support import Saying

ALL_HAN = re.compile(f"[{HAN}]+")
ONE_WORD = re.compile(r"(--)?[A-Za-z]+[1-9]((-|--| )[A-Za-z]+[1-9])*")
# Each later glossary row for a Mandarin word weighs this much of the row before.
LATER_ROW = 0.2
SAME_WORD = 3.0  # a row that only says that a word needs no translating comes first
TOPIC_CLASSES = {
    **dict.fromkeys(("adjectives", "colours", "feelings"), "a"),
    **dict.fromkeys(("animals", "body", "clothes", "family", "food", "home", "produce"), "n"),
    **dict.fromkeys(("nature", "people", "school", "tools", "town"), "n"),
}


@dataclass
class Dictionaries:
    """`words` is in the Ministry's characters; `older_words` is from 台華線頂對照典."""

    words: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    older_words: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    # A character's readings: folded sound -> the southern form, and how many words use it.
    readings: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    reading_counts: Counter[tuple[str, str]] = field(default_factory=Counter)
    older_readings: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    by_sound: dict[Sounds, list[Saying]] = field(default_factory=lambda: defaultdict(list))
    glossary: dict[str, dict[Saying, float]] = field(default_factory=lambda: defaultdict(dict))
    equivalents: dict[str, list[Saying]] = field(default_factory=lambda: defaultdict(list))
    classes: dict[str, str] = field(default_factory=dict)  # of the glossary's Mandarin words
    # Readings of other accents, which are right though they are not the ones shown first.
    variants: set[tuple[str, Sounds]] = field(default_factory=set)

    def add_word(self, han: str, tailo: str) -> Saying:
        for listed in self.words[han]:
            if folded_sounds(listed) == folded_sounds(tailo):
                return Saying(han, listed)
        self.words[han].append(tailo)
        self.by_sound[folded_sounds(tailo)].append(Saying(han, tailo))
        for character, sound in zip(han, sounds_of(tailo), strict=True):
            self.readings[character].setdefault(fold(sound), sound)
            self.reading_counts[character, fold(sound)] += 1
        return Saying(han, tailo)

    def listed(self, han: str, folded: Sounds) -> Saying | None:
        for tailo in self.words.get(han, ()):
            if folded_sounds(tailo) == folded:
                return Saying(han, tailo)
        return None

    def attests(self, saying: Saying) -> bool:
        folded = folded_sounds(saying.tailo)
        if len(saying.han) == 1:
            return folded[0] in self.readings.get(saying.han, ())
        readings = [*self.words.get(saying.han, ()), *self.older_words.get(saying.han, ())]
        return folded in map(folded_sounds, readings) or (saying.han, folded) in self.variants


@cache
def numbered(text: str) -> str:
    """Respell one reading as numbered Tâi-lô, or give "" if it is not a plain word."""
    try:
        tailo = parse_reading(text).spell(System.TAILO_NUMBER)
    except SyllableError:
        return ""
    return tailo if ONE_WORD.fullmatch(tailo) else ""


def load_dictionaries(data: Path) -> Dictionaries:
    found = Dictionaries()
    _add_glossary(found)
    _add_taibun(found)
    _add_taihoa(found, data)
    return found


def _pairs_up(han: str, tailo: str) -> bool:
    return bool(ALL_HAN.fullmatch(han)) and len(han) == len(sounds_of(tailo))


def _add_glossary(found: Dictionaries) -> None:
    for row in glossary_rows():
        han, tailo = standard_forms(row["han"]), numbered(row["tailo"])
        if not _pairs_up(han, tailo):
            continue
        saying = found.add_word(han, tailo)
        for mandarin in filter(ALL_HAN.fullmatch, row["mandarin"].split("/")):
            word = standard_forms(mandarin)
            rows = found.glossary[word]
            rows.setdefault(saying, SAME_WORD if han == row["mandarin"] else LATER_ROW ** len(rows))
            if word_class := _glossary_class(row["topic"], row["english"]):
                found.classes.setdefault(word, word_class)


def _glossary_class(topic: str, english: str) -> str:
    return "v" if english.startswith("to ") else TOPIC_CLASSES.get(topic, "")


def _add_taibun(found: Dictionaries) -> None:
    words, characters = taibun_table("words"), taibun_table("prons")
    listed = [*words.items(), *((han, each) for han in characters for each in characters[han])]
    listed.sort(key=lambda item: len(item[0]))  # a character's own entry sets its southern form
    for han, accents in listed:
        han = standard_forms(clean(han))
        southern, *others = map(numbered, accents.split("/"))
        if _pairs_up(han, southern):
            found.add_word(han, southern)
        for other in others:
            if _pairs_up(han, other):
                _add_variant(found, han, other)


def _add_variant(found: Dictionaries, han: str, tailo: str) -> None:
    found.variants.add((han, folded_sounds(tailo)))
    for character, sound in zip(han, sounds_of(tailo), strict=True):
        found.readings[character].setdefault(fold(sound), sound)


def _add_taihoa(found: Dictionaries, data: Path) -> None:
    for han, tailo, other, mandarin in _taihoa_rows(data):
        folded = folded_sounds(tailo)
        is_han = _pairs_up(han, tailo)
        if is_han:
            if tailo not in found.older_words[han]:
                found.older_words[han].append(tailo)
            found.variants.add((han, folded_sounds(other)))
            for character, sound in zip(han, sounds_of(tailo), strict=True):
                found.older_readings[character].setdefault(fold(sound), sound)
        saying = _in_standard_characters(found, han, folded, mandarin)
        if saying is None and is_han and len(han) > 1:
            is_standard = all(
                sound in found.readings.get(character, ())
                for character, sound in zip(han, folded, strict=True)
            )
            saying = Saying(han, tailo.lower()) if is_standard else None
        if saying and ALL_HAN.fullmatch(mandarin) and saying not in found.equivalents[mandarin]:
            found.equivalents[mandarin].append(saying)


def _in_standard_characters(
    found: Dictionaries, han: str, folded: Sounds, mandarin: str
) -> Saying | None:
    """Find the standard word that sounds the same, and shares the most characters."""
    homophones = found.by_sound.get(folded, [])

    def shared(word: Saying) -> int:
        return 2 * len(set(word.han) & set(han)) + len(set(word.han) & set(mandarin))

    best = max(homophones, key=shared, default=None)
    if best and (shared(best) >= len(folded) or (len(homophones) == 1 and not ALL_HAN.search(han))):
        return best
    return None


def _taihoa_rows(data: Path) -> Iterator[tuple[str, str, str, str]]:
    for path in sorted((data / "lexicon" / "taihoa").glob("*.xlsx")):
        for row in read_tables(path.read_bytes())[0].rows:
            reading, other, han, mandarin = map(row.cell, range(1, 5))
            if tailo := numbered(reading):
                yield standard_forms(han), tailo, numbered(other), standard_forms(mandarin)
