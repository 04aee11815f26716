"""Recordings that are quiet but for one loud stretch, made quickly even when they are long."""

import io
import struct

import numpy as np
import soundfile

RATE = 8000
HERTZ = 440
MP3_FRAME_SECONDS = 576 / RATE
AAC_FRAME_SAMPLES = 1024


def tone(seconds, rate=RATE):
    return 0.5 * np.sin(2 * np.pi * HERTZ * np.arange(seconds * rate) / rate)


def hiss(seconds, rate=RATE):
    return np.random.default_rng(0).normal(0, 0.003, seconds * rate)


def write_sound(path, samples, rate=RATE, **options):
    with soundfile.SoundFile(path, "w", rate, samples.ndim, **options) as file:
        for start in range(0, len(samples), rate):
            file.write(samples[start : start + rate])
    return path


def hour_of_wav(path):
    """Returns when the tone starts. It lasts four seconds."""
    quiet = hiss(4)
    with soundfile.SoundFile(path, "w", RATE, 1, "PCM_16") as file:
        for second in range(0, 3600, 4):
            file.write(tone(4) if second == 3000 else quiet)
    return 3000


def hour_of_mp3(path):
    """Hiss takes more bits than silence, so a place cannot be found by its share of the bytes."""
    parts = [_mp3(hiss(60))] * 20 + [_mp3(np.zeros(60 * RATE))] * 40
    parts.insert(50, _mp3(tone(4)))
    path.write_bytes(b"ID3\4\0\0\0\0\0\x10" + bytes(16) + b"".join(parts))
    frames = (struct.unpack_from(">I", part, part.index(b"Xing") + 8)[0] + 1 for part in parts[:50])
    return sum(frames) * MP3_FRAME_SECONDS


def _mp3(samples):
    file = io.BytesIO()
    soundfile.write(file, samples, RATE, format="MP3", bitrate_mode="VARIABLE")
    return file.getvalue()


def hour_of_m4a(path):
    """With no AAC encoder to hand, the loud frames are noise, which needs no spectrum."""
    frame_at = [second * RATE // AAC_FRAME_SAMPLES for second in (3000, 3004, 3600)]
    frames = [
        _aac_noise(150 if frame_at[0] <= at < frame_at[1] else 100) for at in range(frame_at[2])
    ]
    samples = len(frames) * AAC_FRAME_SAMPLES
    head = _box(b"ftyp", b"M4A ", 0)
    config = b"\3\x16\0\1\0" + b"\4\x11\x40\x15" + bytes(11) + b"\5\2\x15\x88"
    entry = _box(b"mp4a", 0, 1, 0, 0, 0x10010, 0, RATE << 16, _box(b"esds", 0, config))
    tables = _box(
        b"stbl",
        _box(b"stsd", 0, 1, entry),
        _box(b"stts", 0, 1, len(frames), AAC_FRAME_SAMPLES),
        _box(b"stsc", 0, 1, 1, len(frames), 1),
        _box(b"stsz", 0, 0, len(frames), *map(len, frames)),
        _box(b"stco", 0, 1, len(head) + 8),
    )
    media = _box(
        b"mdia",
        _box(b"mdhd", 0, 0, 0, RATE, samples, 0),
        _box(b"hdlr", 0, 0, b"soun", bytes(13)),
        _box(b"minf", tables),
    )
    track = _box(b"trak", _box(b"tkhd", 1, 0, 0, 1, 0, samples, bytes(60)), media)
    movie = _box(b"moov", _box(b"mvhd", 0, 0, 0, RATE, samples, bytes(80)), track)
    path.write_bytes(head + _box(b"mdat", *frames) + movie)
    return 3000


def _aac_noise(gain, bands=20):
    """One channel and one long window, in which every band is noise (codebook 13) of one gain."""
    bits = f"0000000{gain:08b}0000{bands:06b}0{13:04b}{bands:05b}{256:09b}{'0' * (bands - 1)}000111"
    return int(bits.ljust(72, "0"), 2).to_bytes(9)


def _box(name, *parts):
    body = b"".join(part.to_bytes(4) if isinstance(part, int) else part for part in parts)
    return (len(body) + 8).to_bytes(4) + name + body
