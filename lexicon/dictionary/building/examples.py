"""The words of an example sentence, where its characters and its Tâi-lô can be paired."""

import re
from functools import lru_cache

from lexicon.dictionary.han import is_han
from lexicon.dictionary.record import Example
from lexicon.phonology import Reading, SyllableError, parse_reading

_SYLLABLE = r"[^\s,.;:!?“”\"()…─-]+"
_WORD = re.compile(f"{_SYLLABLE}(?:-{_SYLLABLE})*")


def words_in(example: Example) -> list[tuple[str, Reading]]:
    """
    >>> example = Example("我欲食飯。", "Guá beh tsia̍h-pn̄g.")
    >>> [(han, str(reading)) for han, reading in words_in(example)]
    [('我', 'Guá'), ('欲', 'beh'), ('食飯', 'tsia̍h-pn̄g')]
    """
    characters = "".join(filter(is_han, example.han))
    words = []
    start = 0
    for spelling in _WORD.findall(example.tailo):
        reading = _parsed(spelling)
        if reading is None:
            return []
        end = start + len(reading.syllables)
        words.append((characters[start:end], reading))
        start = end
    return words if start == len(characters) else []


@lru_cache(maxsize=1 << 15)
def _parsed(spelling: str) -> Reading | None:
    try:
        return parse_reading(spelling)
    except SyllableError:
        return None
