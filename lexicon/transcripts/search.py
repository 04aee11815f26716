"""Finding a word or a phrase in a transcript, by its characters or by its sound."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from lexicon.dictionary.han import fold, has_han
from lexicon.phonology import Reading, System
from lexicon.phonology.spelling import ALPHABETS, spell_toneless
from lexicon.phonology.typed import CANDIDATE, TONE_MARKS, split_tone

from .transcript import Transcript, Word

TYPED_SYSTEMS = (System.TAILO, System.POJ, System.FORPA, System.TLPA)


class Place(NamedTuple):
    """An utterance, and its words from `first` up to `end`. All count from 0."""

    utterance: int
    first: int
    end: int


def search(transcript: Transcript, query: str, system: System | None = None) -> list[Place]:
    """
    Every place that has the query. A sound starts at a syllable, and a tone that is typed counts.

    >>> from lexicon.transcripts import import_file
    >>> transcript = import_file("001: 運動<un7tong7> 真<cin1> 好<ho2>".encode()).transcript
    >>> search(transcript, "動真") == search(transcript, "tongchin") == [Place(0, 0, 2)]
    True
    """
    text = re.compile(re.escape(_folded(query)))
    sounds = {each: _sound_pattern(query, each) for each in ([system] if system else TYPED_SYSTEMS)}
    places = []
    for number, utterance in enumerate(transcript.utterances):
        found = set(_ranges(text, [_folded(word.han) for word in utterance.words]))
        for each, pattern in sounds.items():
            if pattern:
                found.update(_ranges(pattern, [_sound(word, each) for word in utterance.words]))
        places += [Place(number, first, end) for first, end in dict(sorted(found)).items()]
    return places


def typing_keys(reading: Reading) -> list[str]:
    """
    The letters, without tones, that someone might type for a reading.

    >>> from lexicon.phonology import parse_reading
    >>> typing_keys(parse_reading("tshit-thô"))
    ['tshittho', 'chhittho', 'citter', 'chittho']
    """
    keys = (
        "".join(spell_toneless(syllable, system) for syllable in reading.syllables)
        for system in TYPED_SYSTEMS
    )
    return list(dict.fromkeys(keys))


@lru_cache(maxsize=1 << 13)
def _folded(text: str) -> str:
    return fold(text).casefold().replace(" ", "")


@lru_cache(maxsize=1 << 14)
def _sound(word: Word, system: System) -> str:
    """Syllables as " un7 tong7". A note or a foreign word parts its neighbours."""
    if word.reading is None:
        return "" if word.is_punctuation else " ?"
    return "".join(
        f" {spell_toneless(syllable, system)}{ALPHABETS[system].number(syllable.tone)}"
        for syllable in word.reading.syllables
    )


def _sound_pattern(query: str, system: System) -> re.Pattern[str] | None:
    """Any letter may end a syllable, and one that a tone, a hyphen or a space follows must."""
    runs = [split_tone(run) for run in CANDIDATE.findall(query)]
    has_marks = any(sign in TONE_MARKS for _, signs in runs for sign in signs)
    if has_han(query) or not runs or (has_marks and system is System.FORPA):
        return None
    pattern = ""
    for number, (letters, signs) in enumerate(runs, 1):
        pattern += " " + r"(?:\d )?".join(map(re.escape, letters))
        if signs in TONE_MARKS:
            unfinished = "[a-z]*" if number == len(runs) else ""
            pattern += f"{unfinished}{TONE_MARKS[signs].tailo_number}"
        elif signs.isdecimal() and signs != "0":
            pattern += signs
        elif number < len(runs):
            pattern += r"\d"
    return re.compile(pattern)


def _ranges(pattern: re.Pattern[str], texts: Iterable[str]) -> Iterator[tuple[int, int]]:
    """The words that each match covers, when their texts are run together."""
    pieces = list(texts)
    ends = list(accumulate(map(len, pieces)))
    for match in pattern.finditer("".join(pieces)):
        if match[0]:
            yield bisect_right(ends, match.start()), bisect_right(ends, match.end() - 1) + 1
