"""Choosing among a character's readings, by a weighted sum of clues.

The labelled corpus has some twenty sentences a character, too few to learn each
alone. So most clues are shared by all characters: "the word around it is read
so", "it is a verb's reading, and an adverb comes before".
"""

import math

from lexicon.analysis.mandarin.sentence import Sentence, Span
from lexicon.analysis.mandarin.tables import Tables

Clues = dict[str, float]

NEARBY_CHARACTERS = 8
NEARBY_STRENGTH = 0.25
RAREST_SHARE = 0.001


def choose_reading(sentence: Sentence, at: int, readings: list[str], tables: Tables) -> str:
    if len(readings) == 1:
        return readings[0]

    def score(reading: str) -> float:
        clues = clues_for(sentence, at, reading, tables)
        return sum(tables.weight(clue) * strength for clue, strength in clues.items())

    return max(readings, key=score)


def clues_for(sentence: Sentence, at: int, reading: str, tables: Tables) -> Clues:
    """Gather what speaks for or against one reading of the character at an offset."""
    span = sentence.word_at(at)
    facts = tables.facts(sentence.folded[at], reading)
    listed = readings_in(span, at) if len(span.spelling) > 1 else set()
    clues = _dictionary_clues(sentence, at, reading, tables)
    clues["share" if listed else "share outside words"] = math.log(facts.share + RAREST_SHARE) / 3

    this = sentence.folded[at] + reading
    if len(span.spelling) > 1:
        clues[f"{this} in {span.spelling}"] = 1
    if len(listed) == 1:
        clues[this] = 0.5
    else:
        clues[this] = 1
        clues |= _context_clues(sentence, at, this, facts.uses)
    nearby = sentence.folded[max(at - NEARBY_CHARACTERS, 0) : at + NEARBY_CHARACTERS + 1]
    return clues | {f"{this} near {han}": NEARBY_STRENGTH for han in nearby if han.isalpha()}


def readings_in(span: Span, at: int) -> set[str]:
    return {said.senses[at - span.start] for said in span.word.pronunciations}


def _dictionary_clues(sentence: Sentence, at: int, reading: str, tables: Tables) -> Clues:
    clues: Clues = {}
    chosen = sentence.word_at(at)
    for span in sentence.covering[at]:
        listed = readings_in(span, at)
        if reading in listed:
            length = min(len(span.spelling), 3)
            standing = "chosen" if span == chosen else "other"
            clues[f"{standing} word {span.word.origin} {length}"] = 2 / len(listed)
    ways = chosen.word.pronunciations
    if chosen.word.origin == "cn" and ways and ways[0].senses[at - chosen.start] == reading:
        clues["usual sense of the word"] = 2
    for index, start in enumerate((at, at - 1)):
        in_pair = tables.readings_in_pair(sentence.folded[max(start, 0) : start + 2], index)
        if reading in in_pair:
            clues[f"pair {index}"] = 2 / len(in_pair)
    return clues


def _context_clues(sentence: Sentence, at: int, this: str, uses: list[str]) -> Clues:
    span = sentence.word_at(at)
    before, after = sentence.word_at(at - 1), sentence.word_at(at + 1)
    if len(span.spelling) > 1:
        before, after = sentence.word_at(span.start - 1), sentence.word_at(span.end)
    kind_before, kind_after = before.word.part_of_speech, after.word.part_of_speech
    surroundings = [
        f"as {span.word.part_of_speech if len(span.spelling) > 1 else 'itself'}",
        f"after {kind_before}",
        f"before {kind_after}",
        f"after {before.spelling[-1]}",
        f"before {after.spelling[0]}",
    ]
    clues = [f"{subject} {place}" for subject in (this, *uses) for place in surroundings]
    clues.append(f"{this} between {kind_before[:1]} {kind_after[:1]}")
    return dict.fromkeys(clues, 1.0)
