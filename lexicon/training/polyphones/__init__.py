"""Training and scoring the model that reads Mandarin polyphones."""

import re
from importlib.resources import files
from pathlib import Path
from typing import Any

from lexicon.analysis.mandarin.polyphones import clues_for
from lexicon.analysis.mandarin.readings import Standard, read_with
from lexicon.analysis.mandarin.sentence import Sentence
from lexicon.analysis.mandarin.tables import FILE_NAME, Table, Tables, build_trie, shipped_tables
from lexicon.files import write_atomically
from lexicon.training import corpora
from lexicon.training.corpora import Polyphone
from lexicon.training.linear import Choice, fit_weights
from lexicon.training.polyphones.baselines import Baselines
from lexicon.training.polyphones.rows import dictionary_rows

__all__ = ["evaluate", "train"]

PENALTY = 0.15
SMALLEST_WEIGHT = 0.02
FOLDS = 5
LABEL = re.compile(r"([a-z:]+[1-5])")


class _TrialTables(Tables):
    """Takes new weights without the cost of packing the dictionaries again."""

    weight_rows: dict[str, float]

    def weight(self, clue: str) -> float:
        return self.weight_rows.get(Table.WEIGHT + clue, 0.0)


def train(data: Path, out: Path) -> None:
    rows = dictionary_rows(data)
    examples = corpora.polyphones(data, "train", "dev") + everyday_examples()
    choices = _choices(examples, Tables(build_trie(rows)))
    write_atomically(out / FILE_NAME, build_trie(rows | _weight_rows(choices)).tobytes())


def evaluate(data: Path) -> dict[str, float]:
    """Score the shipped model on the test part and, that being small, cross-validate too."""
    seen, test = corpora.polyphones(data, "train", "dev"), corpora.polyphones(data, "test")
    tables = shipped_tables()
    baselines = Baselines(seen, tables)
    figures = {"test": sum(_is_read_right(example, tables) for example in test) / len(test)}
    for method in ("commonest_reading", "dictionary_matching", "two_pass_voting"):
        guess = getattr(baselines, method)
        right = sum(guess(example) == example.pinyin for example in test)
        figures[f"test, {method.replace('_', ' ')}"] = right / len(test)
    return figures | {"cross-validated": _cross_validate(seen, dictionary_rows(data))}


def everyday_examples() -> list[Polyphone]:
    """Read our own model-labelled sentences, which supply what an encyclopedia lacks."""
    examples = []
    for line in (files(__name__) / "everyday.txt").read_text(encoding="utf-8").splitlines():
        for marked in () if line.startswith("#") else line.split():
            pieces = LABEL.split(marked)
            sentence, at = "".join(pieces[::2]), -1
            for before, pinyin in zip(pieces[::2], pieces[1::2], strict=False):
                at += len(before)
                examples.append(Polyphone(sentence, at, pinyin))
    return examples


def _choices(examples: list[Polyphone], tables: Tables) -> list[Choice]:
    choices = []
    for example in examples:
        character = tables.character(example.sentence[example.at])
        if character and example.pinyin in character.readings:
            sentence = Sentence(example.sentence, tables)
            options = [clues_for(sentence, example.at, r, tables) for r in character.readings]
            choices.append(Choice(options, character.readings.index(example.pinyin)))
    return choices


def _weight_rows(choices: list[Choice]) -> dict[str, Any]:
    return {
        Table.WEIGHT + clue: round(weight, 2)
        for clue, weight in fit_weights(choices, PENALTY).items()
        if abs(weight) >= SMALLEST_WEIGHT
    }


def _cross_validate(examples: list[Polyphone], rows: dict[str, Any]) -> float:
    tables = _TrialTables(build_trie(rows))
    folds = [examples[fold::FOLDS] for fold in range(FOLDS)]
    choices = [_choices(fold, tables) for fold in folds]
    everyday = _choices(everyday_examples(), tables)
    right = 0
    for held_out, fold in enumerate(folds):
        rest = [c for index, part in enumerate(choices) if index != held_out for c in part]
        tables.weight_rows = _weight_rows(rest + everyday)
        right += sum(_is_read_right(example, tables) for example in fold)
    return right / len(examples)


def _is_read_right(example: Polyphone, tables: Tables) -> bool:
    characters = read_with(tables, example.sentence, Standard.MAINLAND)
    return any((read.at, read.pinyin) == (example.at, example.pinyin) for read in characters)
