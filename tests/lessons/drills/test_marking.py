import pytest

from lexicon.errors import InputError
from lexicon.lessons.drills import mark
from lexicon.phonology import parse_reading


def marked(question, tailo):
    return mark(question, parse_reading(tailo).syllables)


def confusions(verdict):
    return [f"{said}>{heard}" for said, heard in verdict.confusions]


@pytest.mark.parametrize(
    ("said", "given", "system", "note"),
    [
        ("bī", "mī", "forpa", "The initial was bh, not m."),
        ("bī", "mī", "tailo", "The initial was b, not m."),
        ("gī", "ī", "tailo", "The initial was g, not none."),
        ("hó", "hóo", "forpa", "The final was er, not o."),
        ("sann", "san", "poj", "The final was aⁿ, not an."),
        ("ba̍k", "ba̍t", "forpa", "The ending was -k, not -t."),
        ("kok", "kooh", "tailo", "The ending was -k, not -h."),
        ("kok", "koh", "tailo", "The final was ok, not oh."),
        ("bí", "bī", "forpa", "The tone was 4 (high falling), not 2 (mid level)."),
        ("bí", "bī", "tailo", "The tone was 2 (high falling), not 7 (mid level)."),
        ("hué-tshia", "hue-tsia", "tailo", "In syllable 2, the initial was tsh, not ts."),
    ],
)
def test_feedback_names_the_one_wrong_part(ask, said, given, system, note):
    verdict = marked(ask(said, system), given)
    assert (verdict.right, len(verdict.slips), verdict.notes[0].english) == (False, 1, note)


def test_a_slip_elsewhere_still_shows_the_skill(ask):
    assert marked(ask("bī"), "bì").skill_shown
    assert not marked(ask("bī"), "mī").skill_shown


def test_not_knowing_is_wrong_and_gets_the_tip(ask):
    verdict = mark(ask("bī"), None)
    assert (verdict.right, verdict.skill_shown, verdict.confusions) == (False, False, ())
    assert verdict.notes[0].english.startswith("bh: The voice starts")


def test_only_telling_slips_of_the_ear_count_as_confusions(ask):
    assert confusions(marked(ask("ba̍k"), "ba̍t")) == ["ending:k>ending:t"]
    assert confusions(marked(ask("ba̍k"), "ba")) == []  # the tone went with the stop
    assert confusions(marked(ask("bī"), "sú")) == []
    assert confusions(marked(ask("pa", skill="spelling:lips", drill="convert"), "pha")) == []


def test_written_tones_for_spoken_ones_are_explained(ask):
    verdict = marked(ask("hué-tshia", skill="word:two"), "hué-tshia")
    assert not verdict.right
    assert "written tones" in verdict.notes[-1].english


def test_sandhi_is_marked_in_the_learners_accent_and_the_others_are_told(ask):
    question = ask("tâi-uân", "tailo", "sandhi:rising", "sandhi", "north")
    verdict = marked(question, "tài-uân")
    assert verdict.right
    assert [note.english for note in verdict.notes] == [
        "Before another syllable, tone 5 (rising) is said as tone 3 (low falling).",
        "The southern accent says tone 7 (mid level).",
    ]


def test_an_answer_of_another_length_is_refused(ask):
    with pytest.raises(InputError, match="1 syllables"):
        marked(ask("bī"), "bī-bī")
