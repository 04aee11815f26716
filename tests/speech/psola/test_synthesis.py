import numpy as np
import pytest

from benchmarks.psola import end_error, pitch_errors, praat_formants, praat_hertz
from lexicon.phonology import parse
from lexicon.speech import Phone, Plan, PlannedSyllable
from lexicon.speech.psola.synthesis import synthesize
from lexicon.speech.psola.units import find_unit
from tests.sounds import FORMANTS, hiss, in_a_room, vowel

PAUSE = 10


def made(letters, phones, hertz, *recording):
    frames = sum(length for _, length in phones)
    curve = np.geomspace(*np.broadcast_to(hertz, 2), frames)
    planned = PlannedSyllable(parse(letters), PAUSE, tuple(Phone(*each) for each in phones), curve)
    plan = Plan((planned,), frames + 2 * PAUSE)
    unit = find_unit(in_a_room(*recording), planned.syllable)
    return synthesize(plan, lambda syllable: unit), plan


@pytest.mark.parametrize("frames", [15, 50, 120])
@pytest.mark.parametrize("hertz", [130, 330, (320, 160), (150, 260)])
def test_pitch_is_within_3_percent_and_length_within_10_ms(hertz, frames):
    samples, plan = made("a", [("a", frames)], hertz, vowel((220, 180)))
    assert pitch_errors(samples, plan).max() < 0.03
    assert abs(end_error(samples, plan)) < 0.01


@pytest.mark.parametrize("hertz", [105, 130, 190])
def test_formants_stay_where_they_were(hertz):
    samples, _ = made("a", [("a", 30)], hertz, vowel(140, formants=(*FORMANTS, 3800, 4600)))
    assert praat_formants(samples, 0.15, 0.35) == pytest.approx(FORMANTS[:2], rel=0.05)


def test_loudness_does_not_depend_on_pitch():
    low, high = (made("a", [("a", 30)], hertz, vowel())[0] for hertz in (120, 350))
    assert low.std() == pytest.approx(high.std(), rel=0.1)


@pytest.mark.parametrize("frames", [6, 20])
def test_an_unvoiced_initial_changes_in_length_only(frames):
    phones = [("s", frames), ("a", 20)]
    low, high = (made("sa", phones, hertz, hiss(0.12), vowel())[0] for hertz in (150, 300))
    initial = slice(PAUSE * 160, (PAUSE + frames - 1) * 160)
    assert low[initial] == pytest.approx(high[initial], abs=1e-3)
    assert low[initial].reshape(-1, 160).std(axis=1).min() > 0.01
    assert np.isnan(praat_hertz(low)[: PAUSE + frames - 2]).all()


def test_a_voiced_initial_changes_in_pitch_too():
    hum = 0.3 * vowel(seconds=0.12, formants=(250, 300))
    samples, _ = made("ma", [("m", 10), ("ann", 20)], 280, hum, vowel())
    assert praat_hertz(samples)[PAUSE + 3 : PAUSE + 7] == pytest.approx(280, rel=0.03)


def test_pauses_and_closures_are_zeros():
    phones = [("(k)", 5), ("k", 2), ("a", 12), ("-k", 6)]
    samples, _ = made("kak", phones, 250, hiss(0.02), vowel(seconds=0.2))
    assert not samples[: (PAUSE + 5) * 160].any()
    assert not samples[(PAUSE + 21) * 160 :].any()
