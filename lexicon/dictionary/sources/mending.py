"""Mend the slips in a typed reading that can be mended in only one way."""

import re
from collections.abc import Iterator

from lexicon.phonology import Reading, SyllableError, System, parse, parse_reading
from lexicon.phonology.conversion import scan

LONGEST_RUN = 24
# A vowel after m, n or ng is nasal already, but many people write the nn.
NEEDLESS_NASAL = re.compile(r"(?i)^((?:m|ng?)[^mn]+?)(?:nn|ⁿ)(h?[0-9]?)$")


def mend(text: str, syllable_count: int, system: System) -> Reading | None:
    """Put back missing hyphens and drop a needless nn, if that gives the syllables wanted.

    >>> str(mend("huétshia", 2, System.TAILO)), str(mend("mīnn-pau", 2, System.TAILO))
    ('hué-tshia', 'mī-pau')
    >>> mend("sinai", 2, System.TAILO) is None  # sin-ai, or si-nai
    True
    """
    mended, done = "", 0
    for token in scan(text, system):
        if token.error:
            run = NEEDLESS_NASAL.sub(r"\1\2", token.text)
            splits = list(_splits(run, system)) if len(run) <= LONGEST_RUN else []
            fewest = [split for split in splits if len(split) == min(map(len, splits))]
            if len(fewest) != 1:
                return None
            mended += text[done : token.start] + "-".join(fewest[0])
            done = token.end
    try:
        reading = parse_reading(mended + text[done:], system)
    except SyllableError:
        return None
    return reading if len(reading.syllables) == syllable_count else None


def _splits(run: str, system: System, most: int = 4) -> Iterator[list[str]]:
    """Each way to cut a run of letters into at most `most` syllables."""
    for end in range(1, len(run) + 1):
        try:
            parse(run[:end], system)
        except SyllableError:
            continue
        if end == len(run):
            yield [run]
        elif most > 1:
            yield from ([run[:end], *rest] for rest in _splits(run[end:], system, most - 1))
