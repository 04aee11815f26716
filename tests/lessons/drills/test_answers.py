import pytest

from lexicon.lessons.drills import TryAgain, read_answer
from lexicon.phonology import parse


@pytest.mark.parametrize(
    ("tailo", "system", "typed"),
    [
        ("bī", "forpa", " BHI2 "),
        ("bī", "forpa", "ｂｈｉ２"),
        ("bī", "tailo", "bi7"),
        ("bī", "tailo", "bi\u0304"),
        ("kok", "tailo", "kok"),
        ("suànn", "poj", "sòaⁿ"),
        ("suànn", "poj", "soann3"),
        ("hué-tshia", "forpa", "hue1cia1"),
        ("hué-tshia", "tailo", "hue tshia"),
        ("ha̍k-sing", "forpa", "hak8-sing1"),
        ("ha̍k-sing", "tailo", "hak4-sing1"),  # Tâi-lô writes the low stop as 4
    ],
)
def test_the_answer_may_be_typed_in_any_usual_way(ask, tailo, system, typed):
    question = ask(tailo, system)
    assert read_answer(question, typed) == question.answer


@pytest.mark.parametrize(
    ("tailo", "system", "typed", "hint", "helps"),
    [
        ("pha", "forpa", "pha1", "ph is Tâi-lô; ForPA writes p", True),
        ("mī", "tailo", "minn7", "nasal already", True),
        ("tsia", "tailo", "chia", "Tâi-lô writes tsia", True),
        ("tsia", "poj", "tsia", "POJ writes chia", True),
        ("bī", "forpa", "味", "not romanization", True),
        ("bī", "forpa", "", "no syllable", False),
        ("ba", "forpa", "bha", "tone digit", False),
        ("ba", "forpa", "bha1 bha1", "one syllable", False),
        ("môo", "tailo", "mo5", "written with oo", False),
        ("ji̍t", "forpa", "lit6", "written with r", False),
        ("ha̍k-sing", "forpa", "hak7-sing1", "tone 8 (low stop)", False),
        ("lâng", "forpa", "lang9", "tone 5 (rising)", False),
    ],
)
def test_what_cannot_fairly_be_marked_gets_a_hint(ask, tailo, system, typed, hint, helps):
    with pytest.raises(TryAgain) as again:
        read_answer(ask(tailo, system), typed)
    assert hint in again.value.hint.english
    assert again.value.helps is helps


def test_a_conversion_is_read_not_heard_so_merged_sounds_stay_apart(ask):
    question = ask("ji̍t", "forpa", "spelling:hiss", "convert")
    assert read_answer(question, "lit6") == (parse("li̍t"),)
