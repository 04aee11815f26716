"""One clip for any number of requests: from a cache, or else made once."""

import hashlib
import math
import threading
from dataclasses import dataclass

from webapp.audio.background import Background, Job
from webapp.audio.cache import ClipCache
from webapp.audio.limiter import Limiter
from webapp.audio.shared import SharedStore
from webapp.config import Config

# The rate limit counts a longer clip as several.
SYLLABLES_A_CLIP = 20
# Up to this length a clip is made at once, and never waits behind a long one.
SHORT_SYLLABLES = 30
# More at a time in one worker would take more memory, and finish no sooner.
SHORT_CLIPS_AT_ONCE = 2


@dataclass(frozen=True)
class Order:
    """
    A clip to be made. `recipe` names all that decides its bytes, the voice's version included.

    `make` must be something that can be pickled, such as a `partial` of a module's function.
    """

    recipe: str
    format: str
    syllables: int
    make: Job

    @property
    def name(self) -> str:
        return f"{hashlib.sha256(self.recipe.encode()).hexdigest()[:32]}.{self.format}"


class Studio:
    def __init__(self, config: Config) -> None:
        folder = config.home / "cache"
        self.cache = ClipCache(folder, config.cache_megabytes * 1_000_000)
        self.shared = SharedStore(config.redis_url)
        self.limiter = Limiter(config.rate_limit, folder / "rates", self.shared)
        self.background = Background()
        self._short_clips = threading.Semaphore(SHORT_CLIPS_AT_ONCE)

    def clip(self, order: Order, address: str) -> tuple[bytes, bool]:
        """The clip, and whether it had to be made for this request."""
        name = order.name
        if clip := self.cache.get(name):
            return clip, False
        with self.cache.making(name):
            if clip := self.cache.get(name):
                return clip, False
            with self.shared.making(name):
                found = self.shared.get(name)
                clip = found or self._make(order, address)
            self.cache.put(name, clip)
        return clip, not found

    def spend(self, address: str, syllables: int) -> None:
        """Count new synthesis against an address, or raise `RateLimited`."""
        self.limiter.spend(address, max(1, math.ceil(syllables / SYLLABLES_A_CLIP)))

    def _make(self, order: Order, address: str) -> bytes:
        self.spend(address, order.syllables)
        if order.syllables <= SHORT_SYLLABLES:
            with self._short_clips:
                clip = order.make()
        else:
            clip = self.background.run(order.make)
        self.shared.put(order.name, clip)
        return clip
