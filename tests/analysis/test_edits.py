import pytest

from lexicon.analysis import Choice, GroupEnd, NeutralTone, read
from lexicon.analysis.edits import parse_edits
from lexicon.errors import InputError
from lexicon.phonology import parse_reading
from tests.analysis.helpers import spoken


def test_a_choice_replaces_a_word_and_keeps_the_old_one_to_hand():
    edit = Choice(0, "足", parse_reading("tsiok"))
    first = read("很好", "mandarin", edits=[edit]).words[0]
    assert (first.source, first.han, first.alternatives[0].han) == ("很", "足", "真")
    assert spoken("很好", "mandarin", edits=[edit]) == "tsiok8 ho2"


def test_an_unknown_word_can_be_given_a_reading():
    assert (
        spoken("Taxi", edits=[Choice(0, "計程車", parse_reading("kè-thîng-tshia"))])
        == "ke2 thing7 tshia1"
    )


@pytest.mark.parametrize(
    ("text", "edit", "tones"),
    [
        ("火車", GroupEnd(0, 0, True), "hue2 tshia1"),
        ("雨真大", GroupEnd(0, 0, False), "hoo3 tsin7 tua7"),
        ("火車", NeutralTone(0, 1, True), "hue2 tshia0"),
        ("後日", NeutralTone(0, 1, False), "au3 jit8"),
        ("火車", GroupEnd(0, 5, True), "hue1 tshia1"),
    ],
)
def test_moving_a_mark_changes_the_sandhi(text, edit, tones):
    assert spoken(text, edits=[edit]) == tones


def test_an_edit_must_be_at_a_word():
    with pytest.raises(InputError, match="offset 1"):
        read("火車", edits=[GroupEnd(1, 0, True)])


@pytest.mark.parametrize(
    "value",
    ["[", "[" * 5000, {}, [1], [{"at": "0"}], [{"at": 0, "han": "好", "tailo": "xx"}], [{}] * 2001],
    ids=range(7),
)
def test_malformed_edits_are_refused(value):
    with pytest.raises(InputError):
        parse_edits(value)
