"""The tone changes, one function a rule. Where each applies is decided in sandhi.py."""

from .spoken import Accent
from .syllable import Syllable
from .tones import Tone

# The tones move round a circle: 1 → 7 → 3 → 2 → 1 in Tâi-lô numbers. Tone 5 joins it.
SOUTH = {
    Tone.HIGH_LEVEL: Tone.MID_LEVEL,
    Tone.MID_LEVEL: Tone.LOW_FALLING,
    Tone.LOW_FALLING: Tone.HIGH_FALLING,
    Tone.HIGH_FALLING: Tone.HIGH_LEVEL,
    Tone.RISING: Tone.MID_LEVEL,
    Tone.LOW_RISING: Tone.LOW_FALLING,
}
NORTH = SOUTH | {Tone.RISING: Tone.LOW_FALLING}
COASTAL = NORTH | {Tone.HIGH_FALLING: Tone.HIGH_RISING}
GENERAL = {Accent.SOUTH: SOUTH, Accent.NORTH: NORTH, Accent.COASTAL: COASTAL}

# Before -p, -t or -k the two stop tones trade heights. An -h drops, and the syllable falls.
BEFORE_PTK = {Tone.MID_STOP: Tone.HIGH_STOP, Tone.HIGH_STOP: Tone.LOW_STOP}
BEFORE_H = {Tone.MID_STOP: Tone.HIGH_FALLING, Tone.HIGH_STOP: Tone.LOW_FALLING}

# Before the suffix á, a tone that would fall stays level instead.
BEFORE_A = {Tone.HIGH_FALLING: Tone.HIGH_LEVEL, Tone.LOW_FALLING: Tone.MID_LEVEL}

# The first syllable of a triple rises, unless the general rule makes it high already.
HIGH_TONES = (Tone.HIGH_LEVEL, Tone.HIGH_FALLING, Tone.HIGH_STOP)

# These tones are the result of sandhi, and never change again.
UNCHANGING = (Tone.HIGH_RISING, Tone.LOW_STOP)


def general(syllable: Syllable, accent: Accent) -> Syllable:
    """
    >>> from lexicon.phonology import parse, spell
    >>> [spell(general(parse(text), Accent.SOUTH)) for text in ("tâi", "kok", "thih")]
    ['tāi', 'ko̍k', 'thí']
    """
    if syllable.coda == "h":
        return Syllable(syllable.initial, syllable.nucleus, "", BEFORE_H[syllable.tone])
    changes = BEFORE_PTK if syllable.is_stop else GENERAL[accent]
    return syllable.with_tone(changes[syllable.tone])


def before_a(syllable: Syllable) -> Syllable:
    """
    The same in every accent.

    >>> from lexicon.phonology import parse
    >>> before_a(parse("toh")).tone
    <Tone.HIGH_LEVEL: 1>
    """
    changed = general(syllable, Accent.SOUTH)
    return changed.with_tone(BEFORE_A.get(changed.tone, changed.tone))


def first_of_triple(syllable: Syllable) -> Syllable:
    """
    The same in every accent.

    >>> from lexicon.phonology import parse
    >>> first_of_triple(parse("âng")).tone
    <Tone.HIGH_RISING: 9>
    """
    changed = general(syllable, Accent.SOUTH)
    return changed if changed.tone in HIGH_TONES else changed.with_tone(Tone.HIGH_RISING)


def double(syllable: Syllable, accent: Accent) -> Syllable:
    """
    >>> from lexicon.phonology import parse, spell
    >>> spell(double(parse("beh"), Accent.SOUTH))
    'be'
    """
    return general(general(syllable, accent), accent)
