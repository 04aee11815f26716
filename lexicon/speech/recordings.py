"""A sound file, at any rate and with any number of channels, as samples like the voice's own."""

import io
import math

import numpy as np
import soundfile

from lexicon.errors import InputError
from lexicon.speech.frames import SAMPLE_RATE, Floats

SAMPLE_RATES = range(4_000, 384_001)
MOST_CHANNELS = 8
RUMBLE_HERTZ = (35, 70)  # nothing passes below the first, and all above the second
TOP_ROLL_OFF_HERTZ = 300


def read_recording(data: bytes, longest_seconds: float) -> Floats:
    """Decode WAV, MP3, FLAC or Ogg to one channel at `SAMPLE_RATE`."""
    try:
        with soundfile.SoundFile(io.BytesIO(data)) as sound:
            rate = sound.samplerate
            if rate not in SAMPLE_RATES or sound.channels > MOST_CHANNELS:
                raise _unreadable()
            most = int(longest_seconds * rate)
            channels = sound.read(most + 1, "float32", always_2d=True)
    except soundfile.SoundFileError:
        raise _unreadable() from None
    if len(channels) > most:
        raise InputError(
            f"the recording is longer than the limit of {longest_seconds:g} seconds",
            f"錄音超過 {longest_seconds:g} 秒的上限",
        )
    if not len(channels):
        raise InputError("the recording is empty", "錄音是空的")
    channels = np.nan_to_num(channels, posinf=0, neginf=0)
    channels /= max(1.0, float(np.abs(channels).max()))
    # Mixing would add the hiss of an unused channel, or cancel two that are out of phase.
    return resample(channels[:, channels.std(axis=0).argmax()], rate)


def resample(samples: Floats, rate: int) -> Floats:
    """Bring samples to `SAMPLE_RATE`, without any offset or rumble.

    >>> len(resample(np.zeros(44_100, np.float32), 44_100))
    16000
    """
    # Whole seconds are a whole number of samples at both rates. The rest keeps the ends apart.
    seconds = math.ceil(len(samples) / rate + 0.1)
    spectrum = np.fft.rfft(samples - samples.mean(), seconds * rate)
    top = min(rate, SAMPLE_RATE) / 2
    corners = [*RUMBLE_HERTZ, top - TOP_ROLL_OFF_HERTZ, top]
    spectrum *= np.interp(np.arange(len(spectrum)) / seconds, corners, [0, 1, 1, 0])
    resampled = np.fft.irfft(spectrum, seconds * SAMPLE_RATE) * (SAMPLE_RATE / rate)
    return resampled[: math.ceil(len(samples) * SAMPLE_RATE / rate)].astype(np.float32)


def _unreadable() -> InputError:
    return InputError(
        "this is not sound that can be read: save it as WAV, MP3, FLAC or Ogg",
        "無法讀取這個聲音檔，請存成 WAV、MP3、FLAC 或 Ogg",
    )
