"""Where files live: the shipped models, and the user's data and caches."""

import os
from pathlib import Path

from platformdirs import user_data_path

MODELS = Path(__file__).parent / "models"


def data_home() -> Path:
    """`USIANN_HOME`, or else the user's data folder. It may not exist yet."""
    chosen = os.environ.get("USIANN_HOME")
    return Path(chosen).expanduser().absolute() if chosen else user_data_path("usiann", False)
