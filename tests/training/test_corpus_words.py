from lexicon.training.corpora import ParallelLine
from lexicon.training.corpus_words import KnownWords, Word, numbered, words_of


def test_only_han_with_a_syllable_a_character_is_a_word():
    line = ParallelLine("0", "", "來矣 OK 火車 。", "lai5-0ah4 OK hue2 。")
    assert words_of(line) == [Word("來矣", "lai5--ah4"), None, None, None]


def test_a_line_whose_sides_do_not_pair_up_gives_no_words():
    assert words_of(ParallelLine("0", "", "火 車", "hue2-tshia1")) == [None, None]


def test_numbered_refuses_what_is_not_tailo():
    assert numbered("Āu--ji̍t") == "au7--jit8"
    assert numbered("xyz") is None


def test_a_second_reading_is_kept_only_from_a_trusted_corpus():
    known = KnownWords({"大人": "tuā-lâng"}, {"大": ["tuā", "tāi"], "人": ["lâng", "jîn/lîn"]})
    officer = Word("大人", "tai7-lin5")
    assert known.standardize(officer, trust_reading=True) == Word("大人", "tai7-jin5")
    assert known.standardize(officer, trust_reading=False) == Word("大人", "tua7-lang5")
