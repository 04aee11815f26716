"""Writing a draft up as an entry."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from typing import TypeVar

from lexicon.dictionary.building.evidence import Basis
from lexicon.dictionary.building.mandarin import Mandarin
from lexicon.dictionary.building.merging import Draft, Merger, Say
from lexicon.dictionary.building.weighing import Equivalent, commonness
from lexicon.dictionary.builtin import CEDICT
from lexicon.dictionary.entry import Entry, Gloss, MandarinWord, Note, Relative
from lexicon.dictionary.han import fold, has_han, is_han
from lexicon.dictionary.identity import han_key, sound_key
from lexicon.dictionary.index.costs import LIGHTEST_EQUIVALENT
from lexicon.dictionary.index.english import english_key
from lexicon.dictionary.record import Kind, Link, OtherReading, Tier

Item = TypeVar("Item")

STATED = (Basis.STATED, Basis.COMPARED)
KIND_ORDER = (Kind.WORD, Kind.SHARED, Kind.NAME, Kind.CHARACTER)
MOST_TRANSLATED_EQUIVALENTS = 2
MOST_MEANINGS_OF_EACH = 3


def compose(
    draft: Draft, equivalents: list[Equivalent], merger: Merger, mandarin: Mandarin
) -> Entry:
    head = draft.says[0].record
    says = sorted(draft.says, key=lambda say: say.source.tier)
    words = _mandarin_words(equivalents, mandarin)
    english = _own_english(says) or _english_through(draft.han, words, mandarin)
    sources = [say.source.name for say in says] + [gloss.source for gloss in english]
    # The most trusted source that has the word says what sort it is.
    kinds = [record.kind for source, record in says if source.tier is says[0].source.tier]
    return Entry(
        id=draft.id,
        han=head.han or head.reading.spell(),
        reading=head.reading,
        sources=_distinct(sources),
        kind=min(kinds, key=KIND_ORDER.index),
        guessed=all(say.record.guessed for say in says),
        commonness=round(commonness(draft.count), 3),
        mandarin=words,
        english=english,
        senses=_distinct(
            replace(sense, source=source.name) for source, record in says for sense in record.senses
        ),
        labels=_distinct(label for say in says for label in say.record.labels),
        other_readings=_other_readings(draft, says),
        variants=_variants(draft, says),
        synonyms=_relatives((link for say in says for link in say.record.synonyms), merger),
        antonyms=_relatives((link for say in says for link in say.record.antonyms), merger),
        localities=_distinct(
            (
                replace(local, source=source.name)
                for source, record in says
                for local in record.localities
            ),
            lambda local: (local.place, local.text),
        ),
        categories=_distinct(name for say in says for name in say.record.categories),
        notes=_distinct(
            Note(note, source.name) for source, record in says for note in record.notes
        ),
    )


def extended(entry: Entry, addition: Entry, tier_of: Callable[[str], Tier]) -> Entry:
    """An entry together with what word lists add to it."""
    own_english = [gloss for gloss in addition.english if not gloss.through]
    added_english = own_english if entry.english else addition.english
    sources = [name for name in addition.sources if name != CEDICT.name or not entry.english]
    known_sounds = {sound_key(entry.reading)}
    stated = [word for word in entry.mandarin if not word.guessed]
    return replace(
        entry,
        sources=tuple(sorted(_distinct([*entry.sources, *sources]), key=tier_of)),
        guessed=entry.guessed and addition.guessed,
        mandarin=_distinct([*stated, *addition.mandarin, *entry.mandarin], lambda word: word.text),
        english=_distinct([*entry.english, *added_english], lambda gloss: gloss.text),
        senses=entry.senses + addition.senses,
        other_readings=_distinct(
            (
                other
                for other in entry.other_readings + addition.other_readings
                if sound_key(other.reading) not in known_sounds
            ),
            lambda other: sound_key(other.reading),
        ),
        variants=_distinct(entry.variants + addition.variants),
        categories=_distinct(entry.categories + addition.categories),
        notes=_distinct(entry.notes + addition.notes),
    )


def _distinct(
    items: Iterable[Item], key: Callable[[Item], Hashable] = lambda item: item
) -> tuple[Item, ...]:
    firsts: dict[Hashable, Item] = {}
    for item in items:
        firsts.setdefault(key(item), item)
    return tuple(firsts.values())


def _mandarin_words(equivalents: list[Equivalent], mandarin: Mandarin) -> tuple[MandarinWord, ...]:
    words: list[MandarinWord] = []
    for key, weight, best in equivalents:
        is_stated = best.basis in STATED
        is_learned = best.basis is Basis.LEARNED
        is_sure = weight >= LIGHTEST_EQUIVALENT and (is_learned or key in mandarin)
        if is_stated or is_sure or (is_learned and not words):
            pinyin, zhuyin = mandarin.pronunciation(best.mandarin)
            words.append(MandarinWord(best.mandarin, best.source, not is_stated, pinyin, zhuyin))
    return tuple(words)


def _own_english(says: list[Say]) -> tuple[Gloss, ...]:
    glosses = (Gloss(text, source.name) for source, record in says for text in record.english)
    return _distinct(glosses, lambda gloss: english_key(gloss.text) or gloss.text)


def _english_through(
    han: str, words: tuple[MandarinWord, ...], mandarin: Mandarin
) -> tuple[Gloss, ...]:
    """English by way of the Mandarin equivalents, never by the characters alone: 走 is "run".

    One character has many meanings, of which the two languages share only some, so it translates
    itself only when nothing else does.
    """
    usable = [word.text for word in words if len(word.text) > 1 or fold(word.text) != han]
    glosses: list[Gloss] = []
    translated = 0
    for word in usable or [word.text for word in words]:
        meanings = mandarin.english(word)[:MOST_MEANINGS_OF_EACH]
        glosses += [Gloss(meaning, CEDICT.name, word) for meaning in meanings]
        translated += bool(meanings)
        if translated == MOST_TRANSLATED_EQUIVALENTS:
            break
    return _distinct(glosses, lambda gloss: english_key(gloss.text) or gloss.text)


def _other_readings(draft: Draft, says: list[Say]) -> tuple[OtherReading, ...]:
    found = {draft.sound.replace("-", ""): None}
    others = []
    for source, record in says:
        if record.guessed or record.comparison:
            continue
        offered = record.other_readings
        if record is not draft.says[0].record:
            offered = (OtherReading(record.reading), *offered)
        for other in offered:
            # Few sources mark the neutral tone, so only a labelled reading may differ by it alone.
            sound = sound_key(other.reading)
            key = sound if other.label and sound != draft.sound else sound.replace("-", "")
            if key not in found:
                found[key] = None
                others.append(replace(other, source=source.name))
    return tuple(others)


def _variants(draft: Draft, says: list[Say]) -> tuple[str, ...]:
    spellings = [variant for say in says for variant in say.record.variants]
    spellings += [
        record.han
        for source, record in says
        if source.tier <= Tier.EDITED and has_han(record.han) and all(map(is_han, record.han))
    ]
    return _distinct((text for text in spellings if han_key(text) != draft.han), han_key)


def _relatives(links: Iterable[Link], merger: Merger) -> tuple[Relative, ...]:
    relatives = []
    for link in links:
        draft = merger.find(link.han, link.reading)
        reading = link.reading or (draft.reading if draft else None)
        tailo = reading.spell() if reading else ""
        relatives.append(Relative(link.han or tailo, tailo, draft.id if draft else ""))
    return _distinct(relatives)
