"""Fitting a weight to each clue, so that the right option of each choice scores highest."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

MOST_ITERATIONS = 150


class Choice(NamedTuple):
    options: Sequence[dict[str, float]]  # each option's clues, with their strengths
    right: int
    importance: float = 1.0


def fit_weights(choices: Sequence[Choice], penalty: float) -> dict[str, float]:
    """Fit a conditional logistic model with a squared penalty on the weights."""
    columns: dict[str, int] = {}
    options = [option for choice in choices for option in choice.options]
    clues = csr_matrix(
        (
            [strength for option in options for strength in option.values()],
            [columns.setdefault(clue, len(columns)) for option in options for clue in option],
            np.cumsum([0, *map(len, options)]),
        ),
        dtype=np.float64,
    )
    sizes = np.array([len(choice.options) for choice in choices])
    firsts = np.cumsum(sizes) - sizes
    rights = firsts + [choice.right for choice in choices]
    importance = np.array([choice.importance for choice in choices])

    def loss_and_gradient(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        scores = clues @ weights
        totals = np.logaddexp.reduceat(scores, firsts)
        errors = np.exp(scores - np.repeat(totals, sizes))
        errors[rights] -= 1
        loss = importance @ (totals - scores[rights]) + penalty * (weights @ weights) / 2
        return loss, clues.T @ (errors * np.repeat(importance, sizes)) + penalty * weights

    start = np.zeros(len(columns))
    settings = {"maxiter": MOST_ITERATIONS, "ftol": 1e-6}
    fitted = minimize(loss_and_gradient, start, jac=True, method="L-BFGS-B", options=settings)
    return dict(zip(columns, fitted.x.tolist(), strict=True))
