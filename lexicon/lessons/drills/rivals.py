"""Wrong choices: syllables that differ from the right one in a single sound."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache

from lexicon.phonology import Syllable, Tone
from lexicon.phonology.syllable import FINALS, can_join

from .skills import TONES, Kind, Skill
from .sounds import is_regular, sound_alike, vowel_of, written_tones

# What learners take for what, by Tâi-lô letters. Other finals are judged by their letters.
CONFUSED = {
    Kind.INITIAL: "b/m b/p g/ng g/k g/ ng/n p/ph t/th k/kh l/n l/t m/n "
    "ts/tsh ts/j j/s s/tsh h/kh h/",
    Kind.FINAL: "o/oo oo/u o/u e/i a/oo e/a m/ng im/in in/ing ng/ong",
    Kind.ENDING: "p/t p/k p/h t/k t/h k/h",
    Kind.TONE: "high-level/mid-level mid-level/low-falling low-falling/high-falling "
    "rising/mid-level high-stop/mid-stop",
}
# A pair is worth drilling from this closeness up.
CLOSE = 0.6


@cache
def closeness(one: Skill, other: Skill) -> float:
    """
    How easily two sounds of a kind are confused, from 0 to 1.

    >>> [closeness(Skill(Kind.INITIAL, "b"), Skill(Kind.INITIAL, name)) for name in ("m", "s")]
    [1.0, 0.2]
    """
    listed = CONFUSED[one.kind].split()
    if f"{one.name}/{other.name}" in listed or f"{other.name}/{one.name}" in listed:
        return 1.0
    if one.kind is not Kind.FINAL:
        return 0.2
    vowels = [FINALS[skill.name][0].removesuffix("nn") for skill in (one, other)]
    if vowels[0] == vowels[1]:  # am, an, ang, ann and a
        return 1.0
    return max(0.2, 0.8 * SequenceMatcher(None, one.name, other.name).ratio())


@cache
def swap(syllable: Syllable, sound: Skill) -> Syllable | None:
    """
    The syllable with one sound replaced, if that is regular and can be told from it by ear.

    >>> from lexicon.phonology import parse
    >>> swap(parse("kok"), Skill(Kind.ENDING, "h")).letters
    'kooh'
    >>> swap(parse("ban"), Skill(Kind.INITIAL, "m")) is None
    True
    """
    for initial, final, tone in _respellings(syllable, sound):
        nucleus, coda = FINALS.get(final, ("", ""))
        if nucleus and can_join(initial, nucleus) and tone in written_tones(coda):
            rival = Syllable(initial, nucleus, coda, tone)
            keeps_vowel = sound.kind is Kind.FINAL or vowel_of(rival) == vowel_of(syllable)
            if keeps_vowel and is_regular(rival) and not sound_alike(syllable, rival):
                return rival
    return None


def _respellings(syllable: Syllable, sound: Skill) -> Iterator[tuple[str, str, Tone]]:
    initial, final, tone = syllable.initial, syllable.final, syllable.tone
    match sound.kind:
        case Kind.INITIAL:
            yield sound.name, final, tone
        case Kind.FINAL:
            yield initial, sound.name, tone
        case Kind.TONE:
            yield initial, final, TONES[sound.name]
        case Kind.ENDING:  # the vowel of ok is written oo before h
            vowel = vowel_of(syllable)
            yield initial, vowel + sound.name, tone
            yield initial, vowel.replace("oo", "o") + sound.name, tone
