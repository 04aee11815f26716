import numpy as np
import pytest

from lexicon.speech import default_voice
from lexicon.speech.song import read_song, sing
from lexicon.speech.song.accompaniment import accompany
from lexicon.speech.song.harmony import find_chords, find_tonic
from lexicon.speech.song.pitches import NAMES, hertz_of


def song_of(notes, key=0):
    score = " ".join(f"la:{note}:1" for note in notes.split())
    return read_song(score, reader=lambda text: [], key=key)


TUNE = "C4 C4 G4 G4 A4 A4 G4 G4 F4 F4 E4 E4 D4 D4 C4 C4"


@pytest.mark.parametrize("key", [-5, 0, 3])
def test_the_key_is_found_from_the_notes(key):
    assert find_tonic(song_of(TUNE, key)) == key % 12


def test_chords_follow_the_tune_and_end_at_home():
    assert "".join(NAMES[chord.tones[0]] for chord in find_chords(song_of(TUNE))) == "CCFCFCGC"
    assert find_chords(song_of("E4 G4 D4 C4 E4 C4 B3 A3"))[-1].tones == (9, 0, 4)


def test_the_bass_plays_the_root_from_the_first_beat():
    samples = accompany(song_of(TUNE, 2))[:17600]
    assert not samples[:1600].any()
    assert np.abs(np.fft.rfft(samples[1600:])).argmax() == pytest.approx(hertz_of(50), abs=1)


def test_it_fills_a_rest_and_stays_under_the_voice():
    song = read_song("la:C4:2 -:-:2 la:E4:2", reader=lambda text: [])
    plain, accompanied = (sing(song, default_voice(), flag) for flag in (False, True))
    rest, note = slice(24000, 36000), slice(4000, 18000)
    assert len(plain) == len(accompanied)
    assert 20 * plain[rest].std() < accompanied[rest].std() < 0.5 * accompanied[note].std()
    assert np.abs(accompanied).max() < 1
