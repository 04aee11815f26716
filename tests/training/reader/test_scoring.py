import pytest

pytest.importorskip("scipy")

from lexicon.analysis import Source
from lexicon.analysis.reader import find_words
from lexicon.training import corpora
from lexicon.training.reader.scoring import edit_distance, news_sounds, word_sounds


def test_accents_neutral_marks_and_foreign_words_are_not_errors():
    assert news_sounds("Obama hue2-tshia1 jit8-0ah4 ，") == news_sounds("he2-tshia1 lit8-ah4")


@pytest.mark.parametrize(
    ("column", "source", "floor"),
    [("mandarin", Source.MANDARIN, 0.91), ("han", Source.TAIWANESE, 0.965)],
)
def test_the_shipped_models_keep_their_accuracy(source_data, column, source, floor):
    errors = syllables = 0
    for line in corpora.news(source_data, "dev"):
        right = news_sounds(line.tailo)
        words = find_words(getattr(line, column).replace(" ", ""), source)
        errors += edit_distance(word_sounds(words), right)
        syllables += len(right)
    assert 1 - errors / syllables > floor
