import numpy as np

from lexicon.lessons.drills.speaking.hearing import one_syllable, one_utterance, speech_pitch

GAP = [np.nan]


def test_a_slip_of_an_octave_is_undone():
    tracked = np.array([220.0] * 20 + [110.0] * 5 + [220.0] * 20)
    assert not speech_pitch(np.full(45 * 160, 0.1, "f4"), tracked).any()


def test_a_distant_cough_is_left_out():
    semitones = np.array([9.0] * 6 + GAP * 60 + [1.0] * 30 + GAP * 10 + [2.0] * 20)
    assert set(one_utterance(semitones, np.ones(126))[66:]) >= {1, 2}
    assert np.isnan(one_utterance(semitones, np.ones(126))[:66]).all()


def test_creak_is_left_out_but_the_rise_after_a_break_is_kept():
    creaky = one_syllable(np.array([0.0] * 30 + GAP * 3 + [-12.0] * 8), np.ones(41))
    rising = one_syllable(np.array([-3.0] * 30 + GAP * 12 + [3.0] * 8), np.ones(50))
    assert np.isnan(creaky[-1]) and rising[-1] == 3
