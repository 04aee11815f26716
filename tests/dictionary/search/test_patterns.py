import pytest


def found(dictionary, query):
    return [hit.entry.han for hit in dictionary.search(query).hits]


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ("火?", {"火車"}),
        ("火车？", {"火車頭"}),
        ("?火*", {"坐火車"}),
        ("火*", {"火車", "火車頭"}),
        ("*踏*", {"跤踏車"}),
        ("hue-?", {"火車"}),
        ("?-pn̄g", {"食飯"}),
        ("?-png2", set()),
        ("hóe-chhia-*", {"火車", "火車頭"}),
        ("ts?ah-png", {"食飯"}),
        ("tsiahp*", {"食飯"}),
        ("ziah6-?", {"食飯"}),
        ("*a*" * 60, set()),
    ],
)
def test_wildcards(sample, pattern, words):
    assert set(found(sample, pattern)) == words


def test_a_star_alone_is_every_word(sample):
    assert sample.search("*").total == len(sample)


@pytest.mark.parametrize("query", ["~ang", "～紅", "韻：âng", "rhyme: kang"])
def test_the_same_final_rhymes_best_and_another_medial_next(sample, query):
    assert found(sample, query) == ["紅", "涼"]


def test_a_typed_tone_narrows_the_rhymes(sample):
    assert found(sample, "~ang2") == found(sample, "~xyz") == []
