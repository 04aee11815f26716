"""Taiwanese words as the corpora write them, checked against taibun's words and characters."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import NamedTuple, Self

from lexicon.dictionary.bundled import taibun_table
from lexicon.phonology import SyllableError, System, parse_reading
from lexicon.training.corpora import ParallelLine

LONGEST_WORD = 6
HAN_WORD = re.compile("[\u3400-\u9fff\U00020000-\U0003134f]+")
NUMBERED_WORD = re.compile(r"0?[a-z]+[1-9](-0?[a-z]+[1-9])*")
SYLLABLE_WITH_HYPHENS = re.compile(r"-*[a-z]+[1-9]")
# Sounds that differ only by accent: 雞 ke/kue, 病 pēnn/pīnn, 日 ji̍t/li̍t, 魚 hî/hû, 根 kin/kun.
ACCENT_VARIANTS = (("ue", "e"), ("enn", "inn"), ("j", "l"), ("u", "i"), ("iang", "iong"))


class Word(NamedTuple):
    """Han, and numbered Tâi-lô with one syllable a character."""

    han: str
    tailo: str

    @property
    def syllables(self) -> list[str]:
        return re.findall("[a-z]+[1-9]", self.tailo)

    def part(self, start: int, end: int) -> "Word":
        """Take some of the characters.

        >>> Word("轉來矣", "tng2--lai5--ah4").part(1, 3)
        Word(han='來矣', tailo='lai5--ah4')
        """
        syllables = SYLLABLE_WITH_HYPHENS.findall(self.tailo)[start:end]
        return Word(self.han[start:end], "".join(syllables).lstrip("-"))


def words_of(line: ParallelLine) -> list[Word | None]:
    """List a line's Taiwanese words, with None for punctuation and whatever does not pair up."""
    spellings, readings = line.han.split(), line.tailo.split()
    if len(spellings) != len(readings):
        return [None] * len(spellings)
    return [_corpus_word(han, tailo) for han, tailo in zip(spellings, readings, strict=True)]


@cache
def _corpus_word(han: str, tailo: str) -> Word | None:
    if not (HAN_WORD.fullmatch(han) and NUMBERED_WORD.fullmatch(tailo)):
        return None
    word = Word(han, tailo.removeprefix("0").replace("-0", "--"))
    return word if len(word.syllables) == len(han) else None


@cache
def numbered(tailo: str) -> str | None:
    """Respell Tâi-lô as the models store it, or give None if it is not Tâi-lô.

    >>> numbered("Āu--ji̍t")
    'au7--jit8'
    """
    try:
        reading = parse_reading(tailo, System.TAILO)
    except SyllableError:
        return None
    return reading.spell(System.TAILO_NUMBER).lower().replace(" --", "--").replace(" ", "-")


def without_accent(word: Word) -> str:
    """Give a key that is the same for a word's northern and southern readings."""
    sounds = " ".join(word.syllables)
    for one, other in ACCENT_VARIANTS:
        sounds = sounds.replace(one, other)
    return sounds


class KnownWords:
    """The words and character readings that a corpus word has to agree with."""

    def __init__(self, words: Mapping[str, str], characters: Mapping[str, Sequence[str]]) -> None:
        """Take readings with tone marks, where a slash separates accents."""
        self._words = words
        self._characters = characters
        self._standard: dict[tuple[Word, bool], Word | None] = {}

    @classmethod
    def from_taibun(cls) -> Self:
        return cls(taibun_table("words"), taibun_table("prons"))

    def __contains__(self, han: str) -> bool:
        return bool(self._listed(han))

    def has_reading(self, word: Word) -> bool:
        return word.tailo in self._readings(word.han)

    def standardize(self, word: Word, trust_reading: bool) -> Word | None:
        """Give a word the dictionary's reading, or None if its reading cannot be believed.

        The news mixes accents, and 做 tsuè should not become a second word beside tsò. A
        trusted reading that really differs is kept if each character can be read that way.
        """
        key = (word, trust_reading)
        if key not in self._standard:
            self._standard[key] = self._standardize(word, trust_reading)
        return self._standard[key]

    def is_misspelling(self, word: Word, mandarin: str) -> bool:
        """Spot an unlisted word that is a homophone of the right one.

        The news was written in romanization and given its Han later, so 雨量 can appear
        as 予躘, and 根據 as 斤扱.
        """
        if word.han not in self and _toneless(word) in self._listed_sounds:
            return True
        for character, syllable in zip(word.han, word.syllables, strict=True):
            if character not in mandarin:
                sound = _toneless(Word(character, syllable))
                originals = set(mandarin) - set(word.han)
                if any(sound in self._toneless_readings(original) for original in originals):
                    return True
        return False

    def cut(self, phrase: Word, more_words: set[str]) -> Iterator[Word]:
        """Cut a phrase into words by longest match."""
        start = 0
        while start < len(phrase.han):
            end = min(len(phrase.han), start + LONGEST_WORD)
            while end > start + 1 and not self._is_word(phrase.han[start:end], more_words):
                end -= 1
            yield phrase.part(start, end)
            start = end

    @cached_property
    def _listed_sounds(self) -> set[str]:
        return {sound for han in self._words for sound in self._toneless_readings(han)}

    def _toneless_readings(self, han: str) -> set[str]:
        return {_toneless(Word(han, tailo)) for tailo in self._readings(han)}

    def _is_word(self, han: str, more_words: set[str]) -> bool:
        return han in self or han in more_words

    def _standardize(self, word: Word, trust_reading: bool) -> Word | None:
        if len(word.han) == 1:
            return self._character(word)
        listed = [Word(word.han, tailo) for tailo in self._readings(word.han)]
        if any(without_accent(other) == without_accent(word) for other in listed):
            return listed[0]
        if not trust_reading:
            return listed[0] if listed else None
        characters = [self._character(word.part(at, at + 1)) for at in range(len(word.han))]
        readings = [character.tailo for character in characters if character]
        if len(readings) < len(characters):
            return listed[0] if listed else None
        respelled = iter(readings)
        standard = Word(word.han, re.sub("[a-z]+[1-9]", lambda _: next(respelled), word.tailo))
        if listed and _toneless(standard) == _toneless(listed[0]):
            return listed[0]
        return standard

    def _character(self, character: Word) -> Word | None:
        """Find a reading among a character's own, in the first accent that is listed."""
        listed = [*self._characters.get(character.han, ()), self._listed(character.han)]
        for readings in listed:
            accents = [tailo.lstrip("-") for tailo in _accents(readings)]
            if character.tailo in accents:
                return Word(character.han, accents[0])
        return None

    def _listed(self, han: str) -> str:
        # taibun files every 臺 under 台.
        return self._words.get(han) or self._words.get(han.replace("臺", "台"), "")

    def _readings(self, han: str) -> list[str]:
        characters = self._characters.get(han, ())
        return [tailo for group in (self._listed(han), *characters) for tailo in _accents(group)]


def _accents(readings: str) -> list[str]:
    return [tailo for one in readings.split("/") if one and (tailo := numbered(one))]


def _toneless(word: Word) -> str:
    return re.sub("[1-9]", "", without_accent(word))
