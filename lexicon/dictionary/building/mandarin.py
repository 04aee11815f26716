"""What we know of Mandarin: English and simplified forms from CC-CEDICT, and Taiwan's readings."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from lexicon.dictionary.bundled import cedict_lines, model_rows
from lexicon.dictionary.han import fold_characters, has_han
from lexicon.errors import InputError
from lexicon.pinyin import from_zhuyin, to_zhuyin, with_mark

UNKNOWN_LOG_PROBABILITY = -8.0

_TAIWAN_READING = re.compile(r"(?:^|/)Taiwan pr\. \[([^]]*)\](?:/|$)")
_NO_MEANING = re.compile(
    r"CL:|surname |Taiwan pr|also pr|see |used in |abbr\. for|Kangxi|radical |.*variant of "
    r"|\((?:old|archaic|classical|literary|dialect|Cantonese|slang|Internet slang)\)"
)
_ASIDE_WITH_HAN = re.compile(r"\s*\([^()]*\[[^()]*\)")


class Headword(NamedTuple):
    pinyin: str
    senses: str


class Mandarin:
    """Loading takes a second or two, so only building the index does it."""

    def __init__(self) -> None:
        self._headwords: dict[str, list[Headword]] = defaultdict(list)
        self._traditional: dict[str, Counter[str]] = defaultdict(Counter)
        for traditional, simplified, pinyin, senses in cedict_lines():
            self._headwords[fold_characters(traditional)].append(Headword(pinyin, senses))
            if "variant of " not in senses[:20]:
                for short, full in zip(simplified, traditional, strict=False):
                    self._traditional[short][full] += 1

        self._zhuyin: dict[str, list[str]] = {}  # a word's likeliest readings
        self._log_probabilities: dict[str, float] = {}
        for row in model_rows("mandarin-words"):
            word, log_probability = fold_characters(row["word"]), float(row["log10_probability"])
            if log_probability > self.log_probability(word):
                self._log_probabilities[word] = log_probability
                self._zhuyin[word] = []
            if log_probability == self._log_probabilities.get(word):
                self._zhuyin[word].append(row["zhuyin"])
        self._pronunciations: dict[str, tuple[str, str]] = {}

    def __contains__(self, word: object) -> bool:
        return word in self._headwords or word in self._log_probabilities

    def translated_words(self) -> Iterable[str]:
        """The words that have English."""
        return self._headwords.keys()

    def log_probability(self, word: str) -> float:
        return self._log_probabilities.get(word, UNKNOWN_LOG_PROBABILITY)

    def traditional_forms(self) -> dict[str, str]:
        """Each simplified character's traditional forms, the commonest first: 发 has 發髮."""
        forms = {
            short: fold_characters("".join(full for full, _ in counts.most_common()))
            for short, counts in self._traditional.items()
        }
        return {short: full for short, full in forms.items() if set(full) != {short}}

    def pronunciation(self, word: str) -> tuple[str, str]:
        """Pinyin with tone marks, and Zhuyin, as in Taiwan. Both are empty if it is in doubt."""
        if word not in self._pronunciations:
            syllables = self._pinyin(fold_characters(word))
            try:
                spelled = " ".join(map(with_mark, syllables)), " ".join(map(to_zhuyin, syllables))
            except InputError:
                spelled = "", ""
            self._pronunciations[word] = spelled
        return self._pronunciations[word]

    def english(self, word: str) -> list[str]:
        """The meanings of a word in its usual reading, without notes on usage and spelling."""
        word = fold_characters(word)
        headwords = self._headwords.get(word, [])
        if len(headwords) > 1:
            usual = " ".join(self._pinyin(word))
            headwords = sorted(headwords, key=lambda headword: _unlikeness(headword, usual))
        for headword in headwords:
            meanings = _meanings(headword.senses.split("/"))
            if meanings:
                return meanings
        return []

    def _pinyin(self, word: str) -> list[str]:
        """A listed word's reading, or those of the listed words that it is made of."""
        syllables: list[str] = []
        while word:
            for length in range(min(len(word), 8), 0, -1):
                listed = self._listed_pinyin(word[:length])
                if listed:
                    break
            else:
                return []
            syllables += listed
            word = word[length:]
        return syllables

    def _listed_pinyin(self, word: str) -> list[str]:
        """McBopomofo also lists what people mistype, so CC-CEDICT decides between its readings."""
        try:
            readings = [list(map(from_zhuyin, text.split())) for text in self._zhuyin.get(word, ())]
        except InputError:
            readings = []
        if len(readings) == 1 or word not in self._headwords:
            return readings[0] if readings else []
        fullest = max(self._headwords[word], key=lambda headword: len(headword.senses))
        in_taiwan = _TAIWAN_READING.search(fullest.senses)
        listed = (in_taiwan[1] if in_taiwan else fullest.pinyin).lower().split()
        return listed if listed in readings or not readings else readings[0]


def _unlikeness(headword: Headword, usual: str) -> tuple[bool, bool, int]:
    """Names come last. A neutral tone stands for any, since Taiwan says 東西 with two full ones."""
    fits = re.fullmatch(re.escape(headword.pinyin.lower()).replace("5", "."), usual)
    return headword.pinyin[:1].isupper(), not fits, -len(headword.senses)


def _meanings(senses: Collection[str]) -> list[str]:
    """
    >>> _meanings(["to eat; to consume", "CL:個|个[ge4]", "surname He"])
    ['to eat; to consume']
    """
    plain = (_ASIDE_WITH_HAN.sub("", sense).strip() for sense in senses)
    return [sense for sense in plain if sense and not (_NO_MEANING.match(sense) or has_han(sense))]
