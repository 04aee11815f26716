import pytest

from lexicon.analysis import read
from lexicon.lessons.sandhi.arrows import ARROWS, arrows_used
from lexicon.lessons.sandhi.course import LESSONS
from lexicon.lessons.sandhi.explaining import SENTENCES
from lexicon.lessons.sandhi.phrase import Phrase
from lexicon.phonology import Accent, Rule, System, spell_spoken


@pytest.mark.parametrize("arrow", ARROWS, ids=lambda arrow: arrow.name)
def test_an_arrows_examples_travel_along_it(arrow):
    for example in arrow.examples:
        first = Phrase.spelled(*example).spoken(arrow.accent)[0]
        assert arrows_used(first, arrow.accent)[-1] == arrow.name


@pytest.mark.parametrize(
    ("name", "rule"),
    [("general", "general"), ("stops", "stop"), ("a", "before-a"), ("triples", "triple")],
)
def test_a_lessons_examples_show_its_rule(name, rule):
    for example in LESSONS[name].examples:
        assert Phrase.spelled(*example).spoken(Accent.SOUTH)[0].rule == rule


def test_every_example_has_a_character_a_syllable_and_only_drawn_arrows():
    drawn = {arrow.name for arrow in ARROWS}
    for lesson in LESSONS.values():
        assert "{" not in "".join(lesson.numbered(System.FORPA))
        for han, tailo in lesson.examples:
            phrase = Phrase.spelled(han, tailo)
            assert "".join(item.han for item in phrase.written) == han
            for accent in Accent:
                assert all(
                    set(arrows_used(item, accent)) <= drawn for item in phrase.spoken(accent)
                )


def test_every_rule_has_a_sentence():
    assert set(SENTENCES) == set(Rule)


def test_moving_a_boundary_changes_the_tone_before_it():
    phrase = Phrase.spelled("雨真大", "hōo # tsin tuā").regrouped(ends=[1], joins=[0])
    assert spell_spoken(phrase.spoken(Accent.SOUTH)) == "hoo3 tsin1 tua7"


def test_a_boundary_before_a_neutral_tone_cannot_move():
    assert not Phrase.spelled("後日", "āu--ji̍t").can_regroup(0, Accent.SOUTH)
    assert Phrase.spelled("後日", "āu-ji̍t").can_regroup(0, Accent.SOUTH)


@pytest.mark.parametrize(
    "text", ["伊欲去學校買3本冊。", "i beh khì ha̍k-hāu", "他今天心情很好", "紅紅紅的花"]
)
def test_the_board_agrees_with_the_reader(text):
    passage = read(text)
    assert Phrase.analysed(passage.words).spoken(Accent.SOUTH) == passage.spoken
