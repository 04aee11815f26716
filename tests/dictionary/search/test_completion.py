import pytest

from lexicon.phonology import System


def offered(dictionary, typed, **options):
    return [(word.han, word.near) for word in dictionary.complete(typed, **options)]


@pytest.mark.parametrize("typed", ["unton", "un-to", "un7t", "undon", "運", "运"])
def test_the_start_of_a_word_offers_it(sample, typed):
    assert offered(sample, typed)[0] == ("運動", False)


@pytest.mark.parametrize("typed", ["tsiahp", "chiahp", "ziahb", "ciahp", "吃"])
def test_every_system_and_mandarin(sample, typed):
    assert offered(sample, typed)[0] == ("食飯", False)


def test_a_named_system_rules_out_the_others(sample):
    assert offered(sample, "undon", system=System.FORPA) == [("運動", False)]
    assert offered(sample, "undon", system=System.TAILO) == []


@pytest.mark.parametrize(
    ("heard", "han"), [("bak", "肉"), ("mah", "肉"), ("ku", "牛"), ("ngu", "牛"), ("hasin", "學生")]
)
def test_misheard_sounds_are_offered_as_near(sample, heard, han):
    assert (han, True) in offered(sample, heard)


def test_near_matches_are_found_in_the_other_systems_too(sample):
    assert offered(sample, "ciatpng") == [("食飯", True)]


def test_a_guessed_meaning_is_marked_and_gives_way_to_a_stated_one(sample):
    assert sample.complete("tuhku")[0].gloss == "打瞌睡?、打盹?"
    assert sample.complete("khatah")[0].gloss == "單車"


def test_common_words_lead_and_near_ones_keep_a_place_at_the_end(built_in):
    assert offered(built_in, "unton")[0] == ("運動", False)
    words = offered(built_in, "bak")
    assert len(words) == 10
    assert [near for _, near in words] == [False] * 7 + [True] * 3
    assert ("肉", True) in words


@pytest.mark.parametrize(("typed", "han"), [("ho", "好"), ("ko", "哥"), ("ba", "肉"), ("u", "牛")])
def test_a_whole_short_word_is_not_crowded_out(built_in, typed, han):
    assert han in [word for word, _ in offered(built_in, typed, limit=9)]


def test_a_long_syllable_leaves_the_first_places_to_longer_words(built_in):
    first_five = [word.han for word in built_in.complete("tshia")[:5]]
    assert [han for han in first_five if len(han) == 1] == ["車"]
    assert built_in.complete("tshia1")[0].han == "車"
