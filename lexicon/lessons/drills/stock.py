"""What questions are made from: everyday words, and the syllables that the dictionary has."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, lru_cache

from lexicon.dictionary.bundled import glossary_rows
from lexicon.lessons.wording import Text
from lexicon.phonology import Accent, Reading, Spoken, Syllable, parse, parse_reading, say_reading

from .skills import Skill, sandhi_in, sounds_in, spellings_in
from .sounds import is_regular, regular_syllables, written_tones

# Things that can be pointed at make the best examples, and come first.
CONCRETE_TOPICS = ("animals", "body", "colours", "food", "nature", "produce")
# Grammar words are seldom said alone, and many have a sandhi of their own.
UNSUITED_TOPICS = ("grammar", "questions")

# Adjectives that are said three times over, in every written tone. The list is model-labelled.
TRIPLED = (
    ("烏", "oo", "黑", "black"),
    ("甜", "tinn", "甜", "sweet"),
    ("芳", "phang", "香", "fragrant"),
    ("冷", "líng", "冷", "cold"),
    ("軟", "nńg", "軟", "soft"),
    ("暗", "àm", "暗", "dark"),
    ("澀", "siap", "澀", "astringent"),
    ("闊", "khuah", "寬", "wide"),
    ("紅", "âng", "紅", "red"),
    ("鹹", "kiâm", "鹹", "salty"),
    ("重", "tāng", "重", "heavy"),
    ("直", "ti̍t", "直", "straight"),
    ("白", "pe̍h", "白", "white"),
)


class Origin(StrEnum):
    REAL = "real"
    MADE_UP = "made-up"


@dataclass(frozen=True)
class Item:
    """A word or a bare syllable, in its written tones."""

    written: tuple[Syllable, ...]
    han: str = ""
    meaning: Text | None = None

    def spoken(self, accent: Accent) -> list[Spoken]:
        return say_reading(Reading.of(*self.written), self.han, accent)

    def said(self, accent: Accent) -> tuple[Syllable, ...]:
        return tuple(spoken.syllable for spoken in self.spoken(accent))


class Stock:
    """`attested` is every syllable that some word in the dictionary is written with."""

    def __init__(self, attested: frozenset[Syllable]) -> None:
        self.words = everyday_words()
        self.attested = attested.union(*(word.written for word in self.words))
        self.by_length: dict[int, list[Item]] = defaultdict(list)
        self.by_sandhi: dict[Skill | None, list[Item]] = defaultdict(list)
        for word in self.words:
            self.by_length[len(word.written)].append(word)
        for word in (*self.by_length[2], *_triples()):
            # 魚仔 shows the general rule only in the south, so it is an example of neither rule.
            skill, *others = {sandhi_in(word.spoken(accent)[0]) for accent in Accent}
            if not others:
                self.by_sandhi[skill].append(word)
        self._word_of = {word.written[0]: word for word in reversed(self.by_length[1])}

    def origin(self, syllable: Syllable) -> Origin:
        return Origin.REAL if syllable in self.attested else Origin.MADE_UP

    def item(self, syllable: Syllable) -> Item:
        """The syllable as an everyday word, if it is one."""
        return self._word_of.get(syllable) or Item((syllable,))

    def said_with(self, syllable: Syllable, accent: Accent) -> list[Item]:
        """The words in which a syllable is heard, whatever its written tone."""
        return [
            word
            for word in (*self.words, *_triples())
            if any(written.nucleus == syllable.nucleus for written in word.written)
            and syllable in word.said(accent)
        ]


@lru_cache(maxsize=2)
def stock_for(attested: frozenset[Syllable]) -> Stock:
    return Stock(attested)


@cache
def everyday_words() -> tuple[Item, ...]:
    """The glossary's hyphenated words. A phrase or a neutral tone could be said in two ways."""
    words: dict[tuple[str, tuple[Syllable, ...]], Item] = {}
    for row in _suited_rows():
        han, reading = row["han"], parse_reading(row["tailo"])
        written = reading.syllables
        is_one_word = set(reading.joints) <= {"", "-"} and len(han) == len(written)
        if is_one_word and all(map(_is_drilled, written)):
            meaning = Text(row["mandarin"].split("/")[0], row["english"].split("; ")[0])
            words.setdefault((han, written), Item(written, han, meaning))
    return tuple(words.values())


def syllables_with(skill: Skill) -> list[Syllable]:
    """The regular syllables that have a sound, or that show a difference of spelling."""
    return _syllables_by_skill()[skill]


@cache
def _syllables_by_skill() -> dict[Skill, list[Syllable]]:
    found = defaultdict(list)
    for syllable in regular_syllables():
        for skill in (*sounds_in(syllable), *spellings_in(syllable)):
            found[skill].append(syllable)
    return dict(found)


def _suited_rows() -> list[dict[str, str]]:
    rows = (row for row in glossary_rows() if row["topic"] not in UNSUITED_TOPICS)
    return sorted(rows, key=lambda row: row["topic"] not in CONCRETE_TOPICS)


def _is_drilled(syllable: Syllable) -> bool:
    return is_regular(syllable) and syllable.tone in written_tones(syllable.coda)


def _triples() -> Iterator[Item]:
    for han, tailo, mandarin, english in TRIPLED:
        yield Item((parse(tailo),) * 3, han * 3, Text(f"非常{mandarin}", f"very {english}"))
