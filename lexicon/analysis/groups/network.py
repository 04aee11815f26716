"""A small convolutional network that scores four labels for each place, in numpy."""

from __future__ import annotations

import io
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import threadpool_limits

from lexicon.analysis.groups.features import UNKNOWN_CHARACTER, Vocabulary
from lexicon.analysis.groups.layout import Layout
from lexicon.analysis.model_files import check_version
from lexicon.home import MODELS
from lexicon.phonology import System, spell

FILE_NAME = "groups.npz"
VERSION = 1
REACHES = (1, 1, 2, 4, 1)  # how far to each side each layer looks
PLACES_AT_ONCE = 512  # few enough to stay in the processor's cache

Floats = NDArray[np.float32]


class Label(IntEnum):
    CHANGED = 0
    KEPT = 1
    SPREADING = 2
    LOW = 3


@dataclass(frozen=True)
class Network:
    vocabulary: Vocabulary
    usual_han: dict[str, str]  # by numbered Tâi-lô, for a syllable that comes with no Han
    embeddings: NDArray[np.int8]
    scale: float
    layers: Floats  # for each layer, a matrix over the left, own and right vectors
    biases: Floats
    output: Floats  # its last row is the bias

    @classmethod
    def load(cls, path: Path) -> Network:
        with np.load(path) as stored:
            check_version(path, int(stored["version"]), VERSION)
            return cls(
                Vocabulary(stored["keys"], stored["features"]),
                dict(stored["usual_han"].tolist()),
                stored["embeddings"],
                float(stored["scale"]),
                *(stored[name].astype(np.float32) for name in ("layers", "biases", "output")),
            )

    def to_bytes(self) -> bytes:
        buffer = io.BytesIO()
        np.savez_compressed(
            buffer,
            version=VERSION,
            keys=self.vocabulary.keys,
            features=self.vocabulary.features,
            usual_han=np.array(sorted(self.usual_han.items())),
            embeddings=self.embeddings,
            scale=self.scale,
            layers=self.layers.astype(np.float16),
            biases=self.biases,
            output=self.output,
        )
        return buffer.getvalue()

    def score(self, layout: Layout) -> Floats:
        """Give each place a row of log-probabilities, up to a constant."""
        features = self.vocabulary.describe(layout, characters_for(layout, self.usual_han))
        margin = sum(REACHES)
        pieces = []
        for start in range(0, len(layout), PLACES_AT_ONCE):
            lead = min(start, margin)
            scores = self._forward(features[:, start - lead : start + PLACES_AT_ONCE + margin])
            pieces.append(scores[lead : lead + PLACES_AT_ONCE])
        return np.concatenate(pieces)

    def _forward(self, features: NDArray[np.uint32]) -> Floats:
        summed = self.embeddings.take(features, axis=0).sum(axis=0, dtype=np.int16)
        hidden = summed * np.float32(self.scale)
        places, width = hidden.shape
        for reach, layer, bias in zip(REACHES, self.layers, self.biases, strict=True):
            around = np.zeros((places, 3, width), np.float32)
            around[reach:, 0] = hidden[:-reach]
            around[:, 1] = hidden
            around[:-reach, 2] = hidden[reach:]
            change = around.reshape(places, -1) @ layer
            change += bias
            hidden += np.maximum(change, 0, out=change)
        return hidden @ self.output[:-1] + self.output[-1]


def characters_for(layout: Layout, usual_han: dict[str, str]) -> list[str]:
    """Give exactly one character for each place. Of two said as one (無愛), the last."""
    if all(layout.characters) and len("".join(layout.characters)) == len(layout):
        return layout.characters
    return [
        han[-1:] or usual_han.get(spell(syllable, System.TAILO_NUMBER), UNKNOWN_CHARACTER)
        if syllable
        else han
        for han, syllable in zip(layout.characters, layout.syllables, strict=True)
    ]


@cache
def shipped_network() -> Network:
    # Matrices this small only lose time when they are shared among threads.
    threadpool_limits(1, user_api="blas")
    return Network.load(MODELS / FILE_NAME)
