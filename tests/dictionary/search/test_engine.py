import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.errors import InputError


def matches(dictionary, query):
    return [
        (hit.entry.han, hit.match.field, hit.match.manner) for hit in dictionary.search(query).hits
    ]


def test_exact_comes_before_prefix_before_contained(sample):
    assert matches(sample, "火車") == [
        ("火車", "han", "exact"),
        ("火車頭", "han", "prefix"),
        ("坐火車", "han", "contained"),
    ]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("腳踏車", ("跤踏車", "variant", "exact")),
        ("自行車", ("跤踏車", "mandarin", "exact")),
        ("列車", ("火車", "mandarin", "exact")),
        ("railway train", ("火車", "english", "exact")),
        ("wool", ("phòng-se", "english", "full-text")),
        ("kue", ("雞", "reading", "exact")),
        ("kere", ("雞", "reading", "exact")),
        ("食飯？", ("食飯", "han", "exact")),
        ("guá beh tsia̍h-pn̄g", ("食飯", "reading", "part")),
    ],
)
def test_each_part_of_an_entry_is_searched(sample, query, first):
    assert matches(sample, query)[0] == first


def test_a_crowds_word_follows_an_edited_one(sample):
    assert [han for han, *_ in matches(sample, "吃飯")] == ["食飯", "孝孤"]


def test_simplified_characters_say_what_they_were_searched_as(sample):
    assert sample.search("火车").hits[0].match.searched_as == "火車"
    assert sample.search("火車").hits[0].match.searched_as == ""


def test_pages_follow_each_other_with_no_gap_or_repeat(built_in):
    whole = built_in.search("tsi", 60)
    pages = [built_in.search("tsi", 20, offset) for offset in (0, 20, 40)]
    assert tuple(hit for page in pages for hit in page.hits) == whole.hits
    assert len({hit.entry.id for hit in whole.hits}) == 60
    assert {page.total for page in pages} == {whole.total}
    assert len(built_in.search("tsi", 20, whole.total - 1).hits) == 1


@pytest.mark.parametrize("query", ["", " ", "。", "--", "\0", "~", "龘"])
def test_nothing_finds_nothing(sample, query):
    assert sample.search(query).total == 0


def test_a_query_past_the_limit_names_it(sample):
    assert sample.search("a" * 200).total == 0
    with pytest.raises(InputError, match="200"):
        sample.search("a" * 201)


@settings(max_examples=300)
@given(st.text() | st.text("火車车tsiahng1278-?*~ ⁿ\u0301\u030d\u0358.[]\ud800", max_size=12))
def test_any_text_can_be_searched_and_completed(sample, query):
    results = sample.search(query[:200], 100)
    assert len(results.hits) == results.total
    assert len(sample.complete(query[:200])) <= 10
