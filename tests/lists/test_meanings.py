from lexicon.dictionary.entry import Entry, MandarinWord
from lexicon.lists.meanings import short_mandarin
from lexicon.phonology import parse_reading

GUESS = MandarinWord("列車", "learned", guessed=True)


def train(*mandarin):
    return Entry("id", "火車", parse_reading("hué-tshia"), (), mandarin=mandarin)


def test_a_guessed_meaning_gives_way_to_a_given_one():
    assert short_mandarin(train(GUESS, MandarinWord("火車", "glossary"))) == "火車"


def test_a_guess_that_stands_alone_is_marked():
    assert short_mandarin(train(GUESS)) == "列車?"
