"""Measuring search on the full dictionary. Nothing is trained: the index is built on each machine."""

from pathlib import Path

from lexicon.dictionary import Dictionary
from lexicon.training.search import indexes, keystrokes, meaning, right_word


def evaluate(data: Path) -> dict[str, float]:
    sources = indexes.published_sources(data)
    with indexes.index_of(sources, right_word.withhold) as stack:
        figures = right_word.measure(Dictionary(stack), data, "test")
        figures |= keystrokes.measure(Dictionary(stack), data, "test")
    with indexes.index_of(sources, meaning.withhold) as stack:
        return figures | meaning.measure(stack, sources, "test")
