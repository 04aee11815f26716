"""The dictionary as its users see it."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Protocol, Self, TypeVar

from lexicon.dictionary.builtin import CEDICT
from lexicon.dictionary.current import CurrentIndex
from lexicon.dictionary.entry import Category, CharacterReading, Entry
from lexicon.dictionary.han import fold
from lexicon.dictionary.identity import sound_key
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.progress import Progress
from lexicon.dictionary.record import Source, Tier
from lexicon.dictionary.results import Completion, Field, Hit, Manner, Match, Results
from lexicon.dictionary.search import browsing, completion, engine, meaning, patterns, segmenting
from lexicon.dictionary.sources.catalogue import PUBLICATIONS
from lexicon.home import data_home
from lexicon.phonology import Reading, Syllable, System

Answer = TypeVar("Answer")


class Index(Protocol):
    """A `CurrentIndex`, which follows a home, or a `Stack`, which never changes."""

    def use(self, question: Callable[[Stack], Answer]) -> Answer: ...


class Dictionary:
    """Safe to share between threads. An open dictionary follows its home's sources by itself."""

    def __init__(self, index: Index) -> None:
        self._use = index.use

    @classmethod
    def open(cls, home: Path | None = None, progress: Progress | None = None) -> Self:
        """Open a home's dictionary, first building its index if that is missing or damaged."""
        return cls(CurrentIndex(home or data_home(), progress))

    def __len__(self) -> int:
        return self._use(lambda stack: stack.size)

    @property
    def pronunciations(self) -> int:
        """How many readings the entries have between them, other and local ones included."""
        return self._use(lambda stack: sum(layer.summary.pronunciations for layer in stack.layers))

    def search(self, query: str, limit: int = 20, offset: int = 0) -> Results:
        """Look up Mandarin, Han, English or any romanization; a wildcard; or `~` and a rhyme."""
        page = self.search_stored(query, limit, offset)
        hits = []
        for stored, match in page.hits:
            entry = stored.entry()
            hits.append(Hit(entry, match, meaning.snippet(entry, match, page.text)))
        return Results(page.total, tuple(hits), page.suggestions)

    def search_stored(self, query: str, limit: int = 20, offset: int = 0) -> engine.Page:
        """The same results, left as the JSON that they are stored in."""
        return self._use(lambda stack: engine.search(stack, query, limit, offset))

    def complete(
        self, query: str, limit: int = 10, system: System | None = None
    ) -> list[Completion]:
        """Words that begin as typed, common ones first. `system` rules out other spellings."""
        return self._use(lambda stack: completion.complete(stack, query, limit, system))

    def entry(self, identifier: str) -> Entry | None:
        """The entry with this id. The id of a word that was merged into another still works."""
        if not (identifier.isascii() and identifier.isalnum()):
            return None
        entries = self._use(
            lambda stack: stack.entries(stack.numbers(lambda layer: layer.ids, identifier)[:1])
        )
        return entries[0] if entries else None

    def find(self, han: str, reading: Reading | None = None) -> list[Entry]:
        """The words written in these characters, the usual one first; or those that read so."""

        def namesakes(stack: Stack) -> list[Entry]:
            numbers = stack.numbers(lambda layer: layer.han, fold(han))
            numbers += stack.numbers(lambda layer: layer.variants, fold(han))
            return stack.entries(list(dict.fromkeys(numbers)))

        entries = self._use(namesakes)
        if reading is None:
            return entries
        fitting = [entry for entry in entries if _can_be_read(entry, reading)]
        return sorted(fitting, key=lambda entry: sound_key(entry.reading) != sound_key(reading))

    def translate(self, mandarin: str, limit: int = 10) -> list[Entry]:
        """The words that list a Mandarin word as an equivalent, the usual one first."""
        key = fold(mandarin)
        entries = self._use(
            lambda stack: stack.entries(stack.numbers(lambda layer: layer.mandarin, key)[:limit])
        )
        return [entry for entry in entries if key in (fold(word.text) for word in entry.mandarin)]

    def list_words_in(self, text: str) -> list[tuple[int, str, Entry]]:
        """Each word-list word whose Han or Mandarin is in a text: its offset, text and entry."""

        def found(stack: Stack) -> list[tuple[int, str, Entry]]:
            words = segmenting.listed_words(stack, text)
            entries = stack.entries([number for _, _, number in words]) if words else []
            pairs = zip(words, entries, strict=True)
            return [(start, stretch, entry) for (start, stretch, _), entry in pairs]

        return self._use(found)

    def character(self, han: str, limit: int = 12) -> list[CharacterReading]:
        """A character's readings, each with up to `limit` of the words that use it."""
        return self._use(lambda stack: browsing.character(stack, han, limit))

    def categories(self) -> list[Category]:
        """The subject categories, the largest first."""

        def counted(stack: Stack) -> list[Category]:
            names = {name: None for layer in stack.layers for name in layer.summary.categories}
            return [
                Category(name, len(stack.numbers(lambda layer: layer.categories, name)))
                for name in names
            ]

        return sorted(self._use(counted), key=lambda category: -category.count)

    def in_category(self, name: str, limit: int = 20, offset: int = 0) -> Results:
        def page(stack: Stack) -> Results:
            numbers = stack.numbers(lambda layer: layer.categories, name)
            match = Match(Field.CATEGORY, Manner.EXACT)
            entries = stack.entries(numbers[offset : offset + limit])
            return Results(len(numbers), tuple(Hit(entry, match) for entry in entries))

        return self._use(page)

    def related(self, entry: Entry, limit: int = 8) -> list[Entry]:
        """Words of similar meaning, other than the entry's own synonyms and antonyms."""
        return self._use(lambda stack: browsing.related(stack, entry, limit))

    def with_syllable(self, syllable: Syllable, limit: int = 10) -> list[Entry]:
        """Words that are this syllable, then longer ones that have it."""
        return self._use(lambda stack: browsing.with_syllable(stack, syllable, limit))

    def attested_syllables(self) -> frozenset[Syllable]:
        """The syllables, with their written tones, that some word has."""
        layers = self._use(lambda stack: stack.layers)
        return frozenset().union(*(patterns.inventory(layer).syllables for layer in layers))

    def common(self, limit: int, offset: int = 0) -> list[Entry]:
        """The dictionaries' words from the commonest down."""
        return self._use(lambda stack: stack.entries(range(stack.size)[offset : offset + limit]))

    def sources(self) -> list[Source]:
        """Every source, the most trusted first. `count` is how many entries name it."""
        stack = self._use(lambda stack: stack)
        counted = [
            replace(
                source,
                count=sum(layer.summary.counts.get(source.name, 0) for layer in stack.layers),
            )
            for source in [*stack.sources, CEDICT]
        ]
        return sorted(counted, key=lambda source: source.tier)

    @property
    def is_built_in_only(self) -> bool:
        """Whether none of the published dictionaries has been added. Word lists do not count."""
        sources = self._use(lambda stack: stack.sources)
        return not any(
            source.name in PUBLICATIONS and source.tier is not Tier.WORD_LIST for source in sources
        )


def _can_be_read(entry: Entry, reading: Reading) -> bool:
    readings = [entry.reading, *(other.reading for other in entry.other_readings)]
    return any(known.syllables == reading.syllables for known in readings)
