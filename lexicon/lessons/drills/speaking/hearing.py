"""The pitch of the speech in a recording, without the room's noises and the tracker's slips."""

import numpy as np

from lexicon.errors import InputError
from lexicon.speech.frames import HOP, Floats, to_semitones
from lexicon.speech.pitch_tracking import track_pitch, voiced_stretches

SHORTEST_FRAMES = 4
QUIETEST_LEVEL = 1e-3
# Frames this far below the loudest are breath, creak or echo, whose pitch means nothing.
QUIET_DECIBELS = 26
# No voice moves this far from one frame to the next: the tracker has changed octave.
JUMP_SEMITONES = 5
# Voice that is further than this from the rest is a cough, or somebody else.
LONGEST_GAP_FRAMES = 45


def speech_pitch(samples: Floats, tracked: Floats | None = None) -> np.ndarray:
    """Semitones for each 10 ms frame, and NaN where nobody speaks."""
    hertz = track_pitch(samples) if tracked is None else tracked
    level = frame_levels(samples)
    loudest = level[hertz > 0].max(initial=0)
    is_heard = (hertz > 0) & (level > max(QUIETEST_LEVEL, loudest * 10 ** (-QUIET_DECIBELS / 20)))
    semitones = np.full(len(hertz), np.nan)
    for start, end in voiced_stretches(is_heard):
        if end - start >= SHORTEST_FRAMES:
            semitones[start:end] = _in_one_octave(to_semitones(hertz[start:end]), level[start:end])
    if np.isnan(semitones).all():
        raise InputError(
            "no voice was heard: come closer to the microphone, and say it aloud",
            "沒有聽到聲音，請靠近麥克風，出聲再唸一次",
        )
    return semitones


def one_utterance(semitones: np.ndarray, level: np.ndarray) -> np.ndarray:
    """Only the run of speech with the most sound in it."""
    runs: list[list[int]] = []
    for start, end in voiced_stretches(~np.isnan(semitones)):
        if runs and start - runs[-1][1] <= LONGEST_GAP_FRAMES:
            runs[-1][1] = end
        else:
            runs.append([start, end])
    start, end = max(runs, key=lambda run: level[run[0] : run[1]].sum())
    kept = np.full(len(semitones), np.nan)
    kept[start:end] = semitones[start:end]
    return kept


def one_syllable(semitones: np.ndarray, level: np.ndarray) -> np.ndarray:
    """Within a syllable, voice that resumes an octave away after a break is creak."""
    stretches = voiced_stretches(~np.isnan(semitones))
    if len(stretches) < 2:
        return semitones
    start, end = max(stretches, key=lambda stretch: level[stretch[0] : stretch[1]].sum())
    kept = semitones.copy()
    for first, last in stretches:
        if first >= end:
            gap, leap = first - end, semitones[first] - semitones[end - 1]
        else:
            gap, leap = start - last, semitones[last - 1] - semitones[start]
        if first != start and abs(leap) > min(JUMP_SEMITONES + gap / 4, 10):
            kept[first:last] = np.nan
    return kept


def frame_levels(samples: Floats) -> np.ndarray:
    """The RMS of each frame, over two frames so that it does not follow a low voice's pulses."""
    power = (np.pad(samples, (0, -len(samples) % HOP)) ** 2).reshape(-1, HOP).mean(axis=1)
    return np.sqrt(np.convolve(power, [0.25, 0.5, 0.25])[1:-1])


def _in_one_octave(semitones: np.ndarray, level: np.ndarray) -> np.ndarray:
    """Undo jumps of an octave, trusting the octave that most of the sound is in."""
    steps = np.diff(semitones, prepend=semitones[0])
    octaves = np.cumsum(np.where(np.abs(steps) > JUMP_SEMITONES, np.round(steps / 12), 0))
    main = max(np.unique(octaves), key=lambda octave: level[octaves == octave].sum())
    return semitones - 12 * (octaves - main)
