"""Samples to WAV, MP3 or Ogg. The same samples always give the same bytes."""

import io
import struct
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

import numpy as np
import soundfile

from lexicon.errors import InputError
from lexicon.files import replacing
from lexicon.speech.frames import SAMPLE_RATE, Floats

_SETTINGS: dict[str, dict[str, str | float]] = {
    "mp3": {"format": "MP3", "bitrate_mode": "CONSTANT", "compression_level": 0.62},
    "wav": {"format": "WAV", "subtype": "PCM_16"},
    "ogg": {"format": "OGG", "subtype": "VORBIS", "compression_level": 0.4},
}
AUDIO_FORMATS = tuple(_SETTINGS)
# libsndfile puts a whole write on the stack when it encodes Vorbis, and a long one crashes it.
_WRITE_SAMPLES = 1 << 15
_OGG_HEADER_SIZE = 27
_OGG_SERIAL = b"siaN"
_MIRRORED_BYTES = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def encode(samples: Floats, audio_format: str) -> bytes:
    """
    >>> encode(np.zeros(160, np.float32), "wav")[:4]
    b'RIFF'
    """
    _check(audio_format)
    buffer = io.BytesIO()
    _write(buffer, [samples], audio_format)
    return buffer.getvalue()


def write_audio(path: Path, pieces: Iterable[Floats], audio_format: str) -> None:
    """Write pieces of sound one after another, holding one at a time.

    If anything fails on the way, a file already at `path` stays as it was.
    """
    _check(audio_format)
    with replacing(path) as scratch, scratch.open("w+b") as file:
        _write(file, pieces, audio_format)


def _check(audio_format: str) -> None:
    if audio_format not in _SETTINGS:
        raise InputError(
            f"There is no audio format {audio_format!r}. Use {', '.join(AUDIO_FORMATS)}.",
            f"沒有「{audio_format}」這種聲音格式，請用 {'、'.join(AUDIO_FORMATS)}。",
        )


def _write(file: BinaryIO, pieces: Iterable[Floats], audio_format: str) -> None:
    with soundfile.SoundFile(file, "w", SAMPLE_RATE, 1, **_SETTINGS[audio_format]) as sound:
        for piece in pieces:
            for start in range(0, len(piece), _WRITE_SAMPLES):
                sound.write(np.clip(piece[start : start + _WRITE_SAMPLES], -1, 1))
    if audio_format == "ogg":
        _fix_ogg_serial(file)


def _fix_ogg_serial(file: BinaryIO) -> None:
    """Replace the random stream number that the encoder stamps on every page."""
    file.seek(0)
    while header := bytearray(file.read(_OGG_HEADER_SIZE)):
        segment_sizes = file.read(header[-1])
        rest = segment_sizes + file.read(sum(segment_sizes))
        header[14:18] = _OGG_SERIAL
        header[22:26] = bytes(4)
        header[22:26] = _ogg_checksum(bytes(header) + rest)
        file.seek(-len(header) - len(rest), io.SEEK_CUR)
        file.write(header + rest)


def _ogg_checksum(page: bytes) -> bytes:
    """Ogg's CRC is zlib's with the bits in the other order, and no inversion at either end."""
    mirrored = zlib.crc32(page.translate(_MIRRORED_BYTES), 0xFFFFFFFF) ^ 0xFFFFFFFF
    return struct.pack(">I", mirrored).translate(_MIRRORED_BYTES)
