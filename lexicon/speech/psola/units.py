"""A unit: one syllable's waveform with its pitch marks, from which every tone is made."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from lexicon.errors import InputError
from lexicon.phonology import Syllable
from lexicon.speech.frames import HOP, SAMPLE_RATE, Floats
from lexicon.speech.loudness import SPEECH_LEVEL
from lexicon.speech.phones import KINDS, Kind
from lexicon.speech.pitch_tracking import track_pitch, voiced_stretches
from lexicon.speech.psola.marks import place_marks

FEWEST_PERIODS = 5
# In frames of 10 ms.
LONGEST_DROPOUT = 5  # a gap in the voice that is still part of the syllable
LONGEST_CREAK = 20  # the same, for a gap that is not silent
LONGEST_INITIAL = {Kind.BURST: 5, Kind.FRICTION: 30, Kind.VOICED_INITIAL: 6}
# As shares of the power of the syllable's loudest frame.
FADED = 0.004
AUDIBLE = 0.0002
ANOTHER_SYLLABLE = 0.4  # of the syllable's whole energy
LARGEST_LEAP = 0.35  # octaves between two frames
STEP = 32  # the onset is found to 2 ms


@dataclass(frozen=True, eq=False)
class Unit:
    """Before the first mark is the unvoiced initial, if any. From there on all is voiced."""

    samples: Floats
    marks: np.ndarray
    rhyme_start: float  # later than the first mark only after a voiced initial

    @property
    def hertz(self) -> float:
        return float(SAMPLE_RATE / np.median(np.diff(self.marks)))


def unit_of(samples: Floats, marks: np.ndarray, start: int, rhyme_start: float) -> Unit:
    """Cut a unit out of longer sound, and bring it to the common loudness."""
    end = int(2 * marks[-1] - marks[-2]) + 1
    power = frame_power(samples[int(marks[0]) : end])
    gain = SPEECH_LEVEL / np.sqrt(power[power >= power.max() / 10].mean())
    return Unit(samples[start:end] * np.float32(gain), marks - start, rhyme_start - start)


def find_unit(samples: Floats, syllable: Syllable) -> Unit:
    """Find the syllable in a recording that has silence or room noise around it."""
    hertz = track_pitch(samples)
    first, last = _voiced_span(hertz, frame_power(samples))
    start, end = first * HOP, min(last * HOP, len(samples))
    kind = KINDS.get(syllable.initial)
    onset = _onset(samples, start, end, LONGEST_INITIAL[kind] if kind else 0)
    if kind is Kind.VOICED_INITIAL:
        start = onset  # j, and a weak b or g, are too noisy for the tracker
    elif kind:
        onset = max(0, min(onset, start - HOP))
    marks = place_marks(samples, hertz, start, end)
    if len(marks) < FEWEST_PERIODS:
        raise _no_voice()
    if kind is Kind.VOICED_INITIAL:
        return unit_of(samples, marks, onset, _release(samples, marks))
    return unit_of(samples, marks, onset, marks[0])


def frame_power(samples: Floats, size: int = HOP) -> np.ndarray:
    return np.mean(np.pad(samples, (0, -len(samples) % size)).reshape(-1, size) ** 2, axis=1)


def _voiced_span(hertz: np.ndarray, power: np.ndarray) -> tuple[int, int]:
    """The frames of the loudest stretch of voice, without the faint ends that echo adds."""
    faded = power <= FADED * np.max(power * (hertz > 0))
    spans: list[tuple[int, int]] = []
    for first, last in voiced_stretches(hertz * ~faded):
        if spans:
            gap = faded[spans[-1][1] : first]
            if len(gap) <= (LONGEST_DROPOUT if gap.any() else LONGEST_CREAK):
                first = spans.pop()[0]
        spans.append((first, last))
    if not spans:
        raise _no_voice()
    energies = np.array([power[first:last].sum() for first, last in spans])
    if np.sum(energies > ANOTHER_SYLLABLE * energies.max()) > 1:
        raise InputError(
            "it holds more than one syllable: say the syllable once",
            "錄音裡不只一個音節，請只唸一次",
        )
    first, last = spans[energies.argmax()]
    return first, first + _before_creak(hertz[first:last], power[first:last])


def _before_creak(hertz: np.ndarray, power: np.ndarray) -> int:
    """How many frames to keep. A low or stopped tone may end in creak, where the pitch leaps."""
    voiced = np.flatnonzero(hertz)
    leaps = voiced[:-1][np.abs(np.diff(np.log2(hertz[voiced]))) > LARGEST_LEAP]
    late = leaps[np.cumsum(power)[leaps] > 0.75 * power.sum()]
    return int(late[0]) + 1 if len(late) else len(hertz)


def _onset(samples: Floats, start: int, end: int, longest: int) -> int:
    """Where the consonant before the voice rises out of the background."""
    power = frame_power(np.diff(samples, prepend=samples[:1]), STEP)  # hiss counts, hum does not
    voice, earliest = start // STEP, max(0, start - longest * HOP) // STEP
    around = np.concatenate([power[:earliest], power[end // STEP :]])
    background = np.median(around) if len(around) * STEP > 10 * HOP else 0
    floor = max(4 * background, AUDIBLE * power[voice : end // STEP + 1].max())
    onset = voice
    for step in range(voice - 1, earliest - 1, -1):
        if power[step] > floor:
            onset = step
        elif (onset - step) * STEP > 4 * HOP:
            break
    return onset * STEP


def _release(samples: Floats, marks: np.ndarray) -> float:
    """Where a voiced initial opens into the rhyme: the sharpest rise above 700 Hz."""
    size = 2 * HOP
    early = samples[int(marks[0]) : int(marks[0] + 0.6 * (marks[-1] - marks[0]))][: 30 * HOP]
    if len(early) < size + 3 * HOP:
        return float(marks[1])
    frames = sliding_window_view(early, size)[:: HOP // 2] * np.hanning(size)
    upper = np.abs(np.fft.rfft(frames))[:, 700 * size // SAMPLE_RATE : 3500 * size // SAMPLE_RATE]
    loudness = np.sum(upper**2, axis=1) ** 0.15
    steepest = np.argmax(loudness[4:] - loudness[:-4]) + 2
    return float(marks[0] + steepest * HOP // 2 + size // 2)


def _no_voice() -> InputError:
    return InputError("no voice can be heard in it", "錄音裡聽不到人聲")
