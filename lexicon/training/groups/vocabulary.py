"""Choosing which runs of characters the network knows, and numbering their features."""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from lexicon.analysis.groups.features import FIRST_LISTED_FEATURE, Column, Vocabulary, hash_runs
from lexicon.training.groups.kinds import Kind

FEWEST_USES_BY_LENGTH = {1: 3, 2: 6, 3: 12}
FEWEST_WORD_USES = 4


def build_vocabulary(sentences: Iterable[list[str]], kinds: dict[str, Kind]) -> Vocabulary:
    runs: Counter[str] = Counter()
    words: Counter[str] = Counter()
    for sentence in sentences:
        words.update(word for word in sentence if word in kinds)
        text = "".join(sentence)
        for length in FEWEST_USES_BY_LENGTH:
            runs.update(text[at : at + length] for at in range(len(text) - length + 1))
    common_runs = {run for run, uses in runs.items() if uses >= FEWEST_USES_BY_LENGTH[len(run)]}

    known = sorted({*common_runs, *kinds})
    numbers: dict[tuple[Column, int, str], int] = {}
    features = np.zeros((len(known) + 1, len(Column)), np.uint32)
    for row, run in enumerate(known):
        facts = _facts(run, kinds.get(run), run in common_runs, words[run] >= FEWEST_WORD_USES)
        for column, fact in facts.items():
            number = numbers.setdefault((column, len(run), fact), len(numbers))
            features[row, column] = FIRST_LISTED_FEATURE + number

    lengths = np.array([len(run) for run in known])
    keys = hash_runs("".join(known))[lengths - 1, lengths.cumsum() - 1]
    order = keys.argsort()
    return Vocabulary(keys[order], features[[*order, len(known)]])


def _facts(
    run: str, kind: Kind | None, is_common_run: bool, is_common_word: bool
) -> dict[Column, str]:
    facts = {}
    if is_common_run:
        facts[Column.ENDING_HERE] = run
    if is_common_run and len(run) == 2:
        facts[Column.STARTING_HERE] = run
    if is_common_word:
        facts[Column.WORD_END] = run
    if is_common_word and len(run) > 2:
        facts[Column.WORD_INSIDE] = run
    if kind:
        either = kind.part_of_speech or kind.translated
        facts |= {
            Column.KIND_STARTING_HERE: either,
            Column.KIND_ENDING_HERE: either,
            Column.HABITS_ENDING_HERE: kind.habits,
            Column.KIND_INSIDE: either,
            Column.KIND_END: kind.part_of_speech,
            Column.TRANSLATED_KIND_END: kind.translated,
            Column.HABITS_END: kind.habits,
        }
    return facts
