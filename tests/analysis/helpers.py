"""Short ways to see what the reader makes of a text."""

import re

from lexicon.analysis import read
from lexicon.phonology import parse_reading, spell_spoken


def han(text, source="mandarin", **options):
    return "".join(word.han for word in read(text, source, **options).words)


def written(text, source="mandarin", **options):
    return [item.written for item in read(text, source, **options).spoken]


def syllables(tailo):
    return list(parse_reading(tailo).syllables)


def spoken(text, source="taiwanese", **options):
    """The spoken tones, without the word edges, which are a matter of taste."""
    return re.sub("-", " ", spell_spoken(read(text, source, **options).spoken))
