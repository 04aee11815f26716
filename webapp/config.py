"""What an administrator can set, all through the environment."""

import os
from dataclasses import dataclass
from pathlib import Path

from lexicon.errors import InputError
from lexicon.home import data_home


@dataclass(frozen=True)
class Config:
    home: Path
    rate_limit: int = 1500  # new clips a minute from one address: 25 for each of 60 pupils
    cache_megabytes: int = 500
    proxies: int = 0
    redis_url: str = ""

    @classmethod
    def from_environment(cls, home: Path | None = None) -> "Config":
        return cls(
            home=home or data_home(),
            rate_limit=_count("USIANN_RATE_LIMIT", cls.rate_limit),
            cache_megabytes=_count("USIANN_CACHE_MB", cls.cache_megabytes),
            proxies=_count("USIANN_PROXIES", cls.proxies),
            redis_url=os.environ.get("USIANN_REDIS_URL", "").strip(),
        )


def _count(name: str, default: int) -> int:
    text = os.environ.get(name, "").strip()
    if text and not text.isdecimal():
        raise InputError(f"{name} must be a whole number, 0 or more, not “{text}”")
    return int(text) if text else default
