from collections import Counter
from datetime import date

import pytest

from lexicon.errors import InputError
from lexicon.lessons.drills import STEPS, Drill, Learner, Origin
from lexicon.lessons.drills.course import SKILLS, SOUNDS, STEPS_BY_ID, known_by
from lexicon.lessons.drills.progress import Card, Track
from lexicon.lessons.drills.rounds import KINDS_OF, ROUND_LENGTH
from lexicon.lessons.drills.skills import SOUND_KINDS, sounds_in

TODAY = date(2026, 3, 10)
RESTING = Card(30, 3, date(2026, 3, 1), date(2026, 4, 1))
DUE = Card(2, 5, date(2026, 3, 1), date(2026, 3, 3))


def many(stock, make, track=None, origin=None, seeds=20):
    learners = (Learner(stock, track or Track(), origin=origin, seed=n + 1) for n in range(seeds))
    return [question for learner in learners for question in make(learner)]


def contrast(question):
    one, other = (set(map(str, sounds_in(choice.said[0]))) for choice in question.choices)
    return frozenset(one ^ other)


def test_a_seed_gives_the_same_round_again(stock):
    first, again, other = (Learner(stock, Track(), seed=n).step_round(STEPS[4]) for n in (7, 7, 8))
    assert first == again != other


@pytest.mark.parametrize("step", STEPS, ids=lambda step: step.id)
def test_a_step_asks_about_its_skills_and_uses_nothing_from_later(stock, step):
    questions = many(stock, lambda learner: learner.step_round(step), seeds=4)
    assert len(questions) == 4 * ROUND_LENGTH
    assert {question.skill for question in questions} == set(step.skills)
    assert {question.drill for question in questions} == set(step.drills)
    for question in questions:
        if question.skill.kind in SOUND_KINDS:
            for syllable in (*question.answer, *(choice.said[0] for choice in question.choices)):
                assert known_by(step).issuperset(sounds_in(syllable))


def test_a_second_round_begins_with_the_skills_not_yet_met(stock):
    step = STEPS_BY_ID["nasal-endings"]
    track = Track({str(skill): RESTING for skill in step.skills[:10]})
    asked = {question.skill for question in Learner(stock, track, seed=1).step_round(step)}
    assert asked >= set(step.skills[10:])


@pytest.mark.parametrize("drill", Drill)
def test_every_skill_can_be_asked_in_each_drill_of_its_kind(stock, drill):
    learner = Learner(stock, Track(), seed=1)
    for skill in (skill for skill in SKILLS.values() if skill.kind in KINDS_OF[drill]):
        questions = learner.practice_round(drill, [skill])
        assert {(question.drill, question.skill) for question in questions} == {(drill, skill)}


def test_a_drill_refuses_skills_of_another_kind(stock):
    with pytest.raises(InputError, match="another drill"):
        Learner(stock, Track()).practice_round(Drill.TONE, [SKILLS["initial:b"]])


@pytest.mark.parametrize("drill", Drill)
@pytest.mark.parametrize("origin", Origin)
def test_real_and_made_up_syllables_come_as_asked(stock, drill, origin):
    questions = many(stock, lambda learner: learner.practice_round(drill), origin=origin, seeds=5)
    found = Counter(stock.origin(question.item.written[0]) for question in questions)
    assert found[origin] >= 0.95 * len(questions)


def test_minimal_pairs_differ_in_one_sound_and_favour_the_hardest(stock):
    questions = many(stock, lambda learner: learner.practice_round(Drill.PAIRS))
    assert {len(contrast(question)) for question in questions} == {2}
    hardest = {"initial:b", "initial:g", "ending:p", "ending:t", "ending:k", "ending:h"}
    assert sum(bool(contrast(question) & hardest) for question in questions) > len(questions) / 2


def test_neither_a_place_nor_the_lessons_own_sound_gives_a_pair_away(stock):
    skill = SKILLS["initial:b"]
    questions = many(stock, lambda learner: learner.practice_round(Drill.PAIRS, [skill]))
    assert 70 < sum(question.answer[0].initial == "b" for question in questions) < 130
    assert 70 < sum(question.answer == question.choices[0].said for question in questions) < 130


def test_practice_leans_toward_the_learners_own_confusion(stock):
    def share(track):
        questions = many(stock, lambda learner: learner.practice_round(Drill.PAIRS), track)
        return sum(contrast(each) == {"initial:s", "initial:h"} for each in questions) / 200

    assert share(Track()) < 0.02
    assert share(Track(confusions={"initial:s>initial:h": 3})) > 0.1


def test_a_review_asks_all_that_is_due_and_the_confusions(stock):
    cards = dict.fromkeys(SKILLS, RESTING) | {"final:ai": DUE, "sandhi:rising": DUE}
    track = Track(cards, confusions={"ending:t>ending:k": 2, "initial:>initial:ng": 1})
    for seed in range(1, 11):
        questions = Learner(stock, track, seed=seed).review_round(TODAY)
        assert len(questions) == ROUND_LENGTH
        assert {"final:ai", "sandhi:rising"} <= {str(question.skill) for question in questions}
        pairs = {contrast(each) for each in questions if each.drill is Drill.PAIRS}
        assert pairs >= {frozenset(key.split(">")) for key in track.confusions}


def test_a_review_can_be_made_of_any_one_card_and_any_confusion(stock):
    for name, skill in SKILLS.items():
        others = [key for key, sound in SOUNDS.items() if sound.kind is skill.kind]
        track = Track({name: DUE}, confusions={f"{name}>{other}": 1 for other in others[-4:]})
        questions = Learner(stock, track, seed=1).review_round(TODAY)
        assert skill in {question.skill for question in questions}


def test_a_review_with_nothing_learned_is_the_first_step(stock):
    questions = Learner(stock, Track(), seed=1).review_round(TODAY)
    assert {question.skill for question in questions} == set(STEPS[0].skills)
