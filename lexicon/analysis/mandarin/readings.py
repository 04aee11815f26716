"""Reading a text: choose each character's sense, then what the standard says for it."""

from enum import StrEnum
from typing import NamedTuple

from lexicon.analysis.mandarin.polyphones import choose_reading
from lexicon.analysis.mandarin.sentence import Sentence
from lexicon.analysis.mandarin.tables import Tables, shipped_tables
from lexicon.pinyin import to_zhuyin

# Senses that Taiwan reads in its own way only when the character is a word by itself.
ALONE_IN_TAIWAN = {("和", "he2"): "han4"}


class Standard(StrEnum):
    TAIWAN = "tw"
    MAINLAND = "cn"


class MandarinCharacter(NamedTuple):
    at: int
    han: str
    pinyin: str

    @property
    def zhuyin(self) -> str:
        return to_zhuyin(self.pinyin)


def read_mandarin(text: str, standard: Standard = Standard.TAIWAN) -> list[MandarinCharacter]:
    """Read every character that has a Mandarin reading, in its dictionary tone.

    >>> [character.pinyin for character in read_mandarin("我和你去銀行")]
    ['wo3', 'han4', 'ni3', 'qu4', 'yin2', 'hang2']
    >>> read_mandarin("垃圾", Standard.MAINLAND)[0]
    MandarinCharacter(at=0, han='垃', pinyin='la1')
    """
    return read_with(shipped_tables(), text, standard)


def read_with(tables: Tables, text: str, standard: Standard) -> list[MandarinCharacter]:
    # A lone surrogate cannot be looked up, and has no reading anyway.
    sentence = Sentence(text.encode(errors="replace").decode(), tables)
    characters = []
    for at, han in enumerate(sentence.text):
        character = tables.character(han)
        if character is None:
            continue
        sense = choose_reading(sentence, at, character.readings, tables)
        characters.append(MandarinCharacter(at, han, _said(sentence, at, sense, standard, tables)))
    return characters


def _said(sentence: Sentence, at: int, sense: str, standard: Standard, tables: Tables) -> str:
    span = sentence.word_at(at)
    index = at - span.start
    fitting = [way for way in span.word.pronunciations if way.senses[index] in (sense, "")]
    if standard is Standard.MAINLAND:
        return next((way.mainland[index] for way in fitting), "") or sense
    folded = sentence.folded[at]
    if len(span.spelling) == 1 and (folded, sense) in ALONE_IN_TAIWAN:
        return ALONE_IN_TAIWAN[folded, sense]
    in_word = next((way.taiwan[index] for way in fitting), "")
    return in_word or tables.facts(folded, sense).taiwan
