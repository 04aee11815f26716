"""Merging three dictionaries into the rows that `Tables` reads."""

import math
from collections import defaultdict
from pathlib import Path
from typing import Any

from lexicon.analysis.mandarin.tables import LONGEST_WORD, Pronunciation, Table
from lexicon.training.mandarin_sources import HAN, CedictEntry, cedict, fold, tagged_words
from lexicon.training.polyphones.characters import (
    Characters,
    TaiwanWords,
    cited,
    noted_for_taiwan,
    taiwan_words,
)

RAREST_PROBABILITY = 1e-7
COST_PER_WORD = 3  # so that 和氣 beats its two common characters
# A word that tells no reading is kept only if it is common enough to steer segmentation.
COMMON_PROBABILITY = 3e-7


def dictionary_rows(data: Path) -> dict[str, Any]:
    taiwan = taiwan_words(data)
    characters = Characters(taiwan)
    return _character_rows(characters) | _word_rows(characters, taiwan)


def _character_rows(characters: Characters) -> dict[str, Any]:
    rows: dict[str, Any] = {}
    for form in characters.forms:
        rows[Table.CHARACTER + form] = [fold(form), characters.readings_of(form)]
    for folded, senses in characters.senses.items():
        for sense, frequency in senses.items():
            in_taiwan = characters.in_taiwan(folded, sense)
            if len(senses) > 1 or in_taiwan != sense:
                share = round(frequency / senses.total(), 3)
                uses = sorted(characters.uses[folded, sense])
                rows[Table.READING + folded + sense] = [in_taiwan, share, uses]
    return rows


def _word_rows(characters: Characters, taiwan: TaiwanWords) -> dict[str, Any]:
    entries: defaultdict[str, list[CedictEntry]] = defaultdict(list)
    # The entry with most to say is taken for the commonest.
    for entry in sorted(cedict(), key=lambda entry: (entry.is_name, -len(entry.glosses))):
        entries[fold(entry.simplified)].append(entry)
    in_taiwan: TaiwanWords = defaultdict(dict)
    for word, readings in taiwan.items():
        in_taiwan[fold(word)] |= readings
    tagged = tagged_words()
    tagged_total = sum(word.frequency for word in tagged.values())

    rows: dict[str, Any] = {}
    pairs: defaultdict[str, set[str]] = defaultdict(set)
    for word in sorted({*entries, *in_taiwan, *tagged}):
        if len(word) > LONGEST_WORD or not HAN.fullmatch(word):
            continue
        frequency, part_of_speech = tagged.get(word, (0, ""))
        probability = frequency / tagged_total + max(in_taiwan[word].values(), default=0)
        ways = _pronunciations(word, entries[word], list(in_taiwan[word]), characters)
        if not (ways or entries[word] or probability > COMMON_PROBABILITY):
            continue
        cost = COST_PER_WORD + round(-2 * math.log(probability / 2 + RAREST_PROBABILITY))
        origin = "cn" if entries[word] else "tw"
        packed = [[" ".join(part) for part in way] for way in ways]
        rows[word] = [cost, part_of_speech, origin if ways else "", packed]
        for way in ways if len(word) > 2 else ():
            _note_pairs(word, way.senses, pairs)
    return rows | {key: sorted(senses) for key, senses in pairs.items()}


def _note_pairs(word: str, senses: list[str], pairs: defaultdict[str, set[str]]) -> None:
    for start in range(len(word) - 1):
        for index in (0, 1):
            if senses[start + index]:
                pairs[f"{Table.PAIR}{index}{word[start : start + 2]}"].add(senses[start + index])


def _pronunciations(
    word: str, entries: list[CedictEntry], in_taiwan: list[tuple[str, ...]], characters: Characters
) -> list[Pronunciation]:
    """List the ways to say a word, or none if its characters tell all."""
    if len(word) == 1:
        return []
    ways = []
    for entry in entries:
        mainland = cited(word, entry.pinyin)
        others = [cited(word, other.pinyin) for other in entries if other.pinyin != entry.pinyin]
        fitting = [way for way in in_taiwan if way not in others]
        taiwan = noted_for_taiwan(entry) or _nearest(word, mainland, fitting, characters)
        firm = _without_optional_neutrals(entry.traditional, mainland, fitting, characters)
        ways.append(_pronunciation(entry.traditional, firm, cited(word, taiwan), characters))
    for way in () if entries else in_taiwan:
        senses = tuple(map(characters.sense_of, word, way))
        same_senses = [o for o in in_taiwan if tuple(map(characters.sense_of, word, o)) == senses]
        taiwan = _nearest(word, senses, same_senses, characters)
        ways.append(_pronunciation(word, senses, tuple(taiwan), characters))
    distinct = [way for index, way in enumerate(ways) if way not in ways[:index]]
    return distinct if any(item for way in distinct for part in way for item in part) else []


def _without_optional_neutrals(
    word: str, mainland: tuple[str, ...], listed: list[tuple[str, ...]], characters: Characters
) -> tuple[str, ...]:
    """A neutral tone hides which reading a polyphone has: keep it if both dictionaries give it."""
    return tuple(
        characters.sense_of(han, said)
        if said.endswith("5")
        and len(characters.readings_of(han)) > 1
        and all(way[index] != said for way in listed)
        else said
        for index, (han, said) in enumerate(zip(word, mainland, strict=True))
    )


def _nearest(
    word: str, mainland: tuple[str, ...], listed: list[tuple[str, ...]], characters: Characters
) -> list[str]:
    """Pick the standard among an input method's readings, which include common slips."""
    expected = list(map(characters.in_taiwan, word, mainland))
    if not listed:
        return expected
    return list(max(listed, key=lambda way: sum(map(str.__eq__, way, expected))))


def _pronunciation(
    word: str, mainland: tuple[str, ...], taiwan: tuple[str, ...], characters: Characters
) -> Pronunciation:
    way = Pronunciation([], [], [])
    for form, on_mainland, in_taiwan in zip(word, mainland, taiwan, strict=True):
        han, sense = fold(form), characters.sense_of(form, on_mainland)
        way.senses.append(sense if len(characters.senses[han]) > 1 else "")
        way.mainland.append(on_mainland if on_mainland != sense else "")
        way.taiwan.append(in_taiwan if in_taiwan != characters.in_taiwan(han, sense) else "")
    return way
