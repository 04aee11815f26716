import io

import numpy as np
import pytest
import soundfile

from lexicon.errors import InputError
from lexicon.speech import AUDIO_FORMATS, SAMPLE_RATE, encode, write_audio
from tests.speech.saying import rms

TONE = 0.3 * np.sin(np.arange(3 * SAMPLE_RATE, dtype=np.float32) / 5)


@pytest.mark.parametrize("audio_format", AUDIO_FORMATS)
def test_the_bytes_repeat_and_decode_to_the_same_sound_on_time(audio_format):
    data = encode(TONE, audio_format)
    samples, rate = soundfile.read(io.BytesIO(data))
    assert data == encode(TONE, audio_format)
    assert (rate, len(samples)) == (SAMPLE_RATE, len(TONE))
    assert rms(samples - TONE) < 0.02


@pytest.mark.parametrize("audio_format", AUDIO_FORMATS)
def test_pieces_are_written_as_one_sound(tmp_path, audio_format):
    write_audio(tmp_path / "out", iter([TONE, TONE[:100], TONE]), audio_format)
    assert soundfile.info(tmp_path / "out").frames == 2 * len(TONE) + 100


def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path):
    def pieces():
        yield TONE
        raise InputError("stop")

    path = tmp_path / "out.wav"
    path.write_bytes(b"old")
    with pytest.raises(InputError):
        write_audio(path, pieces(), "wav")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_an_unknown_format_is_named():
    with pytest.raises(InputError, match="flac"):
        encode(TONE, "flac")
