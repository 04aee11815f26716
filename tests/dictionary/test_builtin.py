"""What people have reported against other dictionaries, tried on the words that we ship."""

import gzip

import pytest

from lexicon.dictionary import builtin, bundled
from lexicon.errors import InputError


def found(dictionary, query, limit=5):
    return [hit.entry.han for hit in dictionary.search(query, limit).hits]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("今天", "今仔日"),
        ("吃", "食"),
        ("大家", "逐家"),
        ("lik8-su2", "歷史"),
        ("li̍k-sú", "歷史"),
        ("lik-su", "歷史"),
        ("liksu", "歷史"),
        ("binatsai", "明仔載"),
        ("gin2-a1-rit6", "今仔日"),
        ("头发", "頭毛"),
        ("发现", "發現"),
        ("皇后", "皇后"),
        ("干焦", "干焦"),
        ("\ue701", "𪜶"),
        ("食飯 ", "食飯"),
        ("食飯\u3000", "食飯"),
        ("run", "走"),
        ("Cats", "貓"),
        ("很累想睡覺", "愛睏"),
    ],
)
def test_the_expected_word_comes_first(built_in, query, first):
    assert found(built_in, query)[0].startswith(first)


def test_everyday_and_formal_characters_find_each_other(built_in):
    assert built_in.search("台灣").hits == built_in.search("臺灣").hits != ()


def test_a_character_has_all_its_readings(built_in):
    assert {hit.entry.tailo for hit in built_in.search("臆", 2).hits} == {"ik", "ioh"}


def test_a_character_leads_the_words_that_it_starts_and_then_the_rest(built_in):
    itself, *others = found(built_in, "理", 100)
    starts = [han.startswith("理") for han in others]
    assert itself == "理"
    assert starts == sorted(starts, reverse=True)
    assert starts[0] and not starts[-1]


def test_a_word_is_found_inside_longer_ones(built_in):
    assert "食飯" in found(built_in, "飯", 100)


@pytest.mark.parametrize("vowel", ["o\u0358\u0304", "o\u0304\u0358", "\u014d\u0358"])
def test_every_encoding_of_the_dotted_o(built_in, vowel):
    assert "雨" in found(built_in, "h" + vowel)


def test_english_follows_the_meaning_and_not_the_characters(built_in):
    english = " ".join(gloss.text for gloss in built_in.find("走")[0].english)
    assert "run" in english
    assert "walk" not in english


def test_a_model_from_a_newer_release_is_refused(tmp_path, monkeypatch):
    (tmp_path / "frequencies.tsv.gz").write_bytes(gzip.compress(b"# usiann frequencies 99\n"))
    monkeypatch.setattr(bundled, "MODELS", tmp_path)
    with pytest.raises(InputError, match="newer"):
        next(builtin.word_counts())
