"""Splitting text into index terms. Whoosh's own analysers take a run of Han as one word."""

import re
import unicodedata
from collections.abc import Container, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from lexicon.dictionary.han import HAN_RANGES, fold_characters
from lexicon.dictionary.index.whoosh_parts import Token, Tokenizer, stem

LONGEST_WORD = 4
_RUN = re.compile(f"([{HAN_RANGES}]+)|[0-9A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ\u0300-\u036f]+")
_ACCENTS = re.compile("[\u0300-\u036f]")
_TONE_DIGIT = re.compile("(?<=[a-z])[0-9]$")
_ENGLISH_FILLERS = frozenset(
    "a an and as at be by etc for from in is it of on or s sb sth that the to with".split()  # noqa: SIM905
)


class Term(NamedTuple):
    text: str
    start: int
    end: int


@lru_cache(maxsize=1 << 15)
def _bare(word: str) -> str:
    return _TONE_DIGIT.sub("", _ACCENTS.sub("", unicodedata.normalize("NFD", word.lower())))


@lru_cache(maxsize=1 << 15)
def _stem(word: str) -> str:
    return stem(word)


def terms(text: str, vocabulary: Container[str] = (), characters: bool = True) -> Iterator[Term]:
    """Characters, pairs of characters, longer words of the vocabulary, and English stems.

    >>> [term.text for term in terms("打瞌睡 to doze", {"打瞌睡"})]
    ['打', '打瞌', '打瞌睡', '瞌', '瞌睡', '睡', 'doze']
    """
    for run in _RUN.finditer(fold_characters(text)):
        if not run[1]:
            word = _bare(run[0])
            if word and word not in _ENGLISH_FILLERS:
                yield Term(_stem(word), *run.span())
            continue
        han, first = run[1], run.start()
        for index, character in enumerate(han):
            start = first + index
            if characters:
                yield Term(character, start, start + 1)
            for length in range(2, min(LONGEST_WORD, len(han) - index) + 1):
                word = han[index : index + length]
                if length == 2 or word in vocabulary:
                    yield Term(word, start, start + length)


def syllable_pairs(tailo: str) -> Iterator[Term]:
    """Neighbouring syllables without their tones.

    >>> [term.text for term in syllable_pairs("Guá beh tsia̍h-pn̄g.")]
    ['gua-beh', 'beh-tsiah', 'tsiah-png']
    """
    syllables = [run for run in _RUN.finditer(tailo) if not run[1]]
    for first, second in pairwise(syllables):
        yield Term(f"{_bare(first[0])}-{_bare(second[0])}", first.start(), second.end())


class TaiwaneseTokenizer(Tokenizer):
    """`terms` and `syllable_pairs` for Whoosh. A tab parts a value's text from its Tâi-lô."""

    def __init__(self, vocabulary: Container[str] = (), characters: bool = True) -> None:
        self.vocabulary = vocabulary
        self.characters = characters

    def __getstate__(self) -> dict[str, object]:
        # Whoosh pickles its schema into the index, which has no use for the vocabulary.
        return {"vocabulary": (), "characters": self.characters}

    def __call__(self, value: str, **options: Any) -> Iterator[Token]:
        text, _, tailo = value.partition("\t")
        token = Token()
        found = [*terms(text, self.vocabulary, self.characters), *syllable_pairs(tailo)]
        for token.text in dict.fromkeys(term.text for term in found):
            yield token
