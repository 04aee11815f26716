import gzip

import pytest

from lexicon.training.corpora import ParallelLine
from lexicon.training.corpus_words import KnownWords, Word
from lexicon.training.equivalents import count_words, learn_equivalents, write_table

VOCABULARY = {"高興", "雨量", "雞蛋", "開始", "午睡"}


@pytest.fixture
def known():
    words = {"歡喜": "huann-hí", "雞卵": "ke-nn̄g", "開始": "khai-sí", "的": "ê"}
    characters = {
        "雞": ["ke/kue"],
        "卵": ["nn̄g"],
        "雨": ["hōo"],
        "予": ["hōo"],
        "量": ["liōng"],
        "躘": ["liòng"],
        "睏": ["khùn"],
        "晝": ["tàu"],
        "歡": ["huann"],
        "喜": ["hí"],
    }
    return KnownWords(words, characters)


def stories(count, *line):
    return [ParallelLine(str(story), *line) for story in range(count)]


def learn(known, news=(), essays=()):
    return [row[:3] for row in learn_equivalents(news, essays, VOCABULARY, known)]


def test_a_pair_needs_separate_stories(known):
    line = ("高興", "歡喜", "huann1-hi2")
    assert learn(known, stories(2, *line)) == [line]
    assert learn(known, stories(1, *line) * 9) == []


def test_a_shared_particle_is_cut_off(known):
    news = stories(2, "高興的", "歡喜的", "huann1-hi2-e5")
    assert learn(known, news) == [("高興", "歡喜", "huann1-hi2")]


def test_a_northern_reading_joins_the_listed_one(known):
    assert learn(known, stories(2, "雞蛋", "雞卵", "kue1-nng7")) == [("雞蛋", "雞卵", "ke1-nng7")]


def test_essays_never_supply_a_reading_or_a_word(known):
    essays = stories(9, "高興 午睡", "歡喜 睏晝", "huan1-hi2 khun3-tau3")
    assert learn(known, essays=essays) == [("高興", "歡喜", "huann1-hi2")]


def test_a_new_word_needs_more_stories_and_possible_readings(known):
    line = ("午睡", "睏晝", "khun3-tau3")
    assert learn(known, stories(3, *line)) == [line]
    assert learn(known, stories(2, *line)) == []
    assert learn(known, stories(9, "午睡", "睏晝", "khun3-tiu3")) == []


def test_a_homophone_of_the_right_characters_is_refused(known):
    assert learn(known, stories(9, "雨量", "予躘", "hoo7-liong3")) == []


def test_phrases_are_counted_as_their_words(known):
    counts = count_words(stories(3, "高興的 。", "歡喜的 。", "huann1-hi2-e5 。"), [], known, set())
    assert counts == {Word("歡喜", "huann1-hi2"): 3, Word("的", "e5"): 3}


def test_a_table_has_a_version_and_no_timestamp(tmp_path):
    path = tmp_path / "frequencies.tsv.gz"
    write_table(path, ("han", "count"), [("飯", 2)])
    stored = path.read_bytes()
    assert gzip.decompress(stored).decode() == "# usiann frequencies 1\nhan\tcount\n飯\t2\n"
    assert stored[4:8] == bytes(4)
