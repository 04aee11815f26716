import pytest

from lexicon.errors import InputError
from lexicon.phonology import parse_reading
from lexicon.training.attestations import Attestation, Attestations, read_attestations
from lexicon.training.glossary import Row, Support, meaning_agrees, read_glossary, reading_support

ATTESTED = Attestations(
    Attestation("moe", han, parse_reading(tailo).syllables, meaning)
    for han, tailo, meaning in [
        ("食", "tsia̍h", "吃。"),
        ("糜", "muê", "用米煮成的稀飯。"),
        ("", "tsáu", "跑、逃"),
    ]
)


@pytest.mark.parametrize(
    ("mandarin", "han", "tailo", "support"),
    [
        ("吃", "食", "tsia̍h", Support.WORD),
        ("跑", "走", "tsáu", Support.SOUND),
        ("喝粥", "食糜", "tsia̍h-muê", Support.PARTS),
        ("吃", "食", "tsiah", Support.NONE),
        ("走", "走", "tsáu", Support.NONE),
    ],
)
def test_reading_support(mandarin, han, tailo, support):
    assert reading_support(Row((mandarin,), han, tailo, ""), ATTESTED) == support


def test_a_right_reading_with_a_wrong_meaning_is_not_confirmed():
    assert meaning_agrees(Row(("粥", "稀飯"), "糜", "muê", ""), ATTESTED)
    assert not meaning_agrees(Row(("麵",), "糜", "muê", ""), ATTESTED)


def test_missing_dictionaries_are_named(tmp_path):
    with pytest.raises(InputError, match="is missing"):
        read_attestations(tmp_path)


def test_the_dictionaries_support_every_reading(source_data):
    attested = read_attestations(source_data)
    assert [row for row in read_glossary() if reading_support(row, attested) == Support.NONE] == []
