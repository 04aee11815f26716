"""Filing each entry under everything that it can be found by."""

from collections import defaultdict
from collections.abc import Container
from pathlib import Path

from lexicon.dictionary.building.mandarin import Mandarin
from lexicon.dictionary.building.merging import Draft
from lexicon.dictionary.building.paraphrases import Paraphrases
from lexicon.dictionary.building.weighing import Equivalent
from lexicon.dictionary.entry import Entry
from lexicon.dictionary.han import fold, is_han
from lexicon.dictionary.identity import entry_id, han_key, syllable_key
from lexicon.dictionary.index import costs
from lexicon.dictionary.index.english import english_keys
from lexicon.dictionary.index.fulltext import FullTextWriter
from lexicon.dictionary.index.keys import Arrays, KeyTableWriter, posting
from lexicon.dictionary.index.layer import FULL_TEXT
from lexicon.dictionary.index.sequences import SequenceWriter
from lexicon.dictionary.index.sounds import SoundWriter
from lexicon.dictionary.record import Kind, Tier
from lexicon.phonology import Spoken, say_reading

KEY_TABLES = (
    "id",
    "han",
    "variant",
    "han-inside",
    "mandarin",
    "mandarin-inside",
    "hint",
    "listed",
    "english",
    "category",
)
ROW_TABLES = ("han-rows", "syllable-rows", "mandarin-rows")
# The insides of a longer text, which only a word list has, are left to the full-text index.
MOST_INSIDES = 30
OWN_ENGLISH_WEIGHTS = {Tier.GLOSSARY: 12.0, Tier.WORD_LIST: 8.0, Tier.EDITED: 2.0}


