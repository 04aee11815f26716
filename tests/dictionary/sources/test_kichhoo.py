from lexicon.dictionary.record import Example
from lexicon.dictionary.sources.kichhoo import KEPT
from tests.dictionary.sources.samples import read

HEADINGS = "\t".join(KEPT) + "\n"


def test_examples_are_respelled_in_tailo_and_paired_with_their_translations():
    cells = ("tê", "", "茶（飲料）、茶水", "tea (hot, or cold), a brew", "chi̍t poe", "chhá tê")
    sentences = ("Góa ài tê./Tê chin sio.", "我要茶。/茶很燙。", "I want tea.\\The tea is hot.")
    [record], _ = read({"a.tsv": HEADINGS + "\t".join(cells + sentences)})
    assert (record.han, record.mandarin) == ("", ("茶", "茶水"))
    assert record.english == ("tea (hot, or cold)", "a brew")
    assert record.notes == ("茶（飲料）、茶水", "量詞：tsi̍t pue")
    assert record.senses[0].examples == (
        Example("", "Guá ài tê.", "我要茶。", "I want tea."),
        Example("", "Tê tsin sio.", "茶很燙。", "The tea is hot."),
        Example("", "tshá tê"),
    )


def test_a_misspelt_reading_is_reported():
    records, [problem] = read({"a.tsv": HEADINGS + "tê\t\t茶\ntsāk\t\t十\n"})
    assert (len(records), problem.line) == (1, 3)


def test_another_word_is_not_taken_for_another_reading():
    (train, synonym), _ = read({"a.tsv": HEADINGS + "hué-tshia\thé-tshia/lia̍t-tshia\t火車\n"})
    assert [str(other.reading) for other in train.other_readings] == ["hé-tshia"]
    assert (str(synonym.reading), synonym.mandarin) == ("lia̍t-tshia", ("火車",))
