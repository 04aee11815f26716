"""A recording with a new pitch curve, and all else as it was."""

import numpy as np

from lexicon.speech.frames import HOP, SAMPLE_RATE, Floats
from lexicon.speech.pitch_tracking import track_pitch, voiced_stretches
from lexicon.speech.psola.marks import place_marks
from lexicon.speech.psola.overlap import Pulses, add_periods

HERTZ_RANGE = (40.0, 1200.0)


def repitch(samples: Floats, target: np.ndarray, tracked: np.ndarray | None = None) -> Floats:
    """The same sound at the same length, with the pitch of `target`.

    `target` has a pitch in hertz for each frame of `track_pitch(samples)`, and 0 where the
    recording keeps its own. Pass that track as `tracked` if you have it. Unvoiced sound is copied.
    """
    tracked = track_pitch(samples) if tracked is None else tracked
    wanted = np.clip(np.where(target > 0, target, tracked), *HERTZ_RANGE)
    output = samples.astype(np.float32)
    for first, last in voiced_stretches(tracked):
        marks = place_marks(samples, tracked, first * HOP, min(last * HOP, len(samples)))
        if len(marks) < 3:
            continue
        places = np.arange(int(marks[0]), int(marks[-1]) + 1)
        hertz = np.interp(places, (np.arange(first, last) + 0.5) * HOP, wanted[first:last])
        cycles = np.append(0, np.cumsum(hertz[:-1])) / SAMPLE_RATE
        times = np.interp(np.arange(cycles[-1]), cycles, places)
        periods = SAMPLE_RATE / np.interp(times, places, hertz)
        _cut_out(output, marks)
        add_periods(output, samples, marks, Pulses(times, periods, times, np.ones(len(times))))
    return output


def _cut_out(samples: Floats, marks: np.ndarray) -> None:
    """Silence the marked periods, fading over one period at each end as the grains do."""
    corners = [2 * marks[0] - marks[1], marks[0], marks[-1], 2 * marks[-1] - marks[-2]]
    places = np.arange(max(0, int(corners[0])), min(len(samples), int(corners[-1]) + 1))
    samples[places] *= np.sin(np.interp(places, corners, [np.pi / 2, 0, 0, np.pi / 2])) ** 2
