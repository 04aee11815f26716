import random
import subprocess
import sys
import tracemalloc

import numpy as np
import parselmouth
import pytest

from lexicon.phonology import Rule, Spoken
from lexicon.phonology.syllable import legal_syllables
from lexicon.speech import SAMPLE_RATE, default_voice, plan
from lexicon.speech.frames import HOP
from lexicon.speech.phones import CLOSURE_OF
from tests.speech.saying import SENTENCE, phone_samples, planned, rms, said, spoken


def sound(samples):
    return parselmouth.Sound(samples.astype(float), SAMPLE_RATE)


def formants(text, vowel):
    samples = phone_samples(text, vowel)
    track = sound(samples).to_formant_burg()
    times = np.linspace(0.3, 0.6, 7) * len(samples) / SAMPLE_RATE
    return [np.median([track.get_value_at_time(number, t) for t in times]) for number in (1, 2)]


def share_above(samples, hertz):
    power = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), SAMPLE_RATE)) ** 2
    return power[hertz:].sum() / power.sum()


def test_any_syllable_in_any_tone_is_clean_and_evenly_loud():
    chance = random.Random(0)
    levels = []
    for syllable in chance.sample(list(legal_syllables()), 150):
        timing = plan([Spoken(syllable, syllable, Rule.AS_TYPED)], chance.choice([0.5, 1, 2]))
        samples = default_voice().render(timing)
        assert (samples.dtype, len(samples)) == (np.float32, timing.frames * HOP)
        assert np.abs(samples).max() < 0.96, syllable
        assert max(np.abs(samples[:HOP]).max(), np.abs(samples[-HOP:]).max()) < 1e-3, syllable
        levels.append(np.sqrt(np.square(samples).reshape(-1, HOP).mean(axis=1).max()))
    assert 20 * np.log10(np.percentile(levels, 95) / np.percentile(levels, 5)) < 5


@pytest.mark.parametrize("text", ["tong5", "be2", SENTENCE])
def test_the_drawn_curve_is_the_pitch_that_is_heard(text):
    track = sound(said(text)).to_pitch(0.005, 100, 500)
    points = [point for s in planned(text).syllables for point in s.pitch_curve()[1:-1]]
    errors = [abs(track.get_value_at_time(seconds) / hertz - 1) for seconds, hertz in points]
    assert np.mean(np.array(errors) < 0.03) > 0.9


def test_a_pause_is_silence():
    first, second = planned("ho2, lai5").syllables
    pause = said("ho2, lai5")[(first.end_frame + 10) * HOP : (second.first_frame - 10) * HOP]
    assert np.abs(pause).max() < 1 / 32768


def test_vowels_lie_where_they_should_and_dialect_vowels_between():
    i, e, a, oo, u, ee, ir = (formants(f"h{v}7", v) for v in ("i", "e", "a", "oo", "u", "ee", "ir"))
    assert i[0] < e[0] < ee[0] < a[0]
    assert u[0] < oo[0] < a[0]
    assert max(u[1], oo[1]) < a[1] < ee[1] < e[1]
    assert u[1] + 200 < ir[1] < i[1] - 200


def test_h_is_voiceless_between_vowels_and_b_is_voiced():
    assert sound(phone_samples("a1-ha1", "h")).to_pitch(0.01, 150).count_voiced_frames() <= 1
    assert sound(phone_samples("a1-ba1", "b")).to_pitch(0.01, 150).count_voiced_frames() >= 4


def test_b_is_a_stop_and_m_a_hum():
    assert rms(phone_samples("a1-bi1", "b")[2 * HOP :]) < rms(phone_samples("a1-mi1", "m"))


def test_a_closure_is_quiet_and_s_hisses():
    assert rms(phone_samples("a1-ta1", "(t)")[-3 * HOP : -HOP]) < 0.1 * rms(said("a1-ta1"))
    assert share_above(phone_samples("sa1", "s"), 3500) > 0.7


@pytest.mark.parametrize("initial", ["p", "th", "k", "ts", "tsh"])
def test_a_release_is_sudden_but_no_click(initial):
    word = f"a1-{initial}a1"
    opening = np.abs(phone_samples(word, initial)[: HOP // 4]).max()
    assert opening > 5 * rms(phone_samples(word, CLOSURE_OF[initial])[-3 * HOP : -HOP])
    assert opening < 0.5 * np.abs(said(word)).max()


def test_another_process_gives_the_same_samples_without_training_libraries():
    script = (
        "import sys; from tests.speech.saying import said; "
        "sys.stdout.buffer.write(said('tai5-gi2').tobytes()); "
        "assert not {'torch', 'scipy', 'pyworld', 'parselmouth'} & set(sys.modules)"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert output == said("tai5-gi2").tobytes()


def test_a_long_text_needs_little_more_memory_than_its_samples():
    timing = plan(spoken(SENTENCE) * 15)
    default_voice()
    tracemalloc.start()
    size = default_voice().render(timing).nbytes
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4 * size + 10e6
