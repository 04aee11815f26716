"""What the network is told about each frame: its phones, its place in them, and its pitch."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexicon.speech.frames import Floats, to_semitones
from lexicon.speech.phones import PAUSE, PHONE_IDS, Phone

NEIGHBOURS = (-2, -1, 0, 1, 2)
MEASURE_COUNT = 23
# The network has heard nothing beyond these, so a sung note is described as if it were within.
SEMITONE_RANGE = (-9.0, 10.0)
LONGEST_PHONE = 45


class Context(NamedTuple):
    phones: NDArray[np.int16]  # frames x NEIGHBOURS
    measures: Floats  # frames x MEASURE_COUNT


class Manner(NamedTuple):
    """How a frame is said, in standard deviations from her habit: one value, or one a frame."""

    effort: Floats | float
    clarity: Floats | float


def describe(
    phones: Sequence[Phone], hertz: Floats, voiced: NDArray[np.bool_], manner: Manner
) -> Context:
    """`phones` include the pauses."""
    ids = np.array([PHONE_IDS[phone.name] for phone in phones], np.int16)
    lengths = np.array([phone.frames for phone in phones])
    owner = np.repeat(np.arange(len(phones)), lengths)
    silent = ids == PHONE_IDS[PAUSE]
    since = np.arange(len(owner)) - (np.cumsum(lengths) - lengths)[owner]
    until = lengths[owner] - 1 - since
    through = np.where(silent[owner], 0.5, (since + 0.5) / lengths[owner])
    log_lengths = np.pad(np.where(silent, 0, np.log(np.minimum(lengths, LONGEST_PHONE) / 10)), 1)
    pitch = np.clip(to_semitones(hertz), *SEMITONE_RANGE) / 4
    from_pause, to_pause = _distance_after(silent[owner]), _distance_after(silent[owner][::-1])
    columns = [
        *(np.cos(np.pi * through * turns) for turns in (1, 2, 3)),
        *(np.exp(-edge / scale) for edge in (since, until) for scale in (1, 3, 8)),
        *(log_lengths[owner + offset] for offset in (0, 1, 2)),
        *(np.exp(-edge / scale) for edge in (from_pause, to_pause[::-1]) for scale in (8, 25)),
        voiced,
        pitch * voiced,
        np.square(pitch) * voiced / 2,
        np.clip(np.diff(pitch, prepend=pitch[:1]) * 5, -1, 1) * voiced,
        *(value * ~silent[owner] for value in manner),
        silent[owner],
    ]
    return Context(_neighbours(ids)[owner], np.stack(columns, axis=1, dtype=np.float32))


def _neighbours(ids: NDArray[np.int16]) -> NDArray[np.int16]:
    """The phones around each one. Nothing is heard across a pause."""
    pause = PHONE_IDS[PAUSE]
    padded = np.pad(ids, 2, constant_values=pause)
    around = np.stack([padded[2 + offset :][: len(ids)] for offset in NEIGHBOURS], axis=1)
    around[around[:, 1] == pause, 0] = pause
    around[around[:, 3] == pause, 4] = pause
    return around


def _distance_after(marked: NDArray[np.bool_]) -> NDArray[np.int64]:
    places = np.arange(len(marked))
    return places - np.maximum.accumulate(np.where(marked, places, 0))
