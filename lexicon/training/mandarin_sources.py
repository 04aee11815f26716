"""CC-CEDICT and jieba's word list, as the Mandarin and tone-group trainers read them."""

import re
from collections import Counter, defaultdict
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from lexicon.dictionary.bundled import cedict_lines
from lexicon.errors import InputError
from lexicon.pinyin import to_zhuyin

HAN = re.compile("[〇\u3400-\u9fff\U00020000-\U0003ffff]+")


class CedictEntry(NamedTuple):
    traditional: str
    simplified: str
    pinyin: list[str]
    is_name: bool
    glosses: list[str]


class TaggedWord(NamedTuple):
    frequency: int
    part_of_speech: str


@cache
def cedict() -> list[CedictEntry]:
    """Read the entries that are all Han, with a syllable for each character."""
    entries = []
    for traditional, simplified, pinyin, glosses in cedict_lines():
        syllables = pinyin.lower().split()
        aligned = len(syllables) == len(traditional) == len(simplified)
        if aligned and HAN.fullmatch(traditional) and all(map(is_pinyin, syllables)):
            is_name = pinyin[0].isupper()
            entries.append(
                CedictEntry(traditional, simplified, syllables, is_name, glosses.split("/"))
            )
    return entries


@cache
def is_pinyin(syllable: str) -> bool:
    try:
        to_zhuyin(syllable)
    except InputError:
        return False
    return True


@cache
def folding() -> dict[int, str]:
    """Give a `str.translate` table from each character to its commonest simplified form."""
    forms: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for entry in cedict():
        for traditional, simplified in zip(entry.traditional, entry.simplified, strict=True):
            forms[traditional][simplified] += 1
    commonest = {han: counts.most_common(1)[0][0] for han, counts in forms.items()}
    # Twice, since a simplified form may itself be folded.
    return {ord(han): commonest.get(form, form) for han, form in commonest.items()}


def fold(text: str) -> str:
    return text.translate(folding())


@cache
def tagged_words() -> dict[str, TaggedWord]:
    """Read jieba's words, folded, with their frequencies and parts of speech."""
    words: dict[str, TaggedWord] = {}
    for line in (files("jieba") / "dict.txt").read_text(encoding="utf-8").splitlines():
        spelling, frequency, part_of_speech = line.split()
        word, folded = TaggedWord(int(frequency), part_of_speech), fold(spelling)
        words[folded] = max(word, words.get(folded, word))
    return words
