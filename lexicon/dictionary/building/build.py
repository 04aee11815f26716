"""Building one layer of the index from its sources."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from lexicon.dictionary.building.composing import compose, extended
from lexicon.dictionary.building.filing import Filer
from lexicon.dictionary.building.mandarin import Mandarin
from lexicon.dictionary.building.merging import Draft, Merger
from lexicon.dictionary.building.weighing import count_words, equivalents, settle_evidence
from lexicon.dictionary.builtin import bound_characters, word_counts
from lexicon.dictionary.collector import collector_paused
from lexicon.dictionary.entry import Entry
from lexicon.dictionary.han import fold
from lexicon.dictionary.index.keys import NUMBER_MASK
from lexicon.dictionary.index.layer import ENTRIES, Layer, Summary, seal
from lexicon.dictionary.index.store import Row, make_row, write_store
from lexicon.dictionary.progress import Progress, tracked
from lexicon.dictionary.record import Source, Tier
from lexicon.errors import InputError
from lexicon.phonology import say_reading


def build_layer(
    folder: Path,
    sources: Sequence[Source],
    tiers: Mapping[str, Tier],
    base: Layer | None = None,
    progress: Progress | None = None,
) -> None:
    """Fill an empty folder. With a `base`, the new layer goes on top of it."""
    with collector_paused():
        mandarin = Mandarin()
        merger = Merger(mandarin)
        merger.add_sources(sources, progress)
        count_words(merger, () if base else word_counts(), mandarin)
        settle_evidence(merger)
        drafts = sorted(merger.drafts, key=lambda draft: (-draft.count, len(draft.sound)))

        filer = Filer(folder, mandarin, () if base else bound_characters())
        size = base.summary.size if base else 0
        _check_room(size + len(drafts))
        counts: Counter[str] = Counter()
        pronunciations = 0

        def rows() -> Iterator[Row]:
            nonlocal size, pronunciations
            extensions: dict[int, Entry] = {}
            for draft in tracked(drafts, "Indexing", len(drafts), progress):
                found = equivalents(draft)
                entry = compose(draft, found, merger, mandarin)
                counts.update(entry.sources)
                spoken = say_reading(entry.reading, entry.han)
                known = _entry_in(base, draft) if base else None
                if known:
                    number, original = known
                    original = extensions.get(number, original)
                    extensions[number] = extended(original, entry, tiers.__getitem__)
                else:
                    number, size = size, size + 1
                    pronunciations += _pronunciations(entry)
                    yield make_row(number, entry, spoken)
                filer.add(number, entry, draft, found, spoken)
            for number, entry in extensions.items():
                yield make_row(number, entry, say_reading(entry.reading, entry.han))

        write_store(folder / ENTRIES, rows())
        if progress:
            progress("Saving the index", 0, 0)
        if base is None:
            filer.add_paraphrases()
        summary = Summary(
            size=size,
            pronunciations=pronunciations,
            counts=dict(counts),
            categories=list(filer.categories),
            traditional={} if base else mandarin.traditional_forms(),
            bound_characters="".join(filer.bound_words),
        )
        seal(folder, filer.finish(), summary)


def _pronunciations(entry: Entry) -> int:
    readings = [entry.reading, *(other.reading for other in entry.other_readings)]
    readings += [local.reading for local in entry.localities if local.reading]
    return len({reading.syllables for reading in readings})


def _entry_in(base: Layer, draft: Draft) -> tuple[int, Entry] | None:
    """The base's entry for a listed word. One with no characters is known by its Mandarin."""
    numbers = base.ids.numbers(draft.id)[:1]
    is_certain = bool(numbers)
    if not numbers and not draft.han:
        words = (fold(word) for say in draft.says for word in say.record.mandarin)
        numbers = [number for word in words for number in base.mandarin.numbers(word)]
    stored = base.store.stored(numbers)
    for number in numbers:
        entry = stored[number].entry()
        if is_certain or entry.reading.syllables == draft.reading.syllables:
            return number, entry
    return None


def _check_room(size: int) -> None:
    if size > NUMBER_MASK:
        raise InputError(
            f"The dictionary can hold {NUMBER_MASK:,} words. Remove a word list first.",
            f"辭典最多可收 {NUMBER_MASK:,} 個詞。請先移除一份詞表。",
        )
