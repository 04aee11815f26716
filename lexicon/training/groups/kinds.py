"""What kind of word each Taiwanese word is, from clues that need no tone labels.

No open dictionary gives Taiwanese parts of speech. Mandarin's stand in: that of the
same characters, and that of the word's translation. So do the word's habits in text.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

import msgpack

from lexicon.analysis.groups.features import LONGEST_RUN
from lexicon.tables import read_tables
from lexicon.training import corpora
from lexicon.training.mandarin_sources import HAN, fold, tagged_words

TAIHOA_HAN, TAIHOA_MANDARIN = 3, 4
FEWEST_USES = 3
RAREST_MANDARIN = -5.8  # log10 probability
AFTER_A_PHRASE = frozenset("，。、！？的攏就嘛是")
BEFORE_A_NOUN = frozenset("的个")
WELL_ATTESTED = 8


class Kind(NamedTuple):
    part_of_speech: str
    translated: str
    habits: str


def word_kinds(data: Path, sentences: Iterable[list[str]]) -> dict[str, Kind]:
    uses: Counter[str] = Counter()
    phrase_ends: Counter[str] = Counter()
    noun_places: Counter[str] = Counter()
    for words in sentences:
        for before, word, after in zip(["", *words], words, [*words[1:], "。"], strict=False):
            uses[word] += 1
            phrase_ends[word] += after in AFTER_A_PHRASE
            noun_places[word] += before[-1:] in BEFORE_A_NOUN

    translated = _translated_parts_of_speech(data)
    built_in = msgpack.unpackb((files("taibun") / "data" / "words.msgpack").read_bytes())
    common = [word for word, count in uses.items() if count >= FEWEST_USES]
    mandarin = [
        row.word
        for row in corpora.mandarin_words(data)
        if row.log10_probability > RAREST_MANDARIN and _part_of_speech(row.word)
    ]
    return {
        word: Kind(
            _part_of_speech(word),
            translated.get(word, ""),
            _habits(uses[word], phrase_ends[word], noun_places[word]),
        )
        for word in sorted({*built_in, *translated, *common, *mandarin})
        if len(word) <= LONGEST_RUN and HAN.fullmatch(word)
    }


def _part_of_speech(word: str) -> str:
    tagged = tagged_words().get(fold(word))
    return tagged.part_of_speech if tagged else ""


def _translated_parts_of_speech(data: Path) -> dict[str, str]:
    votes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for workbook in sorted((data / "lexicon" / "taihoa").glob("*.xlsx")):
        for row in read_tables(workbook.read_bytes())[0].rows:
            tagged = tagged_words().get(fold(row.cell(TAIHOA_MANDARIN)))
            word_votes = votes[row.cell(TAIHOA_HAN)]
            if tagged:
                word_votes[tagged.part_of_speech] += round(math.log(tagged.frequency + 2))
    for line in corpora.news(data, "train"):
        mandarin, han = line.mandarin.split(), line.han.split()
        for source, word in zip(mandarin, han, strict=True) if len(han) == len(mandarin) else ():
            if source != word and _part_of_speech(source):
                votes[word][_part_of_speech(source)] += 1
    return {word: max(tags, key=tags.__getitem__, default="") for word, tags in votes.items()}


def _habits(uses: int, phrase_ends: int, noun_places: int) -> str:
    """Grade both shares, drawing those of rare words towards the average."""
    if not uses:
        return ""
    ending = int(7 * math.sqrt((phrase_ends + 0.3) / (uses + 1.5)))
    noun_like = int(5 * math.sqrt((noun_places + 0.1) / (uses + 1.5)))
    return f"{ending} {noun_like} {uses >= WELL_ATTESTED}"
