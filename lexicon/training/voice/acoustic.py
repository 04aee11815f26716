"""Train the acoustic model: from each frame's context to its spectrum."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional
from tqdm import trange

from lexicon.speech.context import MEASURE_COUNT, NEIGHBOURS
from lexicon.speech.frames import BAND_COUNT, CEPSTRUM_SIZE, bin_hertz
from lexicon.speech.network import DILATIONS, REACH
from lexicon.speech.phones import BLENDS, KINDS, PHONE_IDS, Kind
from lexicon.training.voice.examples import Examples
from lexicon.training.voice.features import cepstrum_fit

WIDTH = 256
DROPOUT = 0.1
PIECES = 24
PIECE_FRAMES = 160
MATRIX_RATE = 0.008
OTHER_RATE = 0.003
CHECKPOINT_EVERY = 500
SPECTRUM_POINTS = 64
# Clear speech keeps its sounds further apart than running speech does, so each phone's
# embedding is moved this many times as far from the centre of its kind.
CONTRAST = 1.15
# It is brighter, too: decibels to add, by frequency.
BRIGHTENING = {300: -3.0, 1500: 1.0, 5000: 4.0}


class Model(nn.Module):
    """The twin of `lexicon.speech.network.Network`."""

    def __init__(self) -> None:
        super().__init__()
        self.phones = nn.Parameter(torch.randn(len(NEIGHBOURS), len(PHONE_IDS), WIDTH) * 0.1)
        self.measures = nn.Linear(MEASURE_COUNT, WIDTH)
        self.gather = nn.ModuleList(nn.Linear(3 * WIDTH, WIDTH) for _ in DILATIONS)
        self.mix = nn.ModuleList(nn.Linear(WIDTH, WIDTH) for _ in DILATIONS)
        self.output = nn.Linear(WIDTH, CEPSTRUM_SIZE + BAND_COUNT)
        nn.init.zeros_(self.output.weight)

    def forward(self, phones: torch.Tensor, measures: torch.Tensor) -> torch.Tensor:
        """Predicts all but `REACH` frames at each end, which are there as context."""
        rows = (phones + torch.arange(len(NEIGHBOURS)) * len(PHONE_IDS)).flatten(0, 1)
        hidden = self.measures(measures)
        embedded = functional.embedding_bag(rows, self.phones.flatten(0, 1), mode="sum")
        hidden = hidden + embedded.view_as(hidden).to(hidden.dtype)
        for step, gather, mix in zip(DILATIONS, self.gather, self.mix, strict=True):
            middle = hidden[:, step:-step]
            stacked = torch.cat([hidden[:, : -2 * step], middle, hidden[:, 2 * step :]], dim=2)
            inner = gather(stacked).relu()
            if self.training:
                kept = torch.rand(len(inner), 1, WIDTH) > DROPOUT
                inner = inner * (kept / (1 - DROPOUT)).to(inner.dtype)
            hidden = middle + mix(inner)
        return self.output(hidden).float()


@dataclass
class Batch:
    phones: torch.Tensor
    measures: torch.Tensor
    targets: torch.Tensor
    weights: torch.Tensor


def batches(examples: Examples, seed: int) -> Iterator[Batch]:
    """Random pieces, drawn most often where the examples weigh most."""
    random = np.random.default_rng(seed)
    odds = np.cumsum(examples.weights, dtype=np.float64)
    length = PIECE_FRAMES + 2 * REACH
    while True:
        centres = np.searchsorted(odds, random.uniform(0, odds[-1], PIECES))
        starts = np.clip(centres - length // 2, 0, len(odds) - length)
        rows = starts[:, None] + np.arange(length)
        inner = rows[:, REACH:-REACH]
        yield Batch(
            torch.from_numpy(examples.context.phones[rows]).long(),
            torch.from_numpy(examples.context.measures[rows]),
            torch.from_numpy(examples.targets[inner]),
            torch.from_numpy(examples.weights[inner]),
        )


def spectral_loss(predicted: torch.Tensor, batch: Batch) -> torch.Tensor:
    """Absolute error of the log spectrum and of its change from frame to frame."""
    error = predicted - batch.targets
    mels = (torch.arange(SPECTRUM_POINTS) + 0.5) / SPECTRUM_POINTS
    basis = torch.cos(torch.pi * torch.outer(torch.arange(CEPSTRUM_SIZE), mels))
    spectrum = error[..., :CEPSTRUM_SIZE] @ basis
    # Loudness is the largest error and the least important, so shape is also judged without it.
    shape = spectrum - error[..., :1]
    change = torch.diff(spectrum, dim=1, prepend=spectrum[:, :1])
    by_frame = (0.5 * spectrum.abs() + shape.abs() + change.abs()).mean(dim=2)
    by_frame = by_frame + 0.5 * error[..., CEPSTRUM_SIZE:].abs().mean(dim=2)
    return (by_frame * batch.weights).sum() / batch.weights.sum()


def predict(model: Model, batch: Batch, examples: Examples) -> torch.Tensor:
    with torch.autocast("cpu", torch.bfloat16):
        standard = model(batch.phones, batch.measures)
    return standard * torch.from_numpy(examples.spread) + torch.from_numpy(examples.mean)


def fit(examples: Examples, steps: int, checkpoint: Path | None = None) -> Model:
    """Train from a fixed seed, going on from `checkpoint` if an earlier run left one."""
    torch.manual_seed(0)
    model = Model()
    matrices = [layer.weight for layer in (*model.gather, *model.mix)]
    others = [p for p in model.parameters() if not any(p is matrix for matrix in matrices)]
    optimizers = [
        torch.optim.Muon(matrices, MATRIX_RATE, weight_decay=0.03),
        torch.optim.AdamW(others, OTHER_RATE, betas=(0.9, 0.98), weight_decay=0.01),
    ]
    parts, first = [model, *optimizers], 0
    if checkpoint and checkpoint.exists():
        first, states = torch.load(checkpoint, weights_only=True)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    for step in trange(first, steps, desc="Training", disable=None):
        if step % CHECKPOINT_EVERY == 0:
            torch.manual_seed(step)
            pieces = batches(examples, step)
            if checkpoint:
                torch.save((step, [part.state_dict() for part in parts]), checkpoint)
        batch = next(pieces)
        model.zero_grad()
        spectral_loss(predict(model, batch, examples), batch).backward()
        nn.utils.clip_grad_norm_(model.parameters(), 1.0)
        for optimizer, rate in zip(optimizers, (MATRIX_RATE, OTHER_RATE), strict=True):
            optimizer.param_groups[0]["lr"] = rate * min((step + 1) / 50, 1 - step / steps)
            optimizer.step()
    return model.eval()


def export(model: Model, examples: Examples) -> dict[str, np.ndarray]:
    """Weights as the numpy network wants them, in half precision."""
    weights = {name: value.numpy().copy() for name, value in model.state_dict().items()}
    weights = {name: w.T if name.endswith(".weight") else w for name, w in weights.items()}
    weights["output.weight"] *= examples.spread
    weights["output.bias"] = weights["output.bias"] * examples.spread + examples.mean
    decibels = np.interp(bin_hertz(), list(BRIGHTENING), list(BRIGHTENING.values()))
    weights["output.bias"][:CEPSTRUM_SIZE] += decibels * np.log(10) / 20 @ cepstrum_fit()
    phones = weights["phones"]
    for kind in Kind:
        peers = [PHONE_IDS[name] for name in KINDS if KINDS[name] is kind and name not in BLENDS]
        centre = phones[:, peers].mean(axis=1, keepdims=True)
        phones[:, peers] = centre + CONTRAST * (phones[:, peers] - centre)
    for name, mix in BLENDS.items():
        parts = [share * phones[:, PHONE_IDS[part]] for part, share in mix.items()]
        phones[:, PHONE_IDS[name]] = sum(parts)
    return {name: np.ascontiguousarray(value, np.float16) for name, value in weights.items()}
