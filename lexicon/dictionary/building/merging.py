"""Gathering the records that are about one word, however each source spells it."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from typing import NamedTuple

from lexicon.dictionary.building.evidence import Evidence, evidence_in
from lexicon.dictionary.building.examples import words_in
from lexicon.dictionary.han import fold, is_han
from lexicon.dictionary.identity import entry_id, han_key, sound_key
from lexicon.dictionary.progress import Progress, tracked
from lexicon.dictionary.record import Example, Kind, Record, Sense, Source, Tier
from lexicon.phonology import Reading

# These spell with care, so a spelling of their own is a word of their own.
CAREFUL_TIERS = (Tier.OFFICIAL, Tier.WORD_LIST, Tier.GLOSSARY)
# A pair learned from a corpus makes a new entry only if it is this sure.
LOWEST_NEW_STRENGTH = 0.3
LOWEST_DIALECT_LIKENESS = 0.6


class Say(NamedTuple):
    source: Source
    record: Record


@dataclass(slots=True, eq=False)
class Draft:
    """A word in the making. Its first say gives its keys; `aliases` are the others' keys."""

    han: str
    sound: str
    says: list[Say] = field(default_factory=list)
    evidence: list[Evidence] = field(default_factory=list)
    aliases: tuple[tuple[str, str], ...] = ()
    count: float = 0.0

    @property
    def id(self) -> str:
        return entry_id(self.han, self.sound)

    @property
    def reading(self) -> Reading:
        return self.says[0].record.reading

    def shares_mandarin(self, record: Record) -> bool:
        return any(item.mandarin in record.mandarin for item in self.evidence)


class Merger:
    def __init__(self, vocabulary: Container[str]) -> None:
        self.drafts: list[Draft] = []
        self._vocabulary = vocabulary
        self._by_own_keys: dict[tuple[str, str], Draft] = {}
        self._by_any_keys: dict[tuple[str, str], Draft] = {}
        self._by_han: dict[str, list[Draft]] = defaultdict(list)
        self._by_sound: dict[str, list[Draft]] = defaultdict(list)

    def add_sources(self, sources: Iterable[Source], progress: Progress | None = None) -> None:
        """Add the most trusted first. Records that lean on others wait until those are in."""
        waiting = []
        for source in sorted(sources, key=_merging_order):
            minor = []
            for record in tracked(
                source.records(), f"Reading {source.name}", source.count, progress
            ):
                if record.comparison or (not record.han and source.tier is Tier.EDITED):
                    waiting.append(Say(source, record))
                elif record.kind in (Kind.CHARACTER, Kind.NAME):
                    minor.append(record)
                else:
                    self.add(source, record)
            for record in minor:
                self.add(source, record)
        for say in waiting:
            self.add(*say)
        self._add_words_of_examples()

    def examples(self) -> list[tuple[Source, Example]]:
        return [
            (source, example)
            for draft in self.drafts
            for source, record in draft.says
            for sense in record.senses
            for example in sense.examples
        ]

    def _add_words_of_examples(self) -> None:
        """A word that a dictionary uses but does not list becomes an entry, with that example."""
        for source, example in self.examples():
            for han, reading in words_in(example):
                # A capital may only be the start of the sentence, so those words are left.
                if len(han) > 1 and reading == reading.lower() and not self.find(han, reading):
                    record = Record(han, reading, senses=(Sense(examples=(example,)),))
                    self.add(replace(source, tier=max(source.tier, Tier.EDITED)), record)

    def add(self, source: Source, record: Record) -> None:
        keys = han_key(record.han), sound_key(record.reading)
        draft = self._same_word(source, record, *keys)
        if draft is None:
            if source.tier is Tier.LEARNED and not _is_worth_an_entry(record, keys[0]):
                return
            draft = self._by_own_keys[keys] = self._by_any_keys[keys] = Draft(*keys)
            self.drafts.append(draft)
        draft.says.append(Say(source, record))
        draft.evidence.extend(evidence_in(record, source, self._vocabulary))
        if source.tier is not Tier.LEARNED or len(draft.says) == 1:
            self._file(draft, record, *keys)

    def find(self, han: str, reading: Reading | None) -> Draft | None:
        """The word with these characters and this reading, or its likeliest namesake."""
        folded = han_key(han)
        found = self._by_any_keys.get((folded, sound_key(reading))) if reading else None
        if found is None and reading:
            found = next(
                (draft for draft in self._with_sound(reading) if draft.han == folded), None
            )
        if found is None and (reading is None or len(folded) > 1):
            return next(iter(self._by_han.get(folded, ())), None)
        return found

    def _with_sound(self, reading: Reading) -> list[Draft]:
        return self._by_sound.get(_without_neutral(sound_key(reading)), [])

    def _file(self, draft: Draft, record: Record, han: str, sound: str) -> None:
        hans = [han, *map(han_key, record.variants)]
        sounds = [sound, *(sound_key(other.reading) for other in record.other_readings)]
        for each_han in hans:
            if each_han and draft not in self._by_han[each_han]:
                self._by_han[each_han].append(draft)
            for each_sound in sounds if each_han else sounds[:1]:
                keys = each_han, each_sound
                if keys not in self._by_any_keys and (each_han or not draft.han):
                    self._by_any_keys[keys] = draft
                    draft.aliases += (keys,)
        for each_sound in map(_without_neutral, sounds):
            if draft not in self._by_sound[each_sound]:
                self._by_sound[each_sound].append(draft)

    def _same_word(self, source: Source, record: Record, han: str, sound: str) -> Draft | None:
        if source.tier is Tier.OFFICIAL and not record.comparison:
            return self._by_own_keys.get((han, sound))
        if (han, sound) in self._by_any_keys:
            return self._by_any_keys[han, sound]
        if han and source.tier in CAREFUL_TIERS and not record.comparison:
            return None
        homophones = self._by_sound.get(_without_neutral(sound), [])
        if not han:
            return _homophone_meant(record, homophones)
        namesakes = self._by_han.get(han, [])
        for draft in homophones:
            if draft in namesakes or _is_respelling(record, han, draft):
                return draft
        return next(_namesakes_meant(source, record, namesakes), None)


