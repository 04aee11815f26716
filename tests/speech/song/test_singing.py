import numpy as np
import pytest

from benchmarks.psola import beat_errors, cents_off, praat_hertz
from lexicon.speech import default_voice
from lexicon.speech.psola.voice import BuiltInVoice
from lexicon.speech.song import read_song, sing
from lexicon.speech.song.phrasing import plan_song

SCORE = "hué:G4:1 tshia:A4:0.5 _:C5:0.5 -:-:1 sam:G3:1 kok:E5:0.5 bi:C4:1 ai:F#4:2 png:C3:1"


def song_of(score):
    return read_song(score, reader=lambda text: [])


@pytest.mark.parametrize("voice", [default_voice, BuiltInVoice])
def test_vowels_land_on_the_beat_within_25_cents(voice):
    song = song_of(SCORE)
    samples = sing(song, voice())
    assert len(samples) == round(song.duration * 16000)
    assert np.concatenate(cents_off(samples, song)).max() < 25
    assert max(beat_errors(samples, song)) < 0.03
    assert np.abs(samples[int(1.4 * 16000) : int(1.6 * 16000)]).max() < 0.01  # the rest


def test_a_long_note_is_held_up_and_has_a_light_vibrato():
    samples = sing(song_of("tempo 60\nla:A4:4"), default_voice())
    loudness = samples[4000:60000].reshape(-1, 1600).std(axis=1)
    assert loudness.min() > 0.7 * loudness.max()
    cents = 1200 * np.log2(praat_hertz(samples)[100:300] / 440)
    assert 15 < np.ptp(cents) < 40
    assert np.abs(np.fft.rfft(cents - cents.mean())).argmax() == 11  # swings in two seconds


def test_a_held_vowel_glides_to_its_new_note_by_the_beat():
    hertz = plan_song(song_of("tempo 60\na:A3:1 _:A4:1")).hertz()
    assert (np.diff(hertz[102:111]) > 0).all()
    assert (hertz[102], hertz[110]) == pytest.approx((220, 440), rel=0.01)


def test_a_final_h_is_sung_only_at_the_end_of_a_phrase():
    inside, last = plan_song(song_of("beh:C4:1 tsia̍h:C4:1")).syllables
    assert (inside.phones[-1].name, last.phones[-1].name) == ("e", "-h")


def test_a_vowel_repeated_on_one_note_is_struck_again():
    first, second = plan_song(song_of("a:C4:1 a:C4:1")).syllables
    assert first.end < second.start == 0.7


@pytest.mark.parametrize("voice", [default_voice, BuiltInVoice])
def test_notes_too_short_for_all_their_sounds_are_still_sung(voice):
    song = song_of("tempo 600\n" + "kuaih:C4:0.5 tshiang:D4:0.5 " * 3)
    beats = sing(song, voice())[1600:-1600].reshape(6, -1)
    assert beats.std(axis=1).min() > 0.02
