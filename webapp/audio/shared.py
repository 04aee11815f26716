"""What several servers share through Redis. If it goes away, each carries on alone."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from lexicon.errors import InputError
from webapp.audio.seal import seal, unseal

log = logging.getLogger(__name__)

TIMEOUT_SECONDS = 0.5
RETRY_SECONDS = 5
CLIP_SECONDS = 24 * 60 * 60
CLAIM_SECONDS = 30
POLL_SECONDS = 0.02


class SharedStore:
    """With no address, or with Redis down, every read finds nothing and every write is dropped."""

    def __init__(self, url: str) -> None:
        self._client = _connect(url) if url else None
        self._resting_until = 0.0

    def get(self, name: str) -> bytes | None:
        stored = self._ask(lambda redis: redis.get(f"usiann:clip:{name}"))
        return unseal(stored) if stored else None

    def put(self, name: str, clip: bytes) -> None:
        self._ask(lambda redis: redis.set(f"usiann:clip:{name}", seal(clip), ex=CLIP_SECONDS))

    @contextmanager
    def making(self, name: str) -> Iterator[None]:
        """Wait while another server makes this clip. Its claim lapses if that server dies."""
        key = f"usiann:making:{name}"
        while self._ask(lambda redis: not redis.set(key, 1, nx=True, ex=CLAIM_SECONDS)):
            time.sleep(POLL_SECONDS)
        try:
            yield
        finally:
            self._ask(lambda redis: redis.delete(key))

    def count(self, name: str, amount: int, seconds: int) -> int | None:
        """Add to a counter that lasts for `seconds`, and return its total."""
        key = f"usiann:count:{name}"
        replies = self._ask(
            lambda redis: redis.pipeline().incrby(key, amount).expire(key, seconds).execute()
        )
        return int(replies[0]) if replies else None

    def _ask(self, question: Callable[[Any], Any]) -> Any:
        if self._client is None or time.monotonic() < self._resting_until:
            return None
        from redis import RedisError

        try:
            return question(self._client)
        except (RedisError, OSError) as error:
            log.warning("Redis is not answering (%s); carrying on alone.", type(error).__name__)
            self._resting_until = time.monotonic() + RETRY_SECONDS
            return None


def _connect(url: str) -> Any:
    # Imported here, since most servers have no Redis and the import is slow.
    from redis import Redis
    from redis.backoff import NoBackoff
    from redis.retry import Retry

    try:
        return Redis.from_url(
            url,
            socket_timeout=TIMEOUT_SECONDS,
            socket_connect_timeout=TIMEOUT_SECONDS,
            retry=Retry(NoBackoff(), 1),
        )
    except ValueError as error:
        raise InputError(f"USIANN_REDIS_URL is not a Redis address: {error}") from None
