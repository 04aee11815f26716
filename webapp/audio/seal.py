"""A checksum after a stored clip, so that a damaged one is never served."""

import zlib

MARK = b"usiann-clip-1"
LENGTH = len(MARK) + 4


def seal(clip: bytes) -> bytes:
    return clip + _trailer(clip)


def unseal(stored: bytes) -> bytes | None:
    """
    >>> unseal(seal(b"sound")), unseal(seal(b"sound")[:-1])
    (b'sound', None)
    """
    clip = stored[:-LENGTH]
    return clip if stored[-LENGTH:] == _trailer(clip) else None


def _trailer(clip: bytes) -> bytes:
    return MARK + zlib.crc32(clip).to_bytes(4)
