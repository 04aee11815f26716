"""Keeping a home's index open and up to date, and mending it when it is damaged."""

import logging
import threading
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from lexicon.dictionary import layers
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.index.store import DamagedIndexError
from lexicon.dictionary.progress import Progress
from lexicon.dictionary.rebuild import rebuild
from lexicon.dictionary.sources.registry import installed_sources, registry_path
from lexicon.errors import InputError

Answer = TypeVar("Answer")
# Sources can change again between building their layers and opening them.
MOST_BUILDS = 3

log = logging.getLogger(__name__)


class CurrentIndex:
    def __init__(self, home: Path, progress: Progress | None) -> None:
        self._home = home
        self._registry = registry_path(home)
        self._reloading = threading.Lock()
        self._stamp = self._registry_stamp()
        self._stack = self._load(progress)

    def use(self, question: Callable[[Stack], Answer]) -> Answer:
        """Put a question to the newest index there is."""
        if self._registry_stamp() != self._stamp:
            self._follow_registry()
        stack = self._stack
        try:
            return question(stack)
        except DamagedIndexError as error:
            with self._reloading:
                if self._stack is stack:
                    log.warning("The dictionary's index is damaged (%s). Rebuilding it.", error)
                    self._stack = self._load(None)
            return question(self._stack)

    def _follow_registry(self) -> None:
        """One thread opens the new index, while the others carry on with the old."""
        if not self._reloading.acquire(blocking=False):
            return
        try:
            self._stamp = self._registry_stamp()
            self._stack = self._load(None)
        except (OSError, InputError, DamagedIndexError) as error:
            log.warning("Keeping the dictionary as it was: %s", error)
        finally:
            self._reloading.release()

    def _load(self, progress: Progress | None) -> Stack:
        for _ in range(MOST_BUILDS):
            try:
                return self._open()
            except DamagedIndexError:
                rebuild(self._home, progress)
        return self._open()

    def _open(self) -> Stack:
        sources = layers.with_built_in(installed_sources(self._home))
        return Stack(layers.open_layers(self._home, sources), sources)

    def _registry_stamp(self) -> tuple[int, int, int] | None:
        try:
            status = self._registry.stat()
        except OSError:
            return None
        return status.st_mtime_ns, status.st_size, status.st_ino
