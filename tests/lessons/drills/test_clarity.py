from lexicon.lessons.drills import Drill, Learner, clarity, listening
from lexicon.lessons.drills.course import SKILLS
from lexicon.lessons.drills.progress import Track
from lexicon.lessons.drills.sounds import regular_syllables
from lexicon.phonology import parse


def test_a_difference_is_nothing_for_the_same_syllable_and_large_for_another_vowel():
    assert clarity.difference(parse("kak"), parse("kak")) == 0
    assert clarity.difference(parse("kak"), parse("kik")) > 2 * clarity.LEAST_DECIBELS


def test_the_voice_says_most_unreleased_endings_clearly():
    stops = [each for each in regular_syllables() if each.coda in clarity.UNRELEASED][::5]
    assert sum(map(clarity.is_clear, stops)) > 0.7 * len(stops)


def test_a_blurred_syllable_is_never_played_as_a_question_or_offered(stock, monkeypatch):
    monkeypatch.setattr(listening, "is_clear", lambda syllable: syllable.final != "ak")
    for drill in (Drill.PAIRS, Drill.CHOOSE, Drill.TYPE):
        for question in Learner(stock, Track(), seed=1).practice_round(drill, [SKILLS["ending:k"]]):
            heard = [question.answer, *(choice.said for choice in question.choices)]
            assert "ak" not in [said[0].final for said in heard]
