"""Which layers a home needs, and building them so that a failure changes nothing.

A layer's folder is named after all that went into it, and gets that name only when it is whole.
The registry of sources thus decides which layers are current, and replacing that one file is the
only step that switches a server from the old dictionary to the new.
"""

import hashlib
import shutil
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock

from lexicon.dictionary.builtin import CEDICT, built_in_sources
from lexicon.dictionary.index.layer import FORMAT_VERSION, Layer, verified_summary
from lexicon.dictionary.index.store import DamagedIndexError
from lexicon.dictionary.progress import Progress
from lexicon.dictionary.record import Source, Tier
from lexicon.dictionary.sources.registry import installed_sources
from lexicon.files import PARTIAL_SUFFIX

# A longer list joins the base, so that it does not slow the adding of every list after it.
LONGEST_LIGHT_LIST = 10_000
_PREFIX = f"v{FORMAT_VERSION}-"
_BUILDING_CODE = (
    "phonology/**/*.py",
    "pinyin.py",
    "dictionary/building/*.py",
    "dictionary/index/*.py",
    "dictionary/builtin.py",
    "dictionary/bundled.py",
    "dictionary/han.py",
    "dictionary/identity.py",
)


class Recipe(NamedTuple):
    name: str
    sources: tuple[Source, ...]


def index_folder(home: Path) -> Path:
    return home / "index"


def recipes(sources: Sequence[Source]) -> list[Recipe]:
    """The base layer for these sources, and the layer of word lists if there are any."""
    light = tuple(filter(_is_light, sources))
    heavy = tuple(source for source in sources if not _is_light(source))
    base = Recipe(_name(_code_fingerprint(), heavy), heavy)
    return [base, Recipe(_name(base.name, light), light)] if light else [base]


def with_built_in(installed: Sequence[Source]) -> list[Source]:
    return [*built_in_sources(), *installed]


def is_built(home: Path) -> bool:
    """Whether the home's dictionary would open without building anything."""
    needed = recipes(with_built_in(installed_sources(home)))
    return all(_is_whole(index_folder(home) / recipe.name) for recipe in needed)


def open_layers(home: Path, sources: Sequence[Source]) -> list[Layer]:
    """Raises DamagedIndexError if a layer has yet to be built, or built again."""
    return [Layer(index_folder(home) / recipe.name) for recipe in recipes(sources)]


@contextmanager
def switching(
    home: Path, installed: Sequence[Source], progress: Progress | None = None
) -> Iterator[None]:
    """Build the layers for a new set of installed sources, for the block to make current.

    The old layers are removed only if the block ends well.
    """
    sources = with_built_in(installed)
    with locked(home):
        build_missing(home, sources, progress)
        yield
        remove_unused(home, sources)


@contextmanager
def locked(home: Path) -> Iterator[None]:
    """Wait for any other process that is building in this home."""
    home.mkdir(parents=True, exist_ok=True)
    with FileLock(home / "index.lock"):
        yield


def build_missing(home: Path, sources: Sequence[Source], progress: Progress | None) -> None:
    """Build each layer that is absent or damaged. The caller holds the lock."""
    # Imported here because a server that only reads the index has no need of it.
    from lexicon.dictionary.building.build import build_layer

    tiers = {source.name: source.tier for source in sources} | {CEDICT.name: Tier.CROWD}
    root = index_folder(home)
    for abandoned in root.glob(f"*{PARTIAL_SUFFIX}"):
        shutil.rmtree(abandoned, ignore_errors=True)
    below = None
    for recipe in recipes(sources):
        folder = root / recipe.name
        if not _is_whole(folder):
            scratch = root / f"{time.time_ns()}{PARTIAL_SUFFIX}"
            scratch.mkdir(parents=True)
            try:
                base = Layer(below) if below else None
                build_layer(scratch, recipe.sources, tiers, base, progress)
                shutil.rmtree(folder, ignore_errors=True)
                scratch.rename(folder)
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
        below = folder


def remove_unused(home: Path, sources: Sequence[Source]) -> None:
    """Remove the layers that these sources do not need, but none of a newer format."""
    needed = {recipe.name for recipe in recipes(sources)}
    for version in range(1, FORMAT_VERSION + 1):
        for folder in index_folder(home).glob(f"v{version}-*"):
            if folder.name not in needed:
                shutil.rmtree(folder, ignore_errors=True)


def _is_whole(folder: Path) -> bool:
    try:
        verified_summary(folder)
    except DamagedIndexError:
        return False
    return True


def _is_light(source: Source) -> bool:
    return source.tier is Tier.WORD_LIST and source.count <= LONGEST_LIGHT_LIST


def _name(foundation: str, sources: Sequence[Source]) -> str:
    parts = sorted(f"{source.name}\0{source.fingerprint}" for source in sources)
    return _PREFIX + hashlib.sha256("\0".join([foundation, *parts]).encode()).hexdigest()[:16]


@cache
def _code_fingerprint() -> str:
    """Layers hold spellings, spoken tones and rankings, so they must follow any correction."""
    package = Path(__file__).parent.parent
    digest = hashlib.sha256()
    for pattern in _BUILDING_CODE:
        for path in sorted(package.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()
