import numpy as np

from lexicon.speech import Phone
from lexicon.speech.context import MEASURE_COUNT, Manner, describe
from lexicon.speech.phones import PHONE_IDS


def context_of(*phones, hertz=220):
    frames = sum(phone.frames for phone in phones)
    return describe(phones, np.full(frames, hertz), np.ones(frames, bool), Manner(0, 0))


def test_a_frame_sees_two_phones_each_way_but_not_across_a_pause():
    context = context_of(Phone("i", 1), Phone("pause", 1), Phone("s", 1), Phone("a", 1))
    assert context.measures.shape == (4, MEASURE_COUNT)
    expected = [PHONE_IDS[name] for name in ("pause", "pause", "s", "a", "pause")]
    assert context.phones[2].tolist() == expected


def test_a_long_high_note_is_described_within_the_speakers_range():
    assert np.abs(context_of(Phone("a", 900), hertz=1000).measures).max() < 3.5
