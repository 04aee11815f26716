import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.errors import InputError
from lexicon.phonology import SyllableError, System
from lexicon.transcripts.annotated import annotate
from lexicon.transcripts.editing import own_word, retyped
from tests.transcripts.samples import pairs, read_words, word


def test_a_word_may_lack_characters_or_a_reading_but_not_both():
    assert own_word("", "chit4tho5", System.TLPA) == word("", "tshit-thô")
    assert own_word(" Google ", "") == word("Google")
    with pytest.raises(InputError, match="characters, its reading, or both"):
        own_word(" ", "")


def test_a_misspelt_reading_is_explained():
    with pytest.raises(SyllableError, match="tone 2 cannot"):
        retyped("真<tsin> 好<tak2>")


def test_words_that_were_not_touched_keep_what_text_cannot_show():
    before = (word("行", "kiânn", guessed=True), word("ice cream"), word("阮兜", "guán tau"))
    text = annotate(before, System.TAILO).replace("ice", "運動 ice")
    assert retyped(text, before) == (before[0], word("運動", "ūn-tōng"), *before[1:])


def test_a_known_word_inside_a_new_note_is_part_of_the_note():
    assert pairs(retyped("[m OK 啦]", [word("OK")])) == [("[m OK 啦]", "")]


@given(st.lists(read_words), st.sampled_from([System.TAILO, System.POJ, System.FORPA]))
def test_annotated_text_reads_back_in_each_romanization(words, system):
    assert retyped(annotate(words, system), system=system) == tuple(words)