class Filer:
    def __init__(self, folder: Path, mandarin: Mandarin, bound: Container[str]) -> None:
        self._bound_characters = bound
        self._keys = {name: KeyTableWriter() for name in KEY_TABLES}
        self._rows = {name: SequenceWriter() for name in ROW_TABLES}
        self._sounds = SoundWriter()
        self._text = FullTextWriter(folder / FULL_TEXT, mandarin)
        self._mandarin = mandarin
        self._paraphrases = Paraphrases()
        self._characters_seen: set[str] = set()
        self.bound_words: list[str] = []
        self.categories: dict[str, None] = {}

    def add(
        self,
        number: int,
        entry: Entry,
        draft: Draft,
        equivalents: list[Equivalent],
        spoken: list[Spoken],
    ) -> None:
        """File an entry. Entries must come commonest first."""
        plain = posting(costs.rarity(entry.commonness), number)
        self._keys["id"].add(entry.id, plain)
        for keys in draft.aliases:
            self._keys["id"].add(entry_id(*keys), posting(costs.MOST_RARITY + 1, number))
        for category in entry.categories:
            self.categories[category] = None
            self._keys["category"].add(category, plain)
        self._add_han(number, entry, draft, equivalents, plain)
        self._add_sounds(number, entry, spoken, plain)
        self._add_mandarin(number, entry, equivalents)
        self._add_english(number, entry, draft, equivalents)
        self._add_listed(draft, plain)
        self._text.add(entry, plain)

    def add_paraphrases(self) -> None:
        for word, hint in self._paraphrases.hints(self._mandarin):
            self._keys["hint"].add(word, hint)

    def finish(self) -> Arrays:
        arrays = self._sounds.arrays() | self._text.commit()
        for name, table in self._keys.items():
            arrays |= table.arrays(name)
        for name, rows in self._rows.items():
            arrays |= rows.arrays(name)
        return arrays

    def _add_han(
        self, number: int, entry: Entry, draft: Draft, equivalents: list[Equivalent], plain: int
    ) -> None:
        # A word that also translates its own characters is still found by them, as 火車 is.
        as_mandarin = [item.weight for item in equivalents if item.key == draft.han]
        weight = max([self._headword_weight(entry, draft), *as_mandarin])
        exact = posting(costs.of_weight(weight, entry.commonness), number)
        # A loanword such as KTV is filed under its letters; plain Tâi-lô is filed as a sound.
        key = draft.han or (fold(entry.han) if entry.han != entry.tailo else "")
        self._keys["han"].add(key, exact, plain)
        self._add_insides("han-inside", key, plain)
        self._rows["han-rows"].add(draft.han, plain)

        variant_weight = min(weight, costs.EVERYDAY_WORD) * costs.VARIANT_SHARE
        exact = posting(costs.of_weight(variant_weight, entry.commonness), number)
        spellings = {han for han, _ in draft.aliases} | set(map(han_key, entry.variants))
        for variant in spellings - {key}:
            self._keys["variant"].add(variant, exact, plain)

    def _headword_weight(self, entry: Entry, draft: Draft) -> float:
        tiers = {source.tier for source, record in draft.says if not record.comparison}
        is_first_reading = len(draft.han) == 1 and draft.han not in self._characters_seen
        if is_first_reading:
            self._characters_seen.add(draft.han)
        is_word = entry.kind in (Kind.WORD, Kind.SHARED)
        if is_first_reading and is_word and draft.han in self._bound_characters:
            self.bound_words.append(draft.han)
            return costs.EVERYDAY_CHARACTER
        if len(draft.han) == 1 and Tier.GLOSSARY in tiers:
            return costs.EVERYDAY_CHARACTER
        if Tier.GLOSSARY in tiers:
            return costs.EVERYDAY_WORD
        if is_first_reading or Tier.WORD_LIST in tiers or (is_word and Tier.OFFICIAL in tiers):
            return costs.ESTABLISHED_WORD
        if tiers == {Tier.CROWD}:
            return costs.CROWD_WORD
        is_listed = entry.kind is not Kind.CHARACTER and bool(tiers - {Tier.CROWD, Tier.LEARNED})
        return costs.LISTED_WORD if is_listed else costs.BOUND_CHARACTER

    def _add_sounds(self, number: int, entry: Entry, spoken: list[Spoken], plain: int) -> None:
        self._sounds.add(spoken, plain)
        self._rows["syllable-rows"].add(map(syllable_key, entry.reading.syllables), plain)
        others = [other.reading for other in entry.other_readings]
        others += [local.reading for local in entry.localities if local.reading]
        other_posting = posting(costs.rarity(entry.commonness) + costs.OTHER_READING, number)
        for reading in dict.fromkeys(others):
            if reading.syllables != entry.reading.syllables:
                self._sounds.add(say_reading(reading, entry.han), other_posting, inside=False)

    def _add_mandarin(self, number: int, entry: Entry, equivalents: list[Equivalent]) -> None:
        shown = {word.text for word in entry.mandarin}
        for key, weight, best in equivalents:
            exact = posting(costs.of_weight(weight, entry.commonness), number)
            is_equivalent = best.mandarin in shown or weight >= costs.LIGHTEST_EQUIVALENT
            self._keys["mandarin" if is_equivalent else "hint"].add(key, exact)
            if is_equivalent:
                self._paraphrases.note_equivalent(key)
            if best.mandarin in shown and key != han_key(entry.han):
                self._add_insides("mandarin-inside", key, exact)
                self._rows["mandarin-rows"].add(key, exact)

    def _add_english(
        self, number: int, entry: Entry, draft: Draft, equivalents: list[Equivalent]
    ) -> None:
        tiers = {source.name: source.tier for source, _ in draft.says}
        weights = {best.mandarin: weight for _, weight, best in equivalents}
        # Among the words for one meaning, the usual one has the surest Mandarin too.
        usualness = 1 + max(weights.values(), default=0.0) / 20
        keys_seen: dict[str, int] = defaultdict(int)
        best_weights: dict[str, float] = {}
        for gloss in entry.english:
            if gloss.through:
                weight = min(weights[gloss.through], 4.0) / 2
            else:
                weight = OWN_ENGLISH_WEIGHTS.get(tiers[gloss.source], 1.0) * usualness
            origin = gloss.through or gloss.source
            for key in english_keys(gloss.text):
                faded = weight / (1 + 0.5 * keys_seen[origin])
                best_weights[key] = max(faded, best_weights.get(key, 0.0))
                keys_seen[origin] += 1
        for key, weight in best_weights.items():
            exact = posting(costs.of_weight(weight, entry.commonness), number)
            self._keys["english"].add(key, exact)
            self._paraphrases.note_english(key, exact)

    def _add_listed(self, draft: Draft, plain: int) -> None:
        for source, record in draft.says:
            if source.tier is Tier.WORD_LIST:
                for key in (han_key(record.han), *map(han_key, record.mandarin)):
                    self._keys["listed"].add(key, plain)

    def _add_insides(self, table: str, key: str, found: int) -> None:
        for start in range(1, min(len(key), MOST_INSIDES)):
            if is_han(key[start]):
                self._keys[table].add(key[start:], found)
