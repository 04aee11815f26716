"""The limit on new synthesis from one address. Clips that are cached already cost nothing."""

import hashlib
import ipaddress
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

from lexicon.errors import InputError
from webapp.audio.shared import SharedStore

WINDOW_SECONDS = 60


class RateLimited(InputError):
    def __init__(self, limit: int, retry_after: int) -> None:
        super().__init__(
            f"this address is over the rate limit of {limit} new clips a minute: "
            f"try again in {retry_after} seconds",
            f"這個位址每分鐘最多合成 {limit} 段新的聲音，請 {retry_after} 秒後再試",
        )
        self.retry_after = retry_after


class Limiter:
    """Counts by the minute: in Redis if there is one, else on disk, else in this worker alone."""

    def __init__(self, limit: int, folder: Path, shared: SharedStore) -> None:
        self.limit = limit
        self._folder = folder
        self._shared = shared
        self._window = 0
        self._own_counts: Counter[str] = Counter()

    def spend(self, address: str, cost: int) -> None:
        if not self.limit:
            return
        window, elapsed = divmod(int(time.time()), WINDOW_SECONDS)
        if window != self._window:
            self._begin(window)
        cost = min(cost, self.limit)  # so that the longest clip is possible at all
        name = f"{window}-{hashlib.sha256(_network_of(address).encode()).hexdigest()[:16]}"
        total = self._shared.count(name, cost, 2 * WINDOW_SECONDS) or self._count(name, cost)
        if total > self.limit:
            raise RateLimited(self.limit, WINDOW_SECONDS - elapsed)

    def _count(self, name: str, cost: int) -> int:
        """The count is a file's length, since workers can append to one without a lock."""
        self._own_counts[name] += cost
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with (self._folder / name).open("ab", buffering=0) as file:
                file.write(b"." * cost)
                return max(file.tell(), self._own_counts[name])
        except OSError:
            return self._own_counts[name]

    def _begin(self, window: int) -> None:
        self._window = window
        self._own_counts.clear()
        with suppress(OSError):
            for path in self._folder.iterdir():
                if not path.name.startswith(f"{window}-"):
                    path.unlink(missing_ok=True)


def _network_of(address: str) -> str:
    """
    One IPv6 client can use a whole /64.

    >>> _network_of("2001:db8::1") == _network_of("2001:db8::2"), _network_of("::ffff:127.0.0.1")
    (True, '127.0.0.1')
    """
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address
    return str(parsed.ipv4_mapped or int(parsed) >> 64)
