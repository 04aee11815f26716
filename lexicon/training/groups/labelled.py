"""Turning labelled text into what the student learns from."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from importlib.resources import files

import numpy as np

from lexicon.analysis.groups.network import Floats
from lexicon.analysis.words import Word
from lexicon.phonology import System, spell
from lexicon.training.corpora import SandhiParagraph

LABELS = "sCNF"  # in the order of `Label`
MARKED_SYLLABLE = re.compile(r"(\w)([#(]?)(?=(\w*\))?)")
SPREADING_CHARACTERS = "的矣仔我你伊"


def everyday_paragraphs() -> list[SandhiParagraph]:
    lines = (files(__package__) / "everyday.txt").read_text(encoding="utf-8").splitlines()
    return [_unmarked(marked) for line in lines if line[0] != ";" for marked in line.split()]


def one_hot(labels: str) -> Floats:
    return np.array([[label == known for known in LABELS] for label in labels], np.float32)


def usual_han(texts: Iterable[Sequence[Word]]) -> dict[str, str]:
    """Find the character that most often has each sound."""
    pairs = Counter(
        pair
        for words in texts
        for word in words
        if word.reading
        for pair in zip(word.reading.syllables, word.characters, strict=False)
    )
    by_sound: defaultdict[str, list[str]] = defaultdict(list)
    for (syllable, han), _ in pairs.most_common():
        if han:
            by_sound[spell(syllable, System.TAILO_NUMBER)].append(han)
    return {sound: characters[0] for sound, characters in by_sound.items()}


def _unmarked(marked: str) -> SandhiParagraph:
    text = labels = ""
    for han, mark, bracketed in MARKED_SYLLABLE.findall(marked + "#"):
        text += han
        if bracketed and mark != "(":
            labels += "N" if han in SPREADING_CHARACTERS else "F"
        else:
            labels += "C" if mark else "s"
    return SandhiParagraph(text + "。", labels + ".")
