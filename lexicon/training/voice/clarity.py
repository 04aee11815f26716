"""How clearly she said each phone, as judged by a small recogniser.

Told this, the network learns her clear sounds apart from the slurred and the misaligned,
and the voice can then ask for clear ones only.
"""

import numpy as np
import torch
from scipy.stats import norm, rankdata
from torch import nn

from lexicon.speech.frames import Floats
from lexicon.speech.phones import PAUSE, PHONE_IDS, Phone

OFFSETS = np.array([-3, -1, 0, 1, 3])  # the frames that the recogniser sees
COEFFICIENTS = 32
WIDTH = 256
STEPS = 2000
BATCH = 1024


def rate_clarity(cepstra: Floats, phones: list[Phone]) -> Floats:
    """For each frame, how its phone ranks among her others of that name, as a normal score."""
    ids = np.array([PHONE_IDS[phone.name] for phone in phones])
    lengths = np.array([phone.frames for phone in phones])
    by_frame = _log_probabilities(cepstra, np.repeat(ids, lengths))
    by_phone = np.add.reduceat(by_frame, np.cumsum(lengths) - lengths) / lengths
    scores = np.zeros(len(phones), np.float32)
    for name in set(ids) - {PHONE_IDS[PAUSE]}:
        ranks = rankdata(by_phone[ids == name])
        scores[ids == name] = norm.ppf(ranks / (len(ranks) + 1))
    return np.repeat(scores, lengths)


def _log_probabilities(cepstra: Floats, labels: np.ndarray) -> np.ndarray:
    """Train the recogniser, and ask it about the right phone of each frame."""
    features = cepstra[:, :COEFFICIENTS]
    features = (features - features.mean(axis=0)) / features.std(axis=0)
    torch.manual_seed(0)
    recogniser = nn.Sequential(
        nn.Linear(len(OFFSETS) * COEFFICIENTS, WIDTH),
        nn.ReLU(),
        nn.Linear(WIDTH, WIDTH),
        nn.ReLU(),
        nn.Linear(WIDTH, len(PHONE_IDS)),
    )

    def losses(rows: np.ndarray) -> torch.Tensor:
        windows = features.take(rows[:, None] + OFFSETS, axis=0, mode="clip")
        guesses = recogniser(torch.from_numpy(windows).flatten(1))
        return nn.functional.cross_entropy(
            guesses, torch.from_numpy(labels[rows]), reduction="none"
        )

    # Rare phones are drawn more often, or the recogniser would judge none of them clear.
    odds = np.cumsum(np.bincount(labels)[labels] ** -0.7)
    random = np.random.default_rng(0)
    optimizer = torch.optim.AdamW(recogniser.parameters())
    for step in range(STEPS):
        optimizer.param_groups[0]["lr"] = 0.004 * (1 - step / STEPS)
        optimizer.zero_grad()
        losses(np.searchsorted(odds, random.uniform(0, odds[-1], BATCH))).mean().backward()
        optimizer.step()
    with torch.no_grad():
        blocks = np.array_split(np.arange(len(labels)), len(labels) // BATCH + 1)
        return -np.concatenate([losses(rows).numpy() for rows in blocks])
