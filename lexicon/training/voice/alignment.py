"""Find where each phone lies: monophone HMMs from a flat start, by Viterbi training."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lexicon.phonology.syllable import NASAL_INITIALS
from lexicon.speech.frames import Frames
from lexicon.speech.phones import KINDS, PAUSE, VOICED_KINDS, Kind

FOREIGN = "foreign"  # stands for a word that is not Taiwanese
# The states of a phone, in order; one that repeats sets a shortest length. b, l, g and j
# have a single state, since a second one learns the edge of the vowel and blurs the boundary.
LAYOUTS = {
    Kind.PAUSE: (0,),
    Kind.CLOSURE: (0,),
    Kind.BURST: (0,),
    Kind.FRICTION: (0, 1, 2),
    Kind.VOICED_INITIAL: (0, 0, 0),
    Kind.GLIDE: (0, 1),
    Kind.VOWEL: (0, 1, 2),
    Kind.NASAL_CODA: (0, 1, 2),
    Kind.STOP_CODA: (0, 0),
}
DIAGONAL_ROUNDS = 7
FULL_ROUNDS = 4
BATCH = 48
# In log likelihood. Tying phones to their voicing puts each edge where the voice starts or stops.
VOICING_MISMATCH = 5.0
PAUSE_PENALTY = 12.0

Lengths = list[tuple[str, int]]


@dataclass
class _Chain:
    """The states that one sentence passes through, in order. Pauses may be skipped."""

    features: np.ndarray
    voiced: np.ndarray
    names: list[str]
    states: np.ndarray
    phone_of: np.ndarray
    path: np.ndarray


def align(sentences: Sequence[tuple[Frames, list[list[str]]]]) -> list[Lengths]:
    """Each sentence's phones with their frames, given the phones of each of its syllables.

    A pause stands before, between and after the syllables, with no frames where she made none.
    """
    states = _number_states()
    chains = [_chain(frames, syllables, states) for frames, syllables in sentences]
    voicing = np.zeros((2, 1 + max(map(max, states.values()))), np.float32)
    for name, kind in KINDS.items():
        voicing[int(kind not in VOICED_KINDS), states[name]] = -VOICING_MISMATCH
    by_length = sorted(chains, key=lambda chain: len(chain.path))
    for round_number in range(DIAGONAL_ROUNDS + FULL_ROUNDS):
        full = round_number >= DIAGONAL_ROUNDS
        gaussians = _Gaussians(chains, voicing, full, foreign=states[FOREIGN][0])
        for start in range(0, len(chains), BATCH):
            _viterbi(by_length[start : start + BATCH], gaussians)
    return [_lengths(chain) for chain in chains]


def _lengths(chain: _Chain) -> Lengths:
    frames = np.bincount(chain.phone_of[chain.path], minlength=len(chain.names))
    return list(zip(chain.names, frames.tolist(), strict=True))


def _number_states() -> dict[str, list[int]]:
    states, used = {}, 0
    for name, kind in KINDS.items():
        layout = LAYOUTS[Kind.NASAL_CODA if name in NASAL_INITIALS else kind]
        states[name] = [used + state for state in layout]
        used = states[name][-1] + 1
    return states | {FOREIGN: [used] * 10}


def _chain(frames: Frames, syllables: list[list[str]], states: dict[str, list[int]]) -> _Chain:
    names = [PAUSE, *(name for syllable in syllables for name in (*syllable, PAUSE))]
    phone_of = np.repeat(np.arange(len(names)), [len(states[name]) for name in names])
    sequence = np.concatenate([states[name] for name in names])
    cepstrum = frames.cepstrum[:, :14]
    slope = np.gradient(cepstrum, axis=0)
    features = np.hstack([cepstrum, slope, np.gradient(slope, axis=0)[:, :6]])
    # The flat start: quiet frames are a pause, and the phones share the rest evenly.
    loud = cepstrum[:, 0] > np.percentile(cepstrum[:, 0], 95) - 3
    spoken = np.flatnonzero(sequence != states[PAUSE][0])
    share = np.cumsum(loud) * (len(spoken) - 1) // loud.sum()
    path = np.where(loud, spoken[share], 0)
    return _Chain(features, frames.voiced.astype(int), names, sequence, phone_of, path)


class _Gaussians:
    """One Gaussian a state, fitted to the frames that the chains now give it."""

    def __init__(self, chains: list[_Chain], voicing: np.ndarray, full: bool, foreign: int) -> None:
        features = np.vstack([chain.features for chain in chains])
        labels = np.concatenate([chain.states[chain.path] for chain in chains])
        overall = np.cov(features[::10].T)
        self.voicing = voicing
        self.means = np.zeros((voicing.shape[1], features.shape[1]), np.float32)
        self.whiteners = np.zeros((*self.means.shape, features.shape[1]), np.float32)
        for state in range(len(self.means)):
            own = features[labels == state]
            if state == foreign or len(own) < 2:
                own = features[::10]
            covariance = (np.cov(own.T) * len(own) + overall * 30) / (len(own) + 30)
            covariance = covariance if full else np.diag(np.diag(covariance))
            self.means[state] = own.mean(axis=0)
            self.whiteners[state] = np.linalg.cholesky(np.linalg.inv(covariance))
        self.constants = np.linalg.slogdet(self.whiteners)[1]

    def score(self, chain: _Chain) -> np.ndarray:
        """Log likelihoods, by frame and by place in the chain."""
        used, places = np.unique(chain.states, return_inverse=True)
        whitened = chain.features @ self.whiteners[used]
        whitened -= self.means[used, None] @ self.whiteners[used]
        scores = self.constants[used] - 0.5 * np.einsum("stf,stf->ts", whitened, whitened)
        return (scores + self.voicing[:, used][chain.voiced])[:, places]


def _viterbi(chains: list[_Chain], gaussians: _Gaussians) -> None:
    """Give each chain its best path. They run side by side, to keep the loop out of Python."""
    frame_count = max(len(chain.path) for chain in chains)
    shape = (len(chains), max(len(chain.states) for chain in chains))
    scores = np.zeros((frame_count, *shape), np.float32)
    is_pause = np.zeros(shape, bool)
    for row, chain in enumerate(chains):
        scores[: len(chain.path), row, : len(chain.states)] = gaussians.score(chain)
        is_pause[row, : len(chain.states)] = chain.states == chain.states[0]
    step_cost = np.where(is_pause[:, 1:], PAUSE_PENALTY, 0).astype(np.float32)
    skip_cost = np.where(is_pause[:, 1:-1], 0, np.inf).astype(np.float32)
    best = np.full(shape, -np.inf, np.float32)
    best[:, :2] = 0
    moves = np.zeros(scores.shape, np.int8)
    for frame in range(1, frame_count):
        stepped, skipped = best[:, :-1] - step_cost, best[:, :-2] - skip_cost
        for size, arriving in ((1, stepped), (2, skipped)):
            moves[frame, :, size:][arriving > best[:, size:]] = size
            np.maximum(best[:, size:], arriving, out=best[:, size:])
        best += scores[frame]
    for row, chain in enumerate(chains):
        place = len(chain.states) - 1
        for frame in reversed(range(len(chain.path))):
            chain.path[frame] = place
            place -= int(moves[frame, row, place])
