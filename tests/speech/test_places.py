from lexicon.phonology import Tone
from lexicon.speech.places import Ending, find_places
from tests.speech.saying import spoken


def test_each_syllable_knows_what_it_ends():
    places = find_places(spoken("a1-ma2 # lai5, tsin1 ho2."))
    assert [place.ends for place in places] == [
        Ending.NOTHING,
        Ending.GROUP,
        Ending.CLAUSE,
        Ending.NOTHING,
        Ending.SENTENCE,
    ]
    assert [place.clause for place in places] == [0, 0, 0, 1, 1]
    assert places[2].tone_after is places[3].tone_before is None


def test_a_spreading_neutral_takes_the_level_before_it():
    tones = [find_places(spoken(word))[-1].tone for word in ("kim1--e5", "ang5--e5", "gua2--e5")]
    assert tones == [Tone.HIGH_LEVEL, Tone.MID_LEVEL, Tone.NEUTRAL]


def test_no_pause_comes_before_a_neutral_syllable():
    assert not any(place.may_pause for place in find_places(spoken("kiann5--tshut4-khi3")))
