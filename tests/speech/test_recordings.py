import io

import numpy as np
import pytest
import soundfile

from lexicon.errors import InputError
from lexicon.speech.pitch_tracking import track_pitch
from lexicon.speech.recordings import read_recording, resample
from tests.sounds import vowel


def saved(samples, rate, kind="WAV"):
    data = io.BytesIO()
    soundfile.write(data, samples, rate, format=kind)
    return data.getvalue()


@pytest.mark.parametrize(
    ("kind", "rate"),
    [("WAV", 8000), ("WAV", 96000), ("MP3", 44100), ("FLAC", 22050), ("OGG", 48000)],
)
def test_any_format_and_rate_keeps_its_pitch_and_length(kind, rate):
    samples = read_recording(saved(vowel(200, rate=rate), rate, kind), 5)
    assert len(samples) == pytest.approx(8000, abs=2)
    assert track_pitch(samples)[25] == pytest.approx(200, rel=0.005)


@pytest.mark.parametrize("left", [0, -1])
def test_a_silent_or_inverted_channel_does_not_lose_the_voice(left):
    stereo = np.column_stack([left * vowel(), vowel()])
    assert read_recording(saved(stereo, 16000), 5).std() == pytest.approx(vowel().std(), rel=0.02)


def test_what_is_too_high_for_the_new_rate_is_removed_and_not_folded_down():
    whistle = np.float32(np.sin(2 * np.pi * 12000 * np.arange(48000) / 48000))
    assert resample(whistle, 48000)[1000:-1000].std() < 0.001


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"not sound", "WAV, MP3, FLAC or Ogg"),
        (saved(np.zeros(0), 16000), "empty"),
        (saved(np.zeros(16001), 8000), "limit of 2 seconds"),
    ],
    ids=["text", "empty", "long"],
)
def test_what_cannot_be_used_is_explained(data, message):
    with pytest.raises(InputError, match=message):
        read_recording(data, 2)
