"""Corpus lines as characters beside numbered syllables, and the accents that count as one."""

import re
from functools import cache
from typing import NamedTuple

from lexicon.analysis.characters import HAN, standard_forms
from lexicon.phonology import SyllableError, parse
from lexicon.training.corpora import ParallelLine

Sounds = tuple[str, ...]

SYLLABLE = re.compile(r"[a-z]+[1-9]")
CORPUS_SYLLABLE = re.compile(r"[01]?([a-z]+[1-9])")
HAN_OR_OTHER = re.compile(f"[{HAN}]|[^{HAN}-]+")
ACCENT_PAIRS = (("^j", "l"), ("ue", "e"), ("enn", "inn"), (r"un(?=\d)", "in"))


class Line(NamedTuple):
    """The Taiwanese side of a line. A character that is not a syllable has "" as its sound."""

    han: str
    sounds: Sounds
    folded: Sounds
    word_edges: frozenset[int]


@cache
def fold(sound: str) -> str:
    """Merge j/l, ue/e, enn/inn and un/in, which differ only by accent.

    >>> fold("jit8") == fold("lit8"), fold("hue2") == fold("he2")
    (True, True)
    """
    for one, other in ACCENT_PAIRS:
        sound = re.sub(one, other, sound)
    return sound


@cache
def sounds_of(tailo: str) -> Sounds:
    return tuple(SYLLABLE.findall(tailo.lower()))


@cache
def folded_sounds(tailo: str) -> Sounds:
    return tuple(map(fold, sounds_of(tailo)))


@cache
def corpus_sound(piece: str) -> str:
    """Drop the corpus's mark for a neutral or foreign tone; give "" if it is no syllable."""
    found = CORPUS_SYLLABLE.fullmatch(piece)
    if not found:
        return ""
    try:
        parse(found[1])
    except SyllableError:
        return ""
    return found[1]


def taiwanese_line(line: ParallelLine) -> Line | None:
    """Pair characters with syllables, or give None if the two columns disagree."""
    spellings, readings = line.han.split(), line.tailo.split()
    if len(spellings) != len(readings):
        return None
    han, sounds, word_edges = "", [], {0}
    for spelling, reading in zip(spellings, readings, strict=True):
        for character, sound in _paired(spelling, reading):
            han += character
            sounds.append(sound)
        word_edges.add(len(han))
    return Line(standard_forms(han), tuple(sounds), tuple(map(fold, sounds)), frozenset(word_edges))


def _paired(spelling: str, reading: str) -> list[tuple[str, str]]:
    pieces, syllables = HAN_OR_OTHER.findall(spelling.lstrip("⿰")), reading.split("-")
    if len(pieces) != len(syllables):
        return [(character, "") for character in "".join(pieces)]
    return [
        (character, corpus_sound(syllable) if re.match(f"[{HAN}]", piece) else "")
        for piece, syllable in zip(pieces, syllables, strict=True)
        for character in piece
    ]
