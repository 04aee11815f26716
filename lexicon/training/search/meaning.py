"""Search by meaning: plain BM25 against BM25 with the query expanded by a word topic model.

There are two sets of queries. `definitions` are MOE's own, for words whose senses are withheld
from the index, so that each has to be found by what other dictionaries say of it. `descriptions`
are everyday paraphrases with their acceptable answers, and are model-labelled.
"""

import csv
import zlib
from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from lexicon.dictionary import Kind, Record, Source, Tier
from lexicon.dictionary.han import fold
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.search.meaning import closest, description_terms
from lexicon.training.corpora import Part
from lexicon.training.search.topics import WordTopicModel

DESCRIPTIONS = Path(__file__).with_name("descriptions.tsv")
WITHHELD_ONE_IN = 12
DESCRIPTION_LENGTHS = range(6, 25)
RESULTS_READ = 10

Questions = dict[str, set[str]]


def withhold(record: Record) -> Record | None:
    return replace(record, senses=()) if _description_of(record) else record


def _description_of(record: Record) -> str:
    """For a sample of words, the longest sentence of the first definition."""
    is_sampled = zlib.crc32(record.han.encode()) % WITHHELD_ONE_IN == 0
    if not (is_sampled and record.senses and record.kind is Kind.WORD):
        return ""
    sentence = max(record.senses[0].definition.split("。"), key=len)
    return sentence if len(sentence) in DESCRIPTION_LENGTHS else ""


def definitions(sources: Iterable[Source], spared: Container[str], part: Part) -> Questions:
    records = (
        record for source in sources if source.tier is Tier.OFFICIAL for record in source.records()
    )
    asked = {
        _description_of(record): {fold(record.han), *(fold(link.han) for link in record.synonyms)}
        for record in records
        if fold(record.han) not in spared
    }
    asked.pop("", None)
    return _half(asked, part)


def descriptions(part: Part) -> Questions:
    with DESCRIPTIONS.open(encoding="utf-8", newline="") as lines:
        rows = csv.DictReader(lines, delimiter="\t")
        return _half({row["description"]: set(row["words"].split()) for row in rows}, part)


def _half(asked: Questions, part: Part) -> Questions:
    return dict(list(asked.items())[part == "test" :: 2])


def score(
    stack: Stack, asked: Questions, weigh: Callable[[str], Mapping[str, float]]
) -> dict[str, float]:
    """How often an answer is among the first ten, and the mean reciprocal rank of the first."""
    ranks = []
    for description, answers in asked.items():
        headings = stack.headings(closest(stack, weigh(description), RESULTS_READ))
        ranks += [rank for rank, item in enumerate(headings, 1) if fold(item.han) in answers][:1]
    return {"in_ten": len(ranks) / len(asked), "mrr": sum(1 / rank for rank in ranks) / len(asked)}


def measure(
    stack: Stack, sources: Iterable[Source], spared: Container[str], part: Part
) -> dict[str, float]:
    """`spared` are the words whose senses were indexed even if they are in the sample."""
    topics = WordTopicModel.of_dictionary(stack)
    methods = {"bm25": description_terms, "topics": topics.expanded_terms}
    figures: dict[str, float] = {}
    for name, asked in (
        ("definitions", definitions(sources, spared, part)),
        ("descriptions", descriptions(part)),
    ):
        figures[f"{name}_queries"] = len(asked)
        for method, weigh in methods.items():
            for measure_name, figure in score(stack, asked, weigh).items():
                figures[f"{name}_{method}_{measure_name}"] = figure
    return figures
