import pytest

from lexicon.phonology import System
from lexicon.transcripts import Place, Transcript, Utterance, search
from tests.transcripts.samples import MEAL, SPORT, word

TAIWAN = (word("臺灣", "Tâi-uân"), word("Google"), word("真", "tsin"), word("真", "tsin"))
TRANSCRIPT = Transcript((Utterance(SPORT), Utterance(MEAL), Utterance(TAIWAN)))


@pytest.mark.parametrize(
    "query",
    ["食飯", "飯", "tsiah", "tsiahp", "chia̍h-pn̄g", "ciah8png7", "ziah6-bng2", "PNG", "tsia̍"],
)
def test_by_han_or_by_sound_in_any_spelling(query):
    assert search(TRANSCRIPT, query) == [Place(1, 0, 1)]


@pytest.mark.parametrize("query", ["", " ", "。", "tsiah4", "iah", "tsia-png", "好食", ".*", "("])
def test_what_is_not_there(query):
    assert search(TRANSCRIPT, query) == []


def test_a_phrase_across_words():
    assert search(TRANSCRIPT, "tong tsin hó") == search(TRANSCRIPT, "動真好") == [Place(0, 0, 3)]


def test_every_occurrence_in_order():
    assert search(TRANSCRIPT, "tsin") == [Place(0, 1, 2), Place(2, 2, 3), Place(2, 3, 4)]


def test_variant_characters_notes_and_foreign_words():
    found = [search(TRANSCRIPT, query) for query in ("台灣", "笑", "goog")]
    assert found == [[Place(2, 0, 1)], [Place(1, 2, 3)], [Place(2, 1, 2)]]


def test_a_named_system_rules_out_the_others():
    assert search(TRANSCRIPT, "dong", System.FORPA) == [Place(0, 0, 1)]
    assert search(TRANSCRIPT, "dong", System.TAILO) == []
