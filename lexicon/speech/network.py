"""The acoustic model in numpy: residual 1-D convolutions from context to spectral frames."""

from collections.abc import Mapping

import numpy as np

from lexicon.speech.context import Context
from lexicon.speech.frames import Floats

DILATIONS = (1, 2, 4, 1, 3, 1)
REACH = sum(DILATIONS)
BLOCK = 1024  # frames a time, so that memory does not grow with the text


class Network:
    def __init__(self, weights: Mapping[str, np.ndarray]) -> None:
        self._weights = {name: np.asarray(value, np.float32) for name, value in weights.items()}

    def predict(self, context: Context) -> Floats:
        """For each frame, its cepstrum and then its periodicity."""
        blocks = []
        for start in range(0, len(context.phones), BLOCK):
            margin = min(start, REACH)
            span = slice(start - margin, start + BLOCK + REACH)
            blocks.append(self._run(context.phones[span], context.measures[span])[margin:][:BLOCK])
        return np.vstack(blocks)

    def _run(self, phones: np.ndarray, measures: Floats) -> Floats:
        hidden = self._linear("measures", measures)
        for table, ids in zip(self._weights["phones"], phones.T, strict=True):
            hidden += table[ids]
        for layer, dilation in enumerate(DILATIONS):
            inner = self._linear(f"gather.{layer}", _with_neighbours(hidden, dilation))
            hidden += self._linear(f"mix.{layer}", np.maximum(inner, 0, out=inner))
        return self._linear("output", hidden)

    def _linear(self, name: str, inputs: Floats) -> Floats:
        outputs = inputs @ self._weights[f"{name}.weight"]
        outputs += self._weights[f"{name}.bias"]
        return outputs


def _with_neighbours(hidden: Floats, distance: int) -> Floats:
    """Each frame beside the ones `distance` before and after it: a convolution as one product."""
    frames, width = hidden.shape
    stacked = np.zeros((frames, 3, width), np.float32)
    stacked[distance:, 0] = hidden[:-distance]
    stacked[:, 1] = hidden
    stacked[:-distance, 2] = hidden[distance:]
    return stacked.reshape(frames, -1)
