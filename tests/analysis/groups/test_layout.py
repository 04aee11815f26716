from lexicon.analysis import Word
from lexicon.analysis.groups.layout import Layout
from lexicon.phonology import Break, parse_reading


def word(han, tailo):
    return Word(han, 0, han, parse_reading(tailo), tuple(han))


def test_punctuation_takes_a_place_and_spaces_do_not():
    layout = Layout([word("你好", "lí-hó"), Word(",", 2), Word(" ", 3), word("來", "lâi")])
    assert "".join(layout.characters) == "。你好，來。"
    assert layout.spans == [(1, 3), (3, 3), (4, 4), (4, 5)]
    assert layout.after[[1, 2, 4]].tolist() == [Break.NONE, Break.CLAUSE, Break.SENTENCE]


def test_a_space_inside_a_reading_is_a_word_edge():
    layout = Layout([word("食早頓", "tsia̍h tsá-tǹg")])
    assert layout.word_length[1:4].tolist() == [1, 2, 2]


def test_a_neutral_mark_reaches_the_end_of_its_word_only():
    layout = Layout([word("行出去", "kiânn--tshut-khì"), word("看", "khuànn")])
    assert layout.spelled_neutral[1:5].tolist() == [False, True, True, False]
