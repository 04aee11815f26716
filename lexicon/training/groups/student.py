"""Fitting the shipped network to the essays' labels and the teacher's."""

import random
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn.functional import embedding_bag, pad

from lexicon.analysis.groups.features import Vocabulary
from lexicon.analysis.groups.network import REACHES, Floats, Label, Network

WIDTH = 80
EPOCHS = 14
PLACES_PER_BATCH = 1024
LEARNING_RATE, EMBEDDING_RATE = 5e-3, 0.05
WEIGHT_DECAY = 0.1
FEATURE_DROPOUT = 0.35


class Example(NamedTuple):
    features: NDArray[np.uint32]  # a row a place
    targets: Floats  # each label's probability; all zero where there is none


class Student(torch.nn.Module):
    """The twin of `Network`, after its embeddings are summed."""

    def __init__(self) -> None:
        super().__init__()
        self.layers = torch.nn.ModuleList(torch.nn.Linear(3 * WIDTH, WIDTH) for _ in REACHES)
        self.output = torch.nn.Linear(WIDTH, len(Label))

    def forward(self, hidden: Any) -> Any:
        for reach, layer in zip(REACHES, self.layers, strict=True):
            padded = pad(hidden, (0, 0, reach, reach))
            around = torch.cat([padded[: -2 * reach], hidden, padded[2 * reach :]], dim=1)
            hidden = hidden + layer(around).relu()
        return self.output(hidden)


class Embeddings:
    """Trained by Adagrad a row at a time, since a batch touches few of the rows."""

    def __init__(self, count: int) -> None:
        self.table = torch.zeros(count, WIDTH)
        self._squares = torch.full((count, 1), 1e-9)

    def summed(self, features: Any) -> Any:
        kept = torch.rand(features.shape) > FEATURE_DROPOUT
        self._rows, self._places = (features * kept).unique(return_inverse=True)
        self._sums = embedding_bag(self._places, self.table[self._rows], mode="sum")
        return self._sums.requires_grad_()

    def step(self, rate: float) -> None:
        gradient = torch.zeros(len(self._rows), WIDTH)
        for places in self._places.T.contiguous():
            gradient.index_add_(0, places, self._sums.grad)
        squares = self._squares[self._rows] + gradient.square().mean(dim=1, keepdim=True)
        self._squares[self._rows] = squares
        self.table.index_add_(0, self._rows, gradient / squares.sqrt(), alpha=-rate)
        self.table[0] = 0  # the absent feature


def train_student(
    examples: Sequence[Example], vocabulary: Vocabulary, usual_han: dict[str, str]
) -> Network:
    torch.manual_seed(0)
    student, embeddings = Student(), Embeddings(int(vocabulary.features.max()) + 1)
    places = sum(len(example.targets) for example in examples)
    starts = range(0, places - PLACES_PER_BATCH, PLACES_PER_BATCH)
    optimizer = torch.optim.AdamW(student.parameters(), weight_decay=WEIGHT_DECAY, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimizer, LEARNING_RATE, total_steps=EPOCHS * len(starts), pct_start=0.05
    )
    for epoch in range(EPOCHS):
        shuffled = random.Random(epoch).sample(examples, len(examples))
        features = torch.from_numpy(np.vstack([e.features for e in shuffled]).view(np.int32))
        targets = torch.from_numpy(np.vstack([e.targets for e in shuffled]))
        for start in starts:
            batch = slice(start, start + PLACES_PER_BATCH)
            with torch.autocast("cpu", torch.bfloat16):
                scores = student(embeddings.summed(features[batch]))
            loss = -(targets[batch] * scores.float().log_softmax(dim=1)).sum(dim=1).mean()
            loss.backward()
            optimizer.step()
            optimizer.zero_grad()
            embeddings.step(EMBEDDING_RATE * schedule.get_last_lr()[0] / LEARNING_RATE)
            schedule.step()
    return _exported(student, embeddings, vocabulary, usual_han)


def _exported(
    student: Student, embeddings: Embeddings, vocabulary: Vocabulary, usual_han: dict[str, str]
) -> Network:
    table = embeddings.table.numpy() * (1 - FEATURE_DROPOUT)
    # Steps of half a deviation lose no accuracy, and the file compresses to a third.
    scale = max(float(table.std()) / 2, float(np.abs(table).max()) / 127)
    weights = {name: value.numpy() for name, value in student.state_dict().items()}
    depths = range(len(REACHES))
    return Network(
        vocabulary,
        usual_han,
        (table / scale).round().astype(np.int8),
        scale,
        np.ascontiguousarray([weights[f"layers.{depth}.weight"].T for depth in depths]),
        np.array([weights[f"layers.{depth}.bias"] for depth in depths]),
        np.vstack([weights["output.weight"].T, weights["output.bias"]]),
    )
