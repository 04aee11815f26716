import numpy as np
import pytest

from lexicon.analysis import Source
from lexicon.analysis.groups import network
from lexicon.analysis.groups.layout import Layout
from lexicon.analysis.groups.network import Network, shipped_network
from lexicon.analysis.reader import find_words
from lexicon.errors import InputError


def test_a_long_text_scores_the_same_in_pieces(monkeypatch):
    layout = Layout(find_words("阿媽佇灶跤煮飯，囡仔佇外口咧耍。" * 4, Source.TAIWANESE))
    whole = shipped_network().score(layout)
    monkeypatch.setattr(network, "PLACES_AT_ONCE", 7)
    np.testing.assert_allclose(shipped_network().score(layout), whole, atol=1e-3)


def test_a_newer_format_is_refused(tmp_path):
    np.savez(tmp_path / "newer.npz", version=2)
    with pytest.raises(InputError, match="format 2"):
        Network.load(tmp_path / "newer.npz")
