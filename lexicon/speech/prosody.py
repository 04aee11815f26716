"""The fitted numbers behind lengths, pitch and pauses.

A length or a contour is a sum of effects, one for each thing that is true of the syllable, such
as "HIGH_FALLING ending group". A combination that the corpus lacks simply adds nothing.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from lexicon.home import MODELS
from lexicon.speech.stored import PROSODY_FILE, load_arrays, save_arrays

TABLES = ("lengths", "sentence_pitch", "word_pitch", "pauses")


class Effects:
    def __init__(self, causes: Iterable[str], values: np.ndarray) -> None:
        self.rows = {cause: row for row, cause in enumerate(causes)}
        self.values = values

    def total(self, causes: Iterable[str]) -> np.ndarray:
        return self.values[[self.rows[cause] for cause in causes if cause in self.rows]].sum(axis=0)


@dataclass(frozen=True)
class Prosody:
    lengths: Effects  # log frames
    sentence_pitch: Effects  # semitones, at even steps through the rhyme
    word_pitch: Effects
    pauses: Effects  # frames, and the syllables that she says between two pauses

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, np.ndarray]) -> "Prosody":
        return cls(*(Effects(arrays[f"{name}.causes"].tolist(), arrays[name]) for name in TABLES))

    def save(self, path: Path) -> None:
        arrays = {}
        for name in TABLES:
            effects = getattr(self, name)
            arrays[name] = effects.values.astype(np.float32)
            arrays[f"{name}.causes"] = np.array(list(effects.rows))
        save_arrays(path, arrays)


@cache
def default_prosody() -> Prosody:
    return Prosody.from_arrays(load_arrays(MODELS / PROSODY_FILE))
