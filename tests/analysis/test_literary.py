import pytest

from tests.analysis.helpers import han, syllables, written


@pytest.mark.parametrize(
    ("line", "tailo"),
    [
        ("白日依山盡", "pi̍k ji̍t i san tsīn"),
        ("黃河入海流", "hông hô ji̍p hái liû"),
        ("床前明月光", "tshông tsiân bîng gua̍t kong"),
        ("二月春風", "jī gua̍t tshun hong"),
        ("三千尺", "sam tshian tshik"),
        ("音樂", "im ga̍k"),
    ],
)
def test_every_character_takes_its_literary_reading(line, tailo):
    assert written(line, "auto", literary=True) == syllables(tailo)


def test_a_poem_is_not_translated():
    assert han("他鄉不知處", literary=True) == "他鄉不知處"
