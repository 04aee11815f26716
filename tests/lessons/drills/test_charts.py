from lexicon.lessons.drills import Notation, charts
from lexicon.lessons.drills.course import SKILLS
from lexicon.lessons.drills.skills import SOUND_KINDS, Kind, sandhi_in, sounds_in, spellings_in
from lexicon.phonology import Accent, Tone
from lexicon.phonology.syllable import FINALS, INITIALS


def test_the_charts_hold_every_initial_and_final_once():
    initials = [cell for row in charts.INITIAL_ROWS.values() for cell in row if cell is not None]
    assert sorted(initials) == sorted(INITIALS)
    assert sorted(final for group in charts.final_groups() for final in group.finals) == sorted(
        FINALS
    )


def test_each_of_the_nine_tones_is_heard_in_its_word():
    assert sorted(map(Notation.FORPA.number, charts.NINE_TONES)) == list(range(1, 10))
    for tone in charts.NINE_TONES:
        assert {charts.tone_word(tone).said(accent)[0].tone for accent in Accent} == {tone}


def test_every_example_shows_its_skill(stock):
    for skill in SKILLS.values():
        examples = charts.examples(skill, stock)
        assert examples
        for item in examples:
            if skill.kind in SOUND_KINDS:
                assert skill in sounds_in(item.written[0])
            elif skill.kind is Kind.SPELLING:
                assert skill in spellings_in(item.written[0])
            elif skill.kind is Kind.SANDHI:
                assert skill == sandhi_in(item.spoken(Accent.SOUTH)[0])


def test_the_builder_offers_the_tones_that_a_final_can_carry():
    assert [each.tone for each in charts.built("k", "ah")] == [Tone.HIGH_STOP, Tone.MID_STOP]
    assert Tone.LOW_STOP in [each.tone for each in charts.built("k", "ak")]
    assert charts.built("m", "inn") == []
