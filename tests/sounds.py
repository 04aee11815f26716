"""Made-up recordings whose pitch and formants are known, and MIDI files to sing."""

import io

import mido
import numpy as np

RATE = 16_000
FORMANTS = (750, 1300, 2800)
TICKS = 480


def vowel(hertz=200.0, seconds=0.5, rate=RATE, formants=FORMANTS):
    """Harmonics through resonances. `hertz` is one pitch, or a start and an end."""
    pitch = np.geomspace(*np.broadcast_to(hertz, 2), int(seconds * rate))
    phase = 2 * np.pi * np.cumsum(pitch) / rate
    samples = np.zeros(len(pitch))
    for harmonic in range(1, int(min(5000, rate / 2) / pitch.max())):
        s = 1j * harmonic * pitch
        response = np.prod([f * f / (s * s + 120 * s + f * f) for f in formants], axis=0)
        samples += np.real(response * np.exp(1j * harmonic * phase)) / harmonic**0.5
    steps = np.arange(len(pitch))
    fade = np.minimum(1, np.minimum(steps, steps[::-1]) / (0.01 * rate))
    return np.float32(0.4 * samples * fade / np.abs(samples).max())


def hiss(seconds, rate=RATE, loudness=0.03):
    noise = np.random.default_rng(0).normal(size=int(seconds * rate) + 1)
    return np.float32(loudness * np.diff(noise))


def in_a_room(*pieces, rate=RATE):
    """The pieces one after another, with faint noise before, under and after them."""
    samples = np.pad(np.concatenate(pieces), int(0.4 * rate))
    return samples + np.float32(np.random.default_rng(1).normal(0, 0.0005, len(samples)))


def track(notes=(), words=(), name="", channel=0, tempos=(), kind="lyrics"):
    """Notes are (beat, beats, pitch), words (beat, bytes) and tempos (beat, beats a minute)."""
    events = [(0, mido.MetaMessage("track_name", name=name))]
    events += [(at, mido.MetaMessage("set_tempo", tempo=mido.bpm2tempo(n))) for at, n in tempos]
    events += [(at, mido.MetaMessage(kind, text=text.decode("latin-1"))) for at, text in words]
    for at, beats, pitch in notes:
        events.append((at, mido.Message("note_on", note=pitch, channel=channel)))
        events.append((at + beats, mido.Message("note_off", note=pitch, channel=channel)))
    messages, reached = mido.MidiTrack(), 0
    for at, message in sorted(events, key=lambda event: event[0]):
        messages.append(message.copy(time=round(at * TICKS) - reached))
        reached = round(at * TICKS)
    return messages


def midi_file(*tracks):
    data = io.BytesIO()
    mido.MidiFile(ticks_per_beat=TICKS, tracks=list(tracks)).save(file=data)
    return data.getvalue()


def tune(*pitches, start=0):
    """One beat for each pitch."""
    return [(start + beat, 1, pitch) for beat, pitch in enumerate(pitches)]
