"""Reading a folder of recordings, each named after the syllable that it holds."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from lexicon.errors import InputError
from lexicon.phonology import Syllable, SyllableError, System, parse
from lexicon.speech.psola.units import Unit, find_unit
from lexicon.speech.recordings import read_recording

# The second row cannot be decoded, but whoever saved such a file should be told so.
SOUND_SUFFIXES = {
    ".wav", ".mp3", ".flac", ".ogg", ".oga", ".opus", ".aif", ".aiff",
    ".m4a", ".aac", ".wma", ".amr", ".webm",
}  # fmt: skip
LONGEST_SECONDS = 30
LARGEST_BYTES = 100_000_000


@dataclass
class Recordings:
    units: dict[str, Unit] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)  # one line for each file that was left out


def is_voice_folder(path: Path) -> bool:
    """Whether a folder holds recordings, rather than word lists with a stray sound among them."""
    files = _visible_files(path) if path.is_dir() else []
    sounds = [file for file in files if file.suffix.lower() in SOUND_SUFFIXES]
    return 2 * len(sounds) > len(files) or any(map(_is_named_by_syllable, sounds))


def read_folder(folder: Path, system: System = System.TAILO) -> Recordings:
    """Of several recordings of one syllable, the one with the steadiest pitch is kept."""
    found = Recordings()
    for file in _visible_files(folder):
        if file.suffix.lower() not in SOUND_SUFFIXES:
            continue
        try:
            syllable, unit = _read_file(file, system)
        except (InputError, OSError) as error:
            reason = error.strerror if isinstance(error, OSError) else error
            found.problems.append(f"{file.relative_to(folder)}: {reason}")
        else:
            earlier = found.units.get(syllable.letters, unit)
            found.units[syllable.letters] = min(earlier, unit, key=_unsteadiness)
    return found


def _read_file(file: Path, system: System) -> tuple[Syllable, Unit]:
    try:
        syllable = parse(file.stem, system)
    except SyllableError as error:
        raise InputError(f"the name is not one syllable, such as tsiah or a1 ({error})") from None
    if file.stat().st_size > LARGEST_BYTES:
        raise InputError(f"the file is larger than the limit of {LARGEST_BYTES // 1_000_000} MB")
    return syllable, find_unit(read_recording(file.read_bytes(), LONGEST_SECONDS), syllable)


def _visible_files(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file() and not any(part[0] == "." for part in path.relative_to(folder).parts)
    )


def _is_named_by_syllable(file: Path) -> bool:
    try:
        parse(file.stem)
    except SyllableError:
        return False
    return True


def _unsteadiness(unit: Unit) -> float:
    return float(np.log(np.diff(unit.marks)).std())
