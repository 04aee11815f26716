"""Measuring search on the full dictionary. Nothing is trained: each machine builds its index."""

import tempfile
from pathlib import Path

from lexicon.dictionary import Dictionary, Record, Source
from lexicon.dictionary.han import fold
from lexicon.dictionary.index.stack import Stack
from lexicon.training.corpora import Part
from lexicon.training.search import indexes, keystrokes, meaning, right_word


def evaluate(data: Path) -> dict[str, float]:
    sources = indexes.published_sources(data)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        return measure(index_without_answers(Path(folder), sources, data), sources, data, "test")


def index_without_answers(home: Path, sources: list[Source], data: Path) -> Stack:
    """One index serves every measurement, so what one withholds must not be another's answer."""
    spared = right_word.all_answers(data)

    def withhold(record: Record) -> Record | None:
        if record.comparison:
            return None
        return record if fold(record.han) in spared else meaning.withhold(record)

    return indexes.build_index(home, sources, withhold)


def measure(stack: Stack, sources: list[Source], data: Path, part: Part) -> dict[str, float]:
    return (
        right_word.measure(Dictionary(stack), data, part)
        | keystrokes.measure(Dictionary(stack), data, part)
        | meaning.measure(stack, sources, right_word.all_answers(data), part)
    )
