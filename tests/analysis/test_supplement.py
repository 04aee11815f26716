import pytest
from click.testing import CliRunner

from lexicon.analysis import Certainty, read
from lexicon.dictionary import Dictionary
from webapp.cli import main

WORD_LIST = """漢字,台羅,華語
雲頂冊袋,hûn-tíng tsheh-tē,雲端書包
𠀀,khiu,
火車,hé-tshia,
"""


@pytest.fixture
def dictionary(home, tmp_path):
    path = tmp_path / "class.csv"
    path.write_text(WORD_LIST, encoding="utf-8")
    assert CliRunner().invoke(main, ["data", "add", str(path)]).exit_code == 0
    return Dictionary.open(home)


def test_a_teachers_list_fills_gaps_and_overrules_nothing(dictionary):
    def last_word(text, source):
        return read(text, source, dictionary=dictionary).words[-1]

    for text, source in (("我有雲端書包", "mandarin"), ("我有雲頂冊袋", "taiwanese")):
        word = last_word(text, source)
        assert (word.han, word.reading.spell()) == ("雲頂冊袋", "hûn-tíng tsheh-tē")
    assert last_word("𠀀", "taiwanese").certainty is Certainty.SURE
    train = last_word("坐火車", "taiwanese")
    assert train.reading.spell().endswith("hué-tshia")
    assert last_word("火車", "taiwanese").alternatives[0].reading.spell() == "hé-tshia"
