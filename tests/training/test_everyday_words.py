from types import SimpleNamespace

from lexicon.phonology import parse_reading
from lexicon.training.attestations import Attestation, Attestations
from lexicon.training.everyday_words import (
    Question,
    compared_words,
    frequent_words,
    part_of,
    score,
)


def attestation(source, han, tailo, meaning):
    return Attestation(source, han, parse_reading(tailo).syllables, meaning)


def test_a_frequent_word_needs_two_dictionaries_to_agree(tmp_path):
    (tmp_path / "corpora").mkdir()
    (tmp_path / "corpora" / "mandarin-words.tsv").write_text(
        "word\tzhuyin\tlog10_probability\n東西\t\t-3\n", encoding="utf-8"
    )
    attested = Attestations(
        [
            attestation("taihoa", "物件", "mi̍h-kiānn", "東西"),
            attestation("itaigi", "物件", "mi̍h-kiānn", "東西"),
            attestation("itaigi", "物仔", "mi̍h-á", "東西"),
            attestation("itaigi", "物仔", "mi̍h-á", "東西"),
        ]
    )
    [question] = frequent_words(tmp_path, attested, part_of("東西"))
    assert question.spellings == {"物件"}
    assert question.is_reworded


def test_a_word_of_few_localities_is_not_usual():
    rows = [attestation("moe-comparison", "雪文", "sap-bûn", "肥皂")] * 5
    rows.append(attestation("moe-comparison", "茶箍", "tê-khoo", "肥皂"))
    [question] = compared_words(Attestations(rows), part_of("肥皂"))
    assert question.spellings == {"雪文"}


def test_only_the_first_three_results_count():
    def search(query, limit):
        entries = [SimpleNamespace(han=han, reading=parse_reading("a")) for han in "甲乙丙丁"]
        return SimpleNamespace(hits=[SimpleNamespace(entry=entry) for entry in entries[:limit]])

    questions = [Question(word, frozenset(han), frozenset()) for word, han in ("丙丙", "四丁")]
    figures = score("sample", questions, SimpleNamespace(search=search))
    assert figures["sample_in_three"] == 0.5
    assert figures["sample_reworded_in_three"] == 0
