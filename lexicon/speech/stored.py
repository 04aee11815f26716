"""The voice's model files: named arrays, with a format number."""

import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from lexicon.errors import InputError
from lexicon.files import write_atomically

FORMAT = 1
NETWORK_FILE = "voice.npz"
PROSODY_FILE = "prosody.npz"


def save_arrays(path: Path, arrays: Mapping[str, Any]) -> None:
    buffer = io.BytesIO()
    np.savez_compressed(buffer, format=FORMAT, **arrays)
    write_atomically(path, buffer.getvalue())


def load_arrays(path: Path) -> dict[str, np.ndarray]:
    with np.load(path, allow_pickle=False) as stored:
        arrays = dict(stored)
    if arrays.pop("format") > FORMAT:
        raise InputError(
            f"{path.name} was made by a newer Ū-siann. Upgrade, or train the voice again.",
            f"{path.name} 是較新版的有聲所產生的，請升級或重新訓練語音。",
        )
    return arrays
