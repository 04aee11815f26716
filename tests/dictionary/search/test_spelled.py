import pytest


def first(dictionary, query):
    hit = dictionary.search(query).hits[0]
    return hit.entry.han, hit.match.field, hit.match.system


@pytest.mark.parametrize(
    ("query", "system"),
    [
        ("hué-tshia", "tailo"),
        ("HUE2 TSHIA1", "tailo"),
        ("hue2tshia", "tailo"),
        ("huétshia", "tailo"),
        ("ｈｕｅ２－ｔｓｈｉａ１", "tailo"),
        ("hóe-chhia", "poj"),
        ("hoechhia", "poj"),
        ("hue4-cia1", "forpa"),
        ("huecia", "forpa"),
        ("hue2-chia1", "tlpa"),
    ],
)
def test_a_reading_is_found_in_any_system_and_says_which(sample, query, system):
    assert first(sample, query) == ("火車", "reading", system)


@pytest.mark.parametrize(
    ("query", "han"),
    [("saⁿ", "衫"), ("saN", "衫"), ("hou7", "雨"), ("hō·", "雨"), ("hóuē", "好話")],
)
def test_habits_of_typing(sample, query, han):
    assert first(sample, query)[0] == han


def test_spoken_tones_find_the_word_and_are_labelled(sample):
    assert first(sample, "zia3-bng2") == ("食飯", "spoken", "forpa")
    assert first(sample, "hue1-tshia1") == ("火車", "spoken", "tailo")


def test_a_spelling_that_two_systems_share_finds_both(built_in):
    found = {hit.entry.han: hit.match.system for hit in built_in.search("si2").hits}
    assert (found["死"], found["是"]) == ("tailo", "forpa")


def test_typed_tones_and_hyphens_must_agree(sample):
    assert sample.search("huè-tshia").total == 0
    assert sample.search("huet-shia").total == 0


@pytest.mark.parametrize("tailo", ["āu--ji̍t", "āu-ji̍t"])
def test_the_neutral_tone_decides_between_two_words(sample, tailo):
    assert sample.search(tailo).hits[0].entry.tailo == tailo


def test_a_contained_reading_is_whole_syllables(sample):
    assert "火車" in [hit.entry.han for hit in sample.search("tshia").hits]
    assert "火車" not in [hit.entry.han for hit in sample.search("hia").hits]
