"""A name for a version of some code, so that no cached sound outlives a change to it."""

import hashlib
from functools import cache
from pathlib import Path


@cache
def code_digest(package: str) -> str:
    """A digest of the source of a package inside `lexicon.speech`."""
    sources = sorted((Path(__file__).parent / package).glob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:12]