def _merging_order(source: Source) -> tuple[float, bool]:
    """Lists come after the edited dictionaries, as when they are a layer of their own.

    taibun leads its tier, since it spells in the recommended characters.
    """
    tier = Tier.EDITED + 0.5 if source.tier is Tier.WORD_LIST else source.tier
    return tier, source.name != "taibun"


def _without_neutral(sound: str) -> str:
    return sound.replace("-", "")


def _is_worth_an_entry(record: Record, han: str) -> bool:
    """A corpus's odd reading of one character is an error more often than a word."""
    is_aligned = len(han) == len(record.reading.syllables) > 1 and all(map(is_han, han))
    return is_aligned and (record.strength or 0.0) >= LOWEST_NEW_STRENGTH


def _homophone_meant(record: Record, homophones: list[Draft]) -> Draft | None:
    """The word that a record with no characters is about, judging by its Mandarin."""
    for draft in homophones:
        if draft.shares_mandarin(record):
            return draft
    characters = set(fold("".join(record.mandarin)))
    for draft in homophones:
        if characters.intersection(draft.han):
            return draft
    is_telling = len(homophones) == 1 and len(record.reading.syllables) > 1
    return homophones[0] if is_telling else None


def _is_respelling(record: Record, han: str, homophone: Draft) -> bool:
    """Whether a record is its homophone in other characters, or partly in romanization."""
    syllables = len(record.reading.syllables)
    characters = [character for character in han if is_han(character)]
    shared = sum(character in homophone.han for character in characters)
    if syllables == 1 or not homophone.han:
        return not homophone.han and homophone.shares_mandarin(record)
    if record.reading.cases != record.reading.lower().cases:
        return False  # names that sound alike are different places
    if shared == len(characters) or (syllables > 2 and 3 * shared >= 2 * syllables):
        return True
    return (shared > 0 or syllables > 2) and homophone.shares_mandarin(record)


def _namesakes_meant(source: Source, record: Record, namesakes: list[Draft]) -> Iterator[Draft]:
    """Words in the same characters of which the record's reading is only a variant."""
    letters = _letters(record.reading)
    is_word = len(record.reading.syllables) > 1
    if is_word:
        yield from (draft for draft in namesakes if _letters(draft.reading) == letters)
    if not (record.comparison or source.tier is Tier.LEARNED):
        return
    if is_word or record.comparison:
        yield from (draft for draft in namesakes if draft.shares_mandarin(record))
        for draft in namesakes:
            likeness = SequenceMatcher(None, letters, _letters(draft.reading)).ratio()
            if likeness >= LOWEST_DIALECT_LIKENESS:
                yield draft


def _letters(reading: Reading) -> str:
    return " ".join(syllable.letters for syllable in reading.syllables)
