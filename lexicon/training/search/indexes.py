"""Throwaway indexes of the full dictionary, with the answers to a measurement withheld."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from lexicon.dictionary import Record, Source, layers
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.sources import registry
from lexicon.dictionary.sources.copies import Label
from lexicon.dictionary.sources.gathering import Gathering
from lexicon.dictionary.sources.wordlist.reader import Options

Withhold = Callable[[Record], Record | None]
"""Gives what of a record may be indexed: all, part or none of it."""


def published_sources(data: Path) -> list[Source]:
    """The dictionaries in the data folder, read as `usiann data add` reads them."""
    gathering = Gathering(lambda han: None, Options(), lambda problem: None)
    gathering.add_path(data / "lexicon")
    return [
        registry.as_source(Label(name, name, 0), partial(registry.records_of, copy))
        for name, copy in gathering.copies.items()
    ]


def build_index(home: Path, sources: Sequence[Source], withhold: Withhold) -> Stack:
    def records(source: Source) -> Iterator[Record]:
        return filter(None, map(withhold, source.records()))

    kept = [replace(source, records=partial(records, source)) for source in sources]
    everything = layers.with_built_in(kept)
    layers.build_missing(home, everything, None)
    return Stack(layers.open_layers(home, everything), everything)
