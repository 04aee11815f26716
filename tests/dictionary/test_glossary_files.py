import re
import unicodedata
from collections import Counter
from pathlib import Path

import pytest

import lexicon
from lexicon.phonology import parse_reading

FILES = sorted((Path(lexicon.__file__).parent / "dictionary" / "glossary").glob("*.tsv"))
HAN = "[\u3400-\u9fff\U00020000-\U0003134f]+"


def rows_of(path):
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()[1:]]


@pytest.fixture(scope="module")
def pairs():
    return [
        (word, han, tailo)
        for path in FILES
        for mandarin, han, tailo, _ in rows_of(path)
        for word in mandarin.split("/")
    ]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_topic_is_well_formed(path):
    text = path.read_text(encoding="utf-8")
    assert text.startswith("mandarin\than\ttailo\tenglish\n")
    assert unicodedata.is_normalized("NFC", text)
    for mandarin, han, _, english in rows_of(path):
        assert re.fullmatch(f"{HAN}(/{HAN})*", mandarin)
        assert re.fullmatch(HAN, han)
        assert english and english.isascii() and english == english.strip()


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_readings_are_standard_tailo_with_a_syllable_a_character(path):
    for _, han, tailo, _ in rows_of(path):
        reading = parse_reading(tailo)
        assert reading.spell() == tailo
        assert len(reading.syllables) == len(han), han


def test_no_pair_is_listed_twice(pairs):
    assert [pair for pair, count in Counter(pairs).items() if count > 1] == []


def test_there_are_enough_distinct_words(pairs):
    assert len({(han, tailo) for _, han, tailo in pairs}) >= 1500


@pytest.mark.parametrize(
    ("mandarin", "usual"),
    [("今天", "今仔日"), ("走", "行"), ("跑", "走"), ("孩子", "囡仔"), ("謝謝", "多謝")],
)
def test_the_usual_word_comes_first(pairs, mandarin, usual):
    assert next(han for word, han, _ in pairs if word == mandarin) == usual
