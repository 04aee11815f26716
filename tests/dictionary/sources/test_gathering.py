import pytest

from lexicon.dictionary.sources.gathering import Gathering
from lexicon.dictionary.sources.wordlist.reader import Options
from lexicon.errors import InputError
from tests.dictionary.sources.samples import ITAIGI, gather, guess

WORDS = "火車,hué-tshia\n"


def test_a_folder_gives_every_source_in_it_and_reports_what_it_skips(tmp_path):
    files = {
        "a/words.csv": WORDS,
        "b/words.csv": WORDS,
        "b/download.csv": ITAIGI,
        "b/letter.txt": "Dear parents",
        "README.txt": "火車",
        "~$words.csv": "火車",
        "photo.jpg": "火車",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    problems = []
    gathering = Gathering(guess, Options(), problems.append)
    gathering.add_path(tmp_path)
    assert set(gathering.copies) == {"words", "words-2", "itaigi"}
    assert [problem.table[-10:] for problem in problems] == ["letter.txt"]


def test_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="No dictionary or word list"):
        Gathering(guess, Options(), print).add_path(tmp_path)


@pytest.mark.parametrize("name", ["moe", "taibun"])
def test_a_word_list_cannot_take_a_dictionarys_name(name):
    assert list(gather({f"{name}.csv": WORDS})[0]) == [f"{name}-2"]
