"""Voices by name: the two that are built in, and those added from a folder of recordings."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from lexicon.errors import InputError
from lexicon.phonology import Syllable, System
from lexicon.phonology.syllable import DIALECT_NUCLEI, legal_syllables
from lexicon.speech import Voice, default_voice
from lexicon.speech.psola.folder import is_voice_folder, read_folder
from lexicon.speech.psola.stored import NewerFormat, load_voice, save_voice
from lexicon.speech.psola.voice import BuiltInVoice, RecordedVoice

__all__ = ["add_voice", "find_voice", "is_voice_folder", "list_voices", "remove_voice"]

BUILT_IN = ("default", "psola")
# A name is part of a file's name, on any system.
NAME = re.compile(r'[^\x00-\x1f\x7f/\\:*?"<>|\ud800-\udfff]{1,50}')
PREFIX, SUFFIX = "voice-", ".npz"


@dataclass(frozen=True)
class AddedVoice:
    """What came of adding a voice. As a string, it is the report for the person who added it."""

    name: str
    recorded: list[str]
    missing: list[str]
    problems: list[str]
    replaced: bool

    def __str__(self) -> str:
        verb = "Replaced" if self.replaced else "Added"
        lines = [f"Left out {problem}" for problem in self.problems]
        if self.missing:
            lines.append(f"Missing, and said by the default voice ({len(self.missing):,}):")
            lines.append(textwrap.indent(textwrap.fill(" ".join(self.missing), 76), "  "))
        count = "1 syllable" if len(self.recorded) == 1 else f"{len(self.recorded):,} syllables"
        lines.append(f"{verb} the voice {self.name}: {count}. Use it with voice={self.name}")
        return "\n".join(lines)


def find_voice(name: str, home: Path) -> Voice:
    """The voice as it is now on disk. Once it is loaded, this costs one `stat`."""
    if name == "default":
        return default_voice()
    if name == "psola":
        return BuiltInVoice()
    if NAME.fullmatch(name):
        with suppress(OSError):
            path = _path(name, home)
            status = path.stat()
            return _loaded(path, name, (status.st_ino, status.st_mtime_ns, status.st_size))
    raise _unknown(name, [*BUILT_IN, *list_voices(home)])


def list_voices(home: Path) -> list[str]:
    """The names of the voices that were added."""
    paths = (home / "voices").glob(f"{PREFIX}*{SUFFIX}")
    return sorted(unicodedata.normalize("NFC", path.stem[len(PREFIX) :]) for path in paths)


def add_voice(
    folder: Path,
    home: Path,
    name: str | None = None,
    wanted: Iterable[Syllable] | None = None,
    system: System = System.TAILO,
) -> AddedVoice:
    """Make a voice of a folder of recordings, in place of any voice with the same name.

    Those of `wanted` that have no recording are listed as missing. By default it is every
    syllable that can be spelled; a dictionary can give the ones that its words use.
    """
    name = (name or folder.resolve().name).strip()
    _check_new_name(name, home)
    found = read_folder(folder, system)
    if not found.units:
        reasons = "".join(f"\n  {problem}" for problem in found.problems)
        raise InputError(
            f"{folder} has no usable recording, so nothing was added. Name each WAV, MP3, FLAC "
            f"or Ogg file after its syllable, such as tsiah.wav.{reasons}"
        )
    if wanted is None:
        wanted = (each for each in legal_syllables() if each.nucleus not in DIALECT_NUCLEI)
    voice = RecordedVoice(found.units, digest="")
    missing = sorted({syllable.letters for syllable in wanted if not voice.has(syllable)})
    replaced = _path(name, home).exists()
    save_voice(_path(name, home), found.units)
    return AddedVoice(name, sorted(found.units), missing, found.problems, replaced)


def remove_voice(name: str, home: Path) -> None:
    if name in BUILT_IN:
        raise InputError(f"the voice {name} is built in, and cannot be removed")
    if not (NAME.fullmatch(name) and _path(name, home).exists()):
        raise _unknown(name, list_voices(home))
    _path(name, home).unlink()


def _path(name: str, home: Path) -> Path:
    return home / "voices" / f"{PREFIX}{unicodedata.normalize('NFC', name)}{SUFFIX}"


@lru_cache(maxsize=4)
def _loaded(path: Path, name: str, stamp: tuple[int, ...]) -> RecordedVoice:
    """`stamp` is here for the cache: it changes when the file does."""
    return load_voice(path, name)


def _check_new_name(name: str, home: Path) -> None:
    if name in BUILT_IN:
        raise InputError(f"“{name}” is a built-in voice: choose another name with --name")
    if not NAME.fullmatch(name):
        raise InputError(
            "a voice's name has 1 to 50 characters, and none of / \\ : * ? \" < > |: "
            "choose one with --name"
        )
    try:
        load_voice(_path(name, home), name)
    except NewerFormat:
        raise
    except (InputError, FileNotFoundError):
        pass  # a damaged voice is mended by adding it again


def _unknown(name: str, names: list[str]) -> InputError:
    return InputError(
        f"there is no voice “{name[:50]}”; the voices are: {', '.join(names) or 'none'}",
        f"沒有「{name[:50]}」這個聲音，可用的有：{'、'.join(names) or '無'}",
    )
