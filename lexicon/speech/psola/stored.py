"""A recorded voice as one file: a NumPy archive of its units, laid end to end."""

import hashlib
import io
import zipfile
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from lexicon.errors import InputError
from lexicon.files import write_atomically
from lexicon.speech.psola.units import Unit
from lexicon.speech.psola.voice import RecordedVoice

FORMAT = 1


class NewerFormat(InputError):
    """A later release wrote the file, so it is neither read nor replaced."""


def save_voice(path: Path, units: Mapping[str, Unit]) -> None:
    letters = sorted(units)
    ordered = [units[key] for key in letters]
    archive = io.BytesIO()
    np.savez(
        archive,
        format=FORMAT,
        letters=letters,
        samples=np.concatenate([unit.samples for unit in ordered]).astype(np.float16),
        sample_ends=np.cumsum([len(unit.samples) for unit in ordered]),
        marks=np.concatenate([unit.marks for unit in ordered]),
        mark_ends=np.cumsum([len(unit.marks) for unit in ordered]),
        rhyme_starts=[unit.rhyme_start for unit in ordered],
    )
    write_atomically(path, archive.getvalue())


def load_voice(path: Path, name: str) -> RecordedVoice:
    """Read the whole file, and leave it closed so that it can be replaced on any system."""
    data = path.read_bytes()
    try:
        with np.load(io.BytesIO(data)) as archive:
            if archive["format"] > FORMAT:
                raise NewerFormat(
                    f"the voice “{name}” was added by a newer Ū-siann: upgrade to use it",
                    f"聲音「{name}」是較新版的 Ū-siann 加入的，請先升級",
                )
            samples = np.split(archive["samples"].astype(np.float32), archive["sample_ends"][:-1])
            marks = np.split(archive["marks"], archive["mark_ends"][:-1])
            units = map(Unit, samples, marks, archive["rhyme_starts"].tolist())
            by_letters = dict(zip(archive["letters"].tolist(), units, strict=True))
    except NewerFormat:
        raise
    except (ValueError, KeyError, EOFError, zipfile.BadZipFile):
        raise InputError(
            f"the file of the voice “{name}” is damaged: add its recordings again",
            f"聲音「{name}」的檔案已損毀，請重新加入錄音",
        ) from None
    return RecordedVoice(by_letters, hashlib.sha256(data).hexdigest()[:16])
