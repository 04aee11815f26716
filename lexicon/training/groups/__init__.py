"""Training and scoring the model of tone groups and neutral tones."""

from pathlib import Path

from lexicon.analysis.groups.network import FILE_NAME
from lexicon.files import write_atomically
from lexicon.training.groups.scoring import evaluate

__all__ = ["evaluate", "train"]


def train(data: Path, out: Path) -> None:
    # Imported here, so that scoring needs neither torch nor the teacher's download.
    from lexicon.training.groups.distilling import distil

    write_atomically(out / FILE_NAME, distil(data).to_bytes())
