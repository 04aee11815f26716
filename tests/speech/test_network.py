import numpy as np

from lexicon.speech import default_voice, network
from tests.speech.saying import SENTENCE, planned


def test_working_in_blocks_leaves_no_seams(monkeypatch):
    whole = default_voice().frames(planned(SENTENCE)).cepstrum
    monkeypatch.setattr(network, "BLOCK", 37)
    assert np.allclose(default_voice().frames(planned(SENTENCE)).cepstrum, whole, atol=1e-3)
