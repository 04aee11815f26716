"""Uses of 我們 whose Taiwanese translation shows which reading is meant."""

from collections.abc import Iterator
from importlib.resources import files
from itertools import groupby
from typing import NamedTuple

from lexicon.analysis.we import WE
from lexicon.training.corpora import ParallelLine

CONTEXT_LINES = 2


class Example(NamedTuple):
    article: str
    text: str  # spaced into words
    at: int
    includes_listener: bool


def articles(lines: list[ParallelLine]) -> Iterator[list[ParallelLine]]:
    return (list(article) for _, article in groupby(lines, key=lambda line: line.unit))


def corpus_examples(lines: list[ParallelLine]) -> list[Example]:
    """Take the first 我們 of each line whose translation has 阮 or 咱, but not both."""
    examples = []
    for article in articles(lines):
        mandarin = [line.mandarin + "\n" for line in article]
        for index, line in enumerate(article):
            if WE in line.mandarin and ("咱" in line.han) != ("阮" in line.han):
                before = "".join(mandarin[max(index - CONTEXT_LINES, 0) : index])
                text = before + "".join(mandarin[index : index + CONTEXT_LINES + 1])
                at = len(before) + line.mandarin.index(WE)
                examples.append(Example(line.unit, text, at, "咱" in line.han))
    return examples


def everyday_examples() -> list[Example]:
    """Read our own model-labelled sentences: essays seldom speak to a listener."""
    lines = (files(__package__) / "everyday.txt").read_text(encoding="utf-8").splitlines()
    examples = []
    for sentence in " ".join(line for line in lines if not line.startswith("#")).split():
        at = max(sentence.find("阮"), sentence.find("咱"))
        text = sentence[:at] + WE + sentence[at + 1 :]
        examples.append(Example("everyday", text, at, sentence[at] == "咱"))
    return examples
