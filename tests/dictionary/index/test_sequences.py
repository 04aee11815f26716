from fnmatch import fnmatchcase

from hypothesis import given
from hypothesis import strategies as st

from lexicon.dictionary.index.sequences import Sequences, SequenceWriter


def rows_of(words):
    writer = SequenceWriter()
    for number, word in enumerate(words):
        writer.add(word, number)
    return Sequences(writer.arrays("test"), "test")


@given(st.lists(st.text("abc", min_size=1, max_size=6)), st.text("abd?*", min_size=1, max_size=7))
def test_patterns_match_as_the_shell_does(words, pattern):
    rows = rows_of(words)
    expected = [number for number, word in enumerate(words) if fnmatchcase(word, pattern)]
    assert rows.matching(pattern.split("*"), rows.is_symbol).tolist() == expected


def test_one_off_means_exactly_one_character():
    assert rows_of(["火車頭", "火車站", "汽車站", "火車"]).one_off("火車頭") == [(1, "火車站")]
