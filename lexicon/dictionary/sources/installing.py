"""Add and remove sources. A change happens whole, or not at all."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from filelock import FileLock

from lexicon.dictionary.layers import switching
from lexicon.dictionary.progress import Progress, tracked
from lexicon.dictionary.record import Source
from lexicon.dictionary.sources import copies, registry
from lexicon.dictionary.sources.catalogue import PUBLICATIONS
from lexicon.dictionary.sources.copies import Copy, Label
from lexicon.dictionary.sources.publication import Report
from lexicon.errors import InputError
from lexicon.files import PARTIAL_SUFFIX


def install(
    home: Path, new_copies: Iterable[Copy], report: Report, progress: Progress | None = None
) -> list[Source]:
    """Add sources, each in place of any with its name, and return them."""
    with _locked(home):
        labels = {label.name: label for label in registry.read_registry(home)}
        sources = {name: registry.installed_source(home, label) for name, label in labels.items()}
        added: dict[Label, Copy] = {}
        for new_copy in new_copies:
            copy = _with_installed_tables(home, new_copy, labels.get(new_copy.name))
            records = tracked(
                registry.records_of(copy, report), f"Reading {copy.name}", 0, progress
            )
            label = Label(copy.name, copy.digest(), count=sum(1 for _ in records))
            added[label] = copy
            labels[copy.name] = label
            sources[copy.name] = registry.as_source(label, partial(registry.records_of, copy))

        with switching(home, list(sources.values()), progress):
            if not registry.registry_path(home).exists():
                # Without a registry, a copy left by a killed import would count as installed.
                registry.write_registry(home, registry.read_registry(home))
            for label, copy in added.items():
                copies.save(registry.copy_path(home, label), copy, label)
            registry.write_registry(home, list(labels.values()))
        _delete_unlisted(home, labels.values())
        return [sources[label.name] for label in added]


def uninstall(home: Path, name: str, progress: Progress | None = None) -> None:
    with _locked(home):
        labels = registry.read_registry(home)
        kept = [label for label in labels if label.name != name]
        if kept == labels:
            names = ", ".join(label.name for label in labels) or "none"
            raise InputError(
                f"No source called {name} was added. Those that were: {names}.",
                f"沒有加入過「{name}」。已加入的有：{names}。",
            )
        with switching(home, [registry.installed_source(home, label) for label in kept], progress):
            registry.write_registry(home, kept)
        _delete_unlisted(home, kept)


@contextmanager
def _locked(home: Path) -> Iterator[None]:
    """One change at a time, so that two imports cannot undo each other."""
    folder = registry.registry_path(home).parent
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "registry.lock"):
        yield


def _with_installed_tables(home: Path, copy: Copy, installed: Label | None) -> Copy:
    """A dictionary of several tables may be added one table at a time."""
    if installed is not None and copy.name in PUBLICATIONS:
        # A damaged copy is what adding the source again is meant to put right.
        with suppress(copies.DamagedCopyError):
            earlier = copies.load(registry.copy_path(home, installed))
            return Copy(copy.name, earlier.tables | copy.tables)
    return copy


def _delete_unlisted(home: Path, labels: Iterable[Label]) -> None:
    listed = {registry.copy_path(home, label) for label in labels}
    for path in registry.registry_path(home).parent.iterdir():
        if path.name.endswith((copies.SUFFIX, PARTIAL_SUFFIX)) and path not in listed:
            with suppress(OSError):  # on Windows, a server may have it open
                path.unlink()
