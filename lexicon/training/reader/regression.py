"""Log-linear models, fitted by L-BFGS."""

from array import array
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

ITERATIONS = 50


class Choice(NamedTuple):
    """One use of a word: its candidates' prior scores, its context, and which was right."""

    word: str
    priors: Sequence[float]
    features: Sequence[str]
    right: int
    weight: float = 1.0


def fit_choices(
    choices: Sequence[Choice], penalty: float
) -> dict[tuple[str, str], dict[int, float]]:
    """Learn what each feature of a word's context adds to each of its candidates."""
    ids: dict[tuple[str, str], dict[int, int]] = {}
    count = 0
    for choice in choices:
        for feature in choice.features:
            seen = ids.setdefault((choice.word, feature), {})
            if choice.right not in seen:
                seen[choice.right] = count
                count += 1

    sizes = np.array([len(choice.priors) for choice in choices])
    firsts = np.cumsum(sizes) - sizes
    rows, columns = array("i"), array("i")
    for first, choice in zip(firsts.tolist(), choices, strict=True):
        for feature in choice.features:
            for candidate, column in ids[choice.word, feature].items():
                rows.append(first + candidate)
                columns.append(column)
    design = csr_matrix((np.ones(len(rows)), (rows, columns)), shape=(sizes.sum(), count))
    priors = np.array([prior for choice in choices for prior in choice.priors])
    right = firsts + np.array([choice.right for choice in choices])
    importance = np.array([choice.weight for choice in choices])

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = np.exp(priors + design @ weights)
        probabilities = odds / np.repeat(np.add.reduceat(odds, firsts), sizes)
        value = -importance @ np.log(probabilities[right]) + penalty / 2 * weights @ weights
        probabilities[right] -= 1
        errors = probabilities * np.repeat(importance, sizes)
        return value, design.T @ errors + penalty * weights

    # Scaling by how often a weight is used lets rare and common features converge together.
    scale = 1 / np.sqrt(penalty + 0.1 * np.asarray(design.sum(axis=0)).ravel())

    def scaled_loss(scaled: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = loss(scaled * scale)
        return value, gradient * scale

    found = (_minimum(scaled_loss, count) * scale).tolist()
    return {
        key: {candidate: found[column] for candidate, column in seen.items()}
        for key, seen in ids.items()
    }


def fit_shared_weights(cases: Sequence[tuple[list[list[float]], list[float]]]) -> np.ndarray:
    """Learn one weight a column. A case has a row for each candidate, and the uses of each."""
    design = np.array([row for rows, _ in cases for row in rows])
    uses = np.array([count for _, counts in cases for count in counts])
    sizes = np.array([len(counts) for _, counts in cases])
    firsts = np.cumsum(sizes) - sizes
    totals = np.repeat(np.add.reduceat(uses, firsts), sizes)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = np.exp(design @ weights)
        probabilities = odds / np.repeat(np.add.reduceat(odds, firsts), sizes)
        value = -uses @ np.log(probabilities) + weights @ weights / 2
        return value, design.T @ (totals * probabilities - uses) + weights

    return _minimum(loss, design.shape[1], 4 * ITERATIONS)


def fit_cues(
    positive: Sequence[Collection[str]], negative: Sequence[Collection[str]], penalty: float
) -> dict[str, float]:
    """Learn a weight for each cue, so that they add up to the log odds of the positive class."""
    examples = [*positive, *negative]
    counts = Counter(cue for example in examples for cue in example)
    ids = {cue: at for at, cue in enumerate(sorted(cue for cue in counts if counts[cue] > 1))}
    cells = [(row, ids[cue]) for row, cues in enumerate(examples) for cue in cues if cue in ids]
    design = csr_matrix((np.ones(len(cells)), np.array(cells).T), shape=(len(examples), len(ids)))
    signs = np.repeat([1.0, -1.0], [len(positive), len(negative)])
    balance = np.where(signs > 0, len(negative) / len(positive), 1.0)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        misses = np.logaddexp(0, -signs * (design @ weights))
        gradient = design.T @ (balance * signs * np.expm1(-misses))
        return balance @ misses + penalty / 2 * weights @ weights, gradient + penalty * weights

    return dict(zip(ids, _minimum(loss, len(ids)).tolist(), strict=True))


def _minimum(
    loss: Callable[[np.ndarray], tuple[float, np.ndarray]], size: int, steps: int = ITERATIONS
) -> np.ndarray:
    options = {"maxiter": steps, "maxcor": 6}
    return minimize(loss, np.zeros(size), jac=True, method="L-BFGS-B", options=options).x
