from hypothesis import given
from hypothesis import strategies as st

from lexicon.dictionary.index.keys import KeyTable, KeyTableWriter, posting

short_keys = st.text("ab飯𪜶", min_size=1, max_size=4)


def table_of(keys):
    writer = KeyTableWriter()
    for number, key in enumerate(keys):
        writer.add(key, posting(0, number))
    return KeyTable(writer.arrays("test"), "test")


@given(st.lists(short_keys), short_keys)
def test_a_span_holds_exactly_the_keys_that_start_so(keys, wanted):
    table = table_of(keys)
    start, exact_end, end = table.span(wanted)
    equal = [number for number, key in enumerate(keys) if key == wanted]
    starting = [number for number, key in enumerate(keys) if key.startswith(wanted)]
    assert table.postings[start:exact_end].tolist() == equal
    assert sorted(table.postings[start:end]) == starting
    assert table.spans([wanted]) == [(start, exact_end, end)]
    assert table.cheapest([wanted]) == ({wanted: equal[0]} if equal else {})


def test_long_keys_that_begin_alike_are_told_apart():
    keys = ["一二三四五六七八九十", "一二三四五六七八九百", "一二三四五六七"]
    table = table_of(keys)
    assert [table.numbers(key) for key in keys] == [[0], [1], [2]]
    assert table.numbers("一二三四五六七八九千") == []
