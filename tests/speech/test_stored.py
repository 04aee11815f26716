import numpy as np
import pytest

from lexicon.errors import InputError
from lexicon.home import MODELS
from lexicon.speech.stored import FORMAT, NETWORK_FILE, PROSODY_FILE, load_arrays, save_arrays


def test_arrays_come_back(tmp_path):
    save_arrays(tmp_path / "model.npz", {"a.b": np.arange(3)})
    assert {k: v.tolist() for k, v in load_arrays(tmp_path / "model.npz").items()} == {
        "a.b": [0, 1, 2]
    }


def test_a_newer_format_is_refused(tmp_path):
    np.savez(tmp_path / "model.npz", format=FORMAT + 1)
    with pytest.raises(InputError, match="newer"):
        load_arrays(tmp_path / "model.npz")


def test_the_shipped_voice_is_under_ten_megabytes():
    assert sum((MODELS / name).stat().st_size for name in (NETWORK_FILE, PROSODY_FILE)) < 10e6
