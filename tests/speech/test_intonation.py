from itertools import combinations

import numpy as np
import pytest

from lexicon.phonology import Break, Rule, Spoken, Tone, parse
from lexicon.phonology.syllable import tones_for
from lexicon.speech import plan
from lexicon.speech.frames import to_semitones
from tests.speech.saying import SENTENCE, planned, semitones, spoken


def alone(text):
    return semitones(planned(text).syllables[-1])


def test_tones_have_their_textbook_shapes():
    high, falling, low, rising, mid = (alone(f"tong{number}") for number in "12357")
    assert high.min() > mid.max() + 2
    assert max(np.ptp(high), np.ptp(mid)) < 2
    assert falling[0] > high[0] > falling[-1] + 8
    assert low[0] > low[-1] + 4
    assert low.mean() < mid.mean() - 4
    assert rising[-1] > rising.min() + 5
    assert alone("tok8").mean() > alone("tok4").mean() + 3


def test_the_rare_tones_rise_in_their_own_registers():
    low, high = alone("tong6"), alone("tong9")
    assert low[-1] > low[0] + 2
    assert high[-1] > high[0] + 3
    assert (high > low + 2).all()


@pytest.mark.parametrize("letters", ["ta", "tat"])
@pytest.mark.parametrize(("before", "after"), [(0, 0), (0, 1), (5, 5), (9, 0)])
def test_no_two_full_tones_sound_alike_anywhere(letters, before, after):
    base = parse(letters)
    filler = Spoken(parse("sa7"), parse("sa7"), Rule.AS_TYPED, Break.WORD)
    contours = {}
    for tone in set(tones_for(base.coda)) - {Tone.NEUTRAL}:
        item = Spoken(base, base.with_tone(tone), Rule.AS_TYPED, Break.WORD)
        contours[tone] = semitones(
            plan([filler] * before + [item] + [filler] * after).syllables[before]
        )
    for one, other in combinations(contours, 2):
        assert np.abs(contours[one] - contours[other]).max() > 1.5, (one, other)


def test_spreading_and_low_neutrals_differ():
    high, mid, low = (alone(word).mean() for word in ("kim1--e5", "ang5--e5", "kim1--lai5"))
    assert high > mid + 2 > low + 5


def test_pitch_falls_gradually_along_a_sentence():
    levels = [semitones(s).mean() for s in planned(" ".join(["sa2"] * 16)).syllables]
    assert levels[1] > levels[7] > levels[13] > levels[1] - 5


def test_joins_are_smooth():
    sentence = plan(spoken(SENTENCE), 1.2)
    speech = slice(sentence.syllables[0].first_frame, sentence.syllables[-1].end_frame)
    assert np.abs(np.diff(to_semitones(sentence.hertz()[speech]))).max() < 3


def test_rate_leaves_pitch_where_it_was():
    slow, fast = (planned(SENTENCE, rate).syllables for rate in (0.5, 2))
    shifts = [semitones(a).mean() - semitones(b).mean() for a, b in zip(slow, fast, strict=True)]
    assert abs(np.mean(shifts)) < 0.3
