"""The trained voice: a plan goes through the network, and then the vocoder."""

import hashlib
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits

from lexicon.home import MODELS
from lexicon.speech.context import Manner, describe
from lexicon.speech.frames import CEPSTRUM_SIZE, HOP, Floats, Frames
from lexicon.speech.loudness import level
from lexicon.speech.network import Network
from lexicon.speech.phones import Kind, Phone
from lexicon.speech.plans import Plan
from lexicon.speech.stored import NETWORK_FILE, PROSODY_FILE, load_arrays
from lexicon.speech.vocoder import vocode

MANNER = Manner(effort=0.5, clarity=1.0)  # a teacher's voice
# In log amplitude. An average of log spectra is weaker than the noises that it stands for.
FRICTION_GAIN = 0.4
FADE_PER_FRAME = 1.0
# Averaging also flattens peaks, so the cepstrum's finer terms are scaled up: for noises, whose
# peak tells k from t, and less for formants. The first terms are loudness and tilt, and stay.
NOISE_SHARPENING = np.interp(np.arange(CEPSTRUM_SIZE), (1, 4), (1, 1.5)).astype(np.float32)
FORMANT_SHARPENING = np.interp(np.arange(CEPSTRUM_SIZE), (2, 10), (1, 1.2)).astype(np.float32)


class TrainedVoice:
    def __init__(self, network: Network, version: str) -> None:
        self.network = network
        self.version = version

    @classmethod
    def load(cls, folder: Path) -> "TrainedVoice":
        """The version covers the models and the code, so no cache outlives a change to either."""
        digest = hashlib.sha256()
        code = sorted(Path(__file__).parent.glob("*.py"))
        for path in (folder / NETWORK_FILE, folder / PROSODY_FILE, *code):
            digest.update(path.read_bytes())
        return cls(Network(load_arrays(folder / NETWORK_FILE)), digest.hexdigest()[:12])

    def render(self, plan: Plan) -> Floats:
        if not plan.syllables:
            return np.zeros(plan.frames * HOP, np.float32)
        return level(vocode(self.frames(plan)))

    def frames(self, plan: Plan) -> Frames:
        phones, hertz = plan.phones(), plan.hertz()
        lengths = [phone.frames for phone in phones]
        voiced = np.repeat([phone.voiced for phone in phones], lengths)
        predicted = self.network.predict(describe(phones, hertz, voiced, MANNER))
        cepstrum, periodicity = np.hsplit(predicted, [CEPSTRUM_SIZE])

        friction = np.repeat([phone.kind is Kind.FRICTION for phone in phones], lengths)
        cepstrum[:, 0] += FRICTION_GAIN * friction - _fading(phones)
        noisy = np.repeat([phone.kind in (Kind.BURST, Kind.FRICTION) for phone in phones], lengths)
        cepstrum[noisy] *= NOISE_SHARPENING
        cepstrum[voiced] *= FORMANT_SHARPENING

        ends = zip(phones, accumulate(lengths), strict=True)
        releases = tuple(end for phone, end in ends if phone.kind is Kind.CLOSURE)
        return Frames(cepstrum, periodicity, hertz, voiced, releases)


def _fading(phones: Sequence[Phone]) -> Floats:
    """How far to turn each frame down, so that a pause is silence and not the room's hiss."""
    fading = []
    for index, phone in enumerate(phones):
        depth = np.zeros(phone.frames, np.float32)
        if phone.kind is Kind.PAUSE:
            steps = np.arange(phone.frames, dtype=np.float32)
            since = steps if index > 0 else np.inf
            until = steps[::-1] if index + 1 < len(phones) else np.inf
            depth = np.minimum(np.minimum(since, until) * FADE_PER_FRAME, 12)
        fading.append(depth)
    return np.concatenate(fading)


@cache
def default_voice() -> TrainedVoice:
    # The products are small: more BLAS threads only fight the server's workers for the cores,
    # and their number could change the last bit of a sample.
    threadpool_limits(1, user_api="blas")
    return TrainedVoice.load(MODELS)
