"""The spelling systems by name, and writing a syllable in any of them."""

from collections.abc import Callable
from enum import StrEnum
from functools import lru_cache

from .syllable import Syllable
from .systems import forpa, ipa, poj, tailo, tlpa, tps
from .systems.alphabet import Alphabet


class System(StrEnum):
    TAILO = "tailo"
    TAILO_NUMBER = "tailo-number"
    POJ = "poj"
    POJ_NUMBER = "poj-number"
    FORPA = "forpa"
    TLPA = "tlpa"
    IPA = "ipa"
    TPS = "tps"

    @property
    def is_readable(self) -> bool:
        return self in ALPHABETS

    @property
    def uses_marks(self) -> bool:
        return self in (System.TAILO, System.POJ)


ALPHABETS: dict[System, Alphabet] = {
    System.TAILO: tailo.ALPHABET,
    System.TAILO_NUMBER: tailo.ALPHABET,
    System.POJ: poj.ALPHABET,
    System.POJ_NUMBER: poj.ALPHABET,
    System.FORPA: forpa.ALPHABET,
    System.TLPA: tlpa.ALPHABET,
}

WRITERS: dict[System, Callable[[Syllable], str]] = {
    System.TAILO: tailo.marked,
    System.TAILO_NUMBER: tailo.ALPHABET.numbered,
    System.POJ: poj.marked,
    System.POJ_NUMBER: poj.numbered,
    System.FORPA: forpa.ALPHABET.numbered,
    System.TLPA: tlpa.ALPHABET.numbered,
    System.IPA: ipa.spell,
    System.TPS: tps.spell,
}


@lru_cache(maxsize=1 << 15)
def spell(syllable: Syllable, system: System = System.TAILO) -> str:
    """
    >>> from lexicon.phonology import parse
    >>> [spell(parse("tsuí"), system) for system in System]
    ['tsuí', 'tsui2', 'chúi', 'chui2', 'zui4', 'cui2', 'tsui⁵³', 'ㄗㄨㄧˋ']
    """
    return WRITERS[system](syllable)


def spell_toneless(syllable: Syllable, system: System = System.TAILO) -> str:
    """The syllable in plain ASCII letters with no tone, as it is typed into a search box."""
    return ALPHABETS[system].toneless(syllable)
