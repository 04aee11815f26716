"""The clips on disk, shared by all workers. The least recently used goes first."""

import logging
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from lexicon.files import PARTIAL_SUFFIX, replacing
from webapp.audio.seal import seal, unseal

log = logging.getLogger(__name__)

# Evicting more than is needed keeps the scan of the folder rare.
EVICT_TO = 0.9
WAIT_SECONDS = 120
POLL_SECONDS = 0.01


class ClipCache:
    """A cache that cannot be written is no error: clips are then made each time."""

    def __init__(self, folder: Path, limit_bytes: int) -> None:
        self.folder = folder
        self.limit_bytes = limit_bytes
        self._clips = folder / "clips"
        self._ledger = folder / "bytes-used"
        self._is_failing = False

    def get(self, name: str) -> bytes | None:
        path = self._clips / name
        try:
            clip = unseal(path.read_bytes())
        except OSError:
            return None
        with suppress(OSError):
            os.utime(path)  # the time of last use
        return clip

    def put(self, name: str, clip: bytes) -> None:
        stored = seal(clip)
        if len(stored) > self.limit_bytes * EVICT_TO:
            return
        try:
            self._clips.mkdir(parents=True, exist_ok=True)
            with self._lock("ledger"):
                self._make_room(len(stored))
                with replacing(self._clips / name) as scratch:
                    scratch.write_bytes(stored)
        except OSError as error:
            if not self._is_failing:
                log.warning(
                    "Clips are not cached (%s). Free some space or fix the permissions of %s.",
                    error.strerror,
                    self.folder,
                )
            self._is_failing = True
        else:
            self._is_failing = False

    @contextmanager
    def making(self, name: str) -> Iterator[None]:
        """Hold off others who want this clip. The lock dies with a worker that is killed."""
        with ExitStack() as held:
            with suppress(OSError):
                held.enter_context(self._lock(name[:3]))
            yield

    @contextmanager
    def _lock(self, name: str) -> Iterator[None]:
        with FileLock(self.folder / "locks" / name).acquire(WAIT_SECONDS, POLL_SECONDS):
            yield

    def _make_room(self, size: int) -> None:
        """Count the clip before it is written: a crash then leaves the count high, never low."""
        try:
            used: int | None = int(self._ledger.read_bytes())
        except (FileNotFoundError, ValueError):
            used = None
        if used is None or used + size > self.limit_bytes:
            used = self._evict(int(self.limit_bytes * EVICT_TO) - size)
        self._ledger.write_bytes(b"%d" % (used + size))

    def _evict(self, target: int) -> int:
        clips = []
        for path in self._clips.iterdir():
            with suppress(FileNotFoundError):
                if path.suffix == PARTIAL_SUFFIX:  # writers hold the lock, so this one died
                    path.unlink()
                else:
                    status = path.stat()
                    clips.append((status.st_mtime_ns, status.st_size, path))
        used = sum(size for _, size, _ in clips)
        for _, size, path in sorted(clips):
            if used <= target:
                break
            path.unlink(missing_ok=True)
            used -= size
        return used
