"""Each character's readings on the Mainland, and what Taiwan says for each of them."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from lexicon.errors import InputError
from lexicon.pinyin import from_zhuyin
from lexicon.training import corpora
from lexicon.training.mandarin_sources import (
    HAN,
    CedictEntry,
    cedict,
    fold,
    is_pinyin,
    tagged_words,
)

# Dictionaries write these in their own tone; an input method also lists the changed ones.
CITATION_TONES = {"一": ("yi2", "yi4", "yi1"), "不": ("bu2", "bu4")}
TAIWAN_NOTE = re.compile(r"Taiwan pr\. \[([^]]+)\]")
USES = {
    "verb": re.compile(r"(\(.*?\) )?to "),
    "classifier": re.compile("classifier"),
    "surname": re.compile(".*surname"),
    "place": re.compile(r".*(\bplace name|county|river|state\b)", re.IGNORECASE),
    "marginal": re.compile(r"(old )?variant of|used in|see |\((old|archaic|literary|dialect)"),
}
FEWEST_WORDS_TO_DIFFER = 3

TaiwanWords = dict[str, dict[tuple[str, ...], float]]  # word -> readings -> probability


def taiwan_words(data: Path) -> TaiwanWords:
    """Read McBopomofo's words, in Pinyin."""
    words: TaiwanWords = defaultdict(dict)
    for row in corpora.mandarin_words(data):
        try:
            pinyin = [from_zhuyin(syllable) for syllable in row.zhuyin.split()]
        except InputError:
            continue
        if HAN.fullmatch(row.word) and len(pinyin) == len(row.word):
            words[row.word].setdefault(cited(row.word, pinyin), 10**row.log10_probability)
    return dict(words)


def cited(word: str, pinyin: list[str]) -> tuple[str, ...]:
    return tuple(
        CITATION_TONES[han][-1] if syllable in CITATION_TONES.get(han, ()) else syllable
        for han, syllable in zip(word, pinyin, strict=True)
    )


def noted_for_taiwan(entry: CedictEntry) -> list[str] | None:
    """Find a "Taiwan pr." note that holds for the whole entry rather than one sense."""
    for gloss in entry.glosses:
        note = TAIWAN_NOTE.fullmatch(gloss)
        syllables = note[1].lower().split() if note else []
        if len(syllables) == len(entry.pinyin) and all(map(is_pinyin, syllables)):
            return syllables
    return None


class Characters:
    def __init__(self, taiwan: TaiwanWords) -> None:
        self.forms: defaultdict[str, set[str]] = defaultdict(set)  # as typed -> readings
        self.senses: defaultdict[str, Counter[str]] = defaultdict(Counter)  # folded -> frequency
        self.uses: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        self._in_taiwan: dict[tuple[str, str], str] = {}
        self._collect_readings(taiwan)
        self._count_uses_in_words()
        self._compare_standards(taiwan)

    def readings_of(self, form: str) -> list[str]:
        """List the readings of one written form, commonest first."""
        ranked = [sense for sense, _ in self.senses[fold(form)].most_common()]
        return [sense for sense in ranked if sense in self.forms.get(form, ranked)]

    def sense_of(self, form: str, said: str) -> str:
        """Name the reading behind a syllable of a word: fa4 for the fa5 of 頭髮."""
        folded, senses = fold(form), self.readings_of(form)
        if said in self.senses[folded]:
            return said
        by_taiwan = [sense for sense in senses if self.in_taiwan(folded, sense) == said]
        by_letters = [sense for sense in senses if sense[:-1] == said[:-1]]
        return next(iter(by_taiwan + by_letters + senses), said)

    def in_taiwan(self, folded: str, sense: str) -> str:
        return self._in_taiwan.get((folded, sense), sense)

    def _collect_readings(self, taiwan: TaiwanWords) -> None:
        for entry in cedict():
            if len(entry.pinyin) > 1:
                continue
            reading = entry.pinyin[0]
            self.forms[entry.traditional].add(reading)
            self.forms[entry.simplified].add(reading)
            self.uses[fold(entry.simplified), reading] |= {
                use for use, pattern in USES.items() if any(map(pattern.match, entry.glosses[:2]))
            }
        for word, readings in taiwan.items():
            if len(word) == 1 and word not in self.forms:
                self.forms[word].add(max(readings, key=readings.__getitem__)[0])
        for form, readings_of_form in self.forms.items():
            self.senses[fold(form)].update(dict.fromkeys(sorted(readings_of_form), 1))

    def _count_uses_in_words(self) -> None:
        for entry in cedict():
            folded = fold(entry.simplified)
            tagged = tagged_words().get(folded)
            # The root tempers very common words, so that productive readings count too.
            frequency = round((tagged.frequency if tagged and len(folded) > 1 else 1) ** 0.5)
            for han, said in zip(folded, entry.pinyin, strict=True):
                if said in self.senses[han]:
                    self.senses[han][said] += frequency

    def _compare_standards(self, taiwan: TaiwanWords) -> None:
        """Find readings that Taiwan replaces: by a note, in most words, or for lack of them."""
        heard: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for entry in cedict():
            folded = fold(entry.simplified)
            ways = taiwan.get(entry.traditional, {})
            for index, (han, said) in enumerate(zip(folded, entry.pinyin, strict=True)):
                there = [way[index] for way in ways]
                if there and not said.endswith("5"):
                    heard[han, said][said if said in there else there[0]] += 1
        for (han, said), counts in heard.items():
            commonest, words = counts.most_common(1)[0]
            only_reading = len(self.senses[han]) == 1
            is_other_sense = commonest in self.senses[han]
            if not is_other_sense and (words >= FEWEST_WORDS_TO_DIFFER or only_reading):
                self._in_taiwan[han, said] = commonest
        for entry in cedict():
            noted = noted_for_taiwan(entry)
            if not noted or len(noted) > 1 or entry.is_name:
                continue
            # Some notes give a reading that Taiwan's schools have since dropped: 液 yi4.
            listed = taiwan.get(entry.traditional, {})
            if listed.get(tuple(noted), 0) > listed.get(tuple(entry.pinyin), -1):
                self._in_taiwan[fold(entry.simplified), entry.pinyin[0]] = noted[0]
