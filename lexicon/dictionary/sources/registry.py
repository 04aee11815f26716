"""Which dictionaries and word lists are installed in a home.

`sources/registry.json` lists them, and each has a stored copy beside it. The index is built
from the copies and can always be thrown away. Replacing the registry is the one step that
changes what is installed.
"""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path

from lexicon.dictionary.record import Record, Source, Tier
from lexicon.dictionary.sources import copies
from lexicon.dictionary.sources.catalogue import PUBLICATIONS
from lexicon.dictionary.sources.copies import Copy, Label
from lexicon.dictionary.sources.publication import Report
from lexicon.dictionary.sources.wordlist import stored
from lexicon.files import write_atomically

VERSION = 1
# Raise this when a reader would give other records for the same copy: indexes are rebuilt.
READERS_VERSION = 1


def registry_path(home: Path) -> Path:
    return home / "sources" / "registry.json"


def installed_sources(home: Path) -> list[Source]:
    """The sources that were added to this home. Their records are read only when asked for."""
    return [installed_source(home, label) for label in read_registry(home)]


def installed_source(home: Path, label: Label) -> Source:
    return as_source(label, partial(_stored_records, copy_path(home, label)))


def copy_path(home: Path, label: Label) -> Path:
    return registry_path(home).with_name(label.digest + copies.SUFFIX)


def as_source(label: Label, records: Callable[[], Iterable[Record]]) -> Source:
    source = Source(
        name=label.name,
        title=label.name,
        tier=Tier.WORD_LIST,
        fingerprint=f"{label.digest}-{READERS_VERSION}",
        count=label.count,
        records=records,
    )
    if known := PUBLICATIONS.get(label.name):
        return replace(
            source, title=known.title, tier=known.tier, credit=known.credit, licence=known.licence
        )
    return source


def records_of(copy: Copy, report: Report = lambda problem: None) -> Iterator[Record]:
    if publication := PUBLICATIONS.get(copy.name):
        return publication.read(copy.tables, report)
    return stored.read(copy.tables)


def _stored_records(path: Path) -> Iterator[Record]:
    return records_of(copies.load(path))


def read_registry(home: Path) -> list[Label]:
    """The installed sources. A lost or damaged registry is made good from the copies."""
    path = registry_path(home)
    try:
        content = json.loads(path.read_bytes())
        copies.check_version(path, content["version"], VERSION)
        return [Label(**source) for source in content["sources"]]
    except (FileNotFoundError, json.JSONDecodeError, UnicodeDecodeError, KeyError, TypeError):
        oldest_first = sorted(path.parent.glob("*" + copies.SUFFIX), key=_modified)
        labels = filter(None, map(copies.read_label, oldest_first))
        return list({label.name: label for label in labels}.values())


def write_registry(home: Path, labels: list[Label]) -> None:
    content = {"version": VERSION, "sources": [asdict(label) for label in labels]}
    text = json.dumps(content, ensure_ascii=False, indent=2)
    write_atomically(registry_path(home), text.encode("utf-8"))


def _modified(path: Path) -> int:
    return path.stat().st_mtime_ns
