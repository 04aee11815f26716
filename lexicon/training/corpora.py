"""Readers for the corpora, and the one split of each into train, dev and test.

Neighbouring lines share names and topics, so a corpus is split by block or
article, never by line. A unit's part depends only on its number, so every
trainer and every run agrees on it.
"""

import csv
import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from lexicon.errors import InputError

Part = Literal["train", "dev", "test"]

NEWS_BLOCK_LINES = 100
PARAGRAPHS_PER_BLOCK = 6
TEST_PERCENT = 6
DEV_PERCENT = 4


@dataclass(frozen=True)
class ParallelLine:
    """One clause in Mandarin, Taiwanese Han and numbered Tâi-lô, spaced into words."""

    unit: str
    mandarin: str
    han: str
    tailo: str


@dataclass(frozen=True)
class SandhiParagraph:
    """Taiwanese text with a label a character: s, C, N, F, or a full stop if not Han."""

    text: str
    labels: str


@dataclass(frozen=True)
class Polyphone:
    """A simplified sentence, and the Pinyin of the character at one offset."""

    sentence: str
    at: int
    pinyin: str


@dataclass(frozen=True)
class MandarinWord:
    word: str
    zhuyin: str
    log10_probability: float


def part_of(corpus: str, unit: object) -> Part:
    """Say which part a block or article belongs to.

    >>> part_of("icorpus", 0)
    'train'
    """
    digest = hashlib.sha256(f"{corpus}:{unit}".encode()).digest()
    percentile = int.from_bytes(digest[:4], "big") % 100
    if percentile < TEST_PERCENT:
        return "test"
    return "dev" if percentile < TEST_PERCENT + DEV_PERCENT else "train"


def news(data: Path, *parts: Part) -> list[ParallelLine]:
    """Read iCorpus in order, split by blocks of lines. With no parts, read it all."""
    lines = []
    for number, row in enumerate(_rows(data / "corpora" / "icorpus.tsv")):
        block = number // NEWS_BLOCK_LINES
        if _is_wanted("icorpus", block, parts):
            lines.append(ParallelLine(str(block), row["mandarin"], row["han"], row["tailo"]))
    return lines


def essays(data: Path, *parts: Part) -> list[ParallelLine]:
    """Read the TGB essays in order, split by article."""
    return [
        ParallelLine(row["article"], row["mandarin"], row["han"], row["tailo"])
        for row in _rows(data / "corpora" / "tgb.tsv")
        if _is_wanted("tgb", row["article"], parts)
    ]


def sandhi_paragraphs(data: Path, *parts: Part) -> list[SandhiParagraph]:
    """Read the labelled essays, split by blocks of about one essay's length."""
    path = _existing(data / "corpora" / "sandhi.jsonl")
    with path.open(encoding="utf-8") as lines:
        records = [json.loads(line) for line in lines if line.strip()]
    return [
        SandhiParagraph(record["text"], record["labels"])
        for number, record in enumerate(records)
        if _is_wanted("sandhi", number // PARAGRAPHS_PER_BLOCK, parts)
    ]


def polyphones(data: Path, *parts: Part) -> list[Polyphone]:
    """Read CPP. Its sentences are unrelated, so each is a unit of its own."""
    examples = []
    for number, row in enumerate(_rows(data / "corpora" / "polyphones.tsv")):
        if _is_wanted("polyphones", number, parts):
            marked = row["sentence"]
            examples.append(Polyphone(marked.replace("▁", ""), marked.index("▁"), row["pinyin"]))
    return examples


def mandarin_words(data: Path) -> list[MandarinWord]:
    """Read McBopomofo's word list, which is a lexicon and is not split."""
    return [
        MandarinWord(row["word"], row["zhuyin"], float(row["log10_probability"]))
        for row in _rows(data / "corpora" / "mandarin-words.tsv")
    ]


def moe_examples(data: Path, *parts: Part) -> list[ParallelLine]:
    """Read the MOE example sentences: unspaced, with tone marks, and for measuring only."""
    path = _existing(data / "lexicon" / "moe" / "例句.csv")
    with path.open(encoding="utf-8-sig", newline="") as lines:
        return [
            ParallelLine(row["詞目id"], row["華語"], row["漢字"], row["羅馬字"])
            for row in csv.DictReader(lines)
            if _is_wanted("moe", row["詞目id"], parts)
        ]


def _is_wanted(corpus: str, unit: object, parts: tuple[Part, ...]) -> bool:
    return not parts or part_of(corpus, unit) in parts


def _rows(path: Path) -> Iterator[dict[str, str]]:
    with _existing(path).open(encoding="utf-8", newline="") as lines:
        yield from csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval="")


def _existing(path: Path) -> Path:
    if not path.is_file():
        raise InputError(
            f"{path} is missing. Give --data the folder that holds corpora/ and lexicon/.",
            f"找不到 {path}。請用 --data 指定含有 corpora/ 和 lexicon/ 的資料夾。",
        )
    return path
