"""The sounds that a syllable is made of."""

import re
from enum import Enum
from typing import NamedTuple

from lexicon.phonology import Syllable


class Kind(Enum):
    """How a phone is made, which decides whether it has pitch and how far it can stretch."""

    PAUSE = "pause"
    CLOSURE = "closure"  # the silent part of p, t, k, ts and their aspirates
    BURST = "burst"  # the release of p, t, k
    FRICTION = "friction"  # s, h, and the release of ts and the aspirates
    VOICED_INITIAL = "voiced initial"
    GLIDE = "glide"
    VOWEL = "vowel"  # the peak of the syllable; m and ng can be one
    NASAL_CODA = "nasal coda"
    STOP_CODA = "stop coda"


PAUSE = "pause"
CLOSURE_OF = {
    "p": "(p)", "ph": "(p)", "t": "(t)", "th": "(t)",
    "k": "(k)", "kh": "(k)", "ts": "(ts)", "tsh": "(ts)",
}  # fmt: skip
# A hyphen shows which side joins the vowel: "i-" is the medial of ia, "-i" the end of ai.
NAMES = {
    Kind.PAUSE: PAUSE,
    Kind.CLOSURE: "(p) (t) (k) (ts)",
    Kind.BURST: "p t k",
    Kind.FRICTION: "ph th kh ts tsh s h",
    Kind.VOICED_INITIAL: "b l g j m n ng",
    Kind.GLIDE: "i- u- -i -u inn- unn- -inn -unn er- ir-",
    Kind.VOWEL: "a e i o oo u ann enn inn oonn unn =m =ng (i)a(n) i(ng) ir ee",
    Kind.NASAL_CODA: "-m -n -ng",
    Kind.STOP_CODA: "-p -t -k -h",
}
KINDS = {name: kind for kind, names in NAMES.items() for name in names.split()}
PHONE_IDS = {name: number for number, name in enumerate(KINDS)}
RHYME_KINDS = frozenset({Kind.GLIDE, Kind.VOWEL, Kind.NASAL_CODA})
VOICED_KINDS = RHYME_KINDS | {Kind.VOICED_INITIAL}

# The speaker has no dialect vowels, so each is a mix of hers. Her o is already the schwa of er.
BLENDS = {
    "ir": {"i": 0.35, "u": 0.3, "o": 0.35},
    "ee": {"e": 0.62, "a": 0.38},
    "er-": {"o": 1.0},
    "ir-": {"inn-": 0.5, "unn-": 0.5},
}

_VOWEL_LETTERS = re.compile("oo|ee|er|ir|[aeiou]")
_NASAL_VOWELS = {"o": "oonn", "ee": "enn", "er": "er", "ir": "ir"}


class Phone(NamedTuple):
    """One sound, and how many 10 ms frames it lasts."""

    name: str
    frames: int

    @property
    def kind(self) -> Kind:
        return KINDS[self.name]

    @property
    def voiced(self) -> bool:
        return self.kind in VOICED_KINDS


def phone_names(syllable: Syllable) -> list[str]:
    """The phones of a syllable, exactly one of which is a `Kind.VOWEL`.

    >>> from lexicon.phonology import parse
    >>> phone_names(parse("khuann3"))
    ['(k)', 'kh', 'unn-', 'ann']
    >>> phone_names(parse("mng5")), phone_names(parse("ok4"))
    (['m', '=ng'], ['oo', '-k'])
    """
    initial = [CLOSURE_OF.get(syllable.initial, ""), syllable.initial]
    coda = f"-{syllable.coda}" if syllable.coda else ""
    return [name for name in (*initial, *_nucleus(syllable), coda) if name]


def _nucleus(syllable: Syllable) -> list[str]:
    if syllable.nucleus in ("m", "ng"):
        return [f"={syllable.nucleus}"]
    vowels = _VOWEL_LETTERS.findall(syllable.nucleus.replace("or", "er").replace("oi", "ooi"))
    falls = vowels == ["oo", "i"]
    peak = vowels.index("a") if "a" in vowels else len(vowels) - 1 - falls
    # Vowels after m, n and ng are nasal, though the spelling does not say so.
    if syllable.nucleus.endswith("nn") or syllable.initial in ("m", "n", "ng"):
        vowels = [_NASAL_VOWELS.get(vowel, f"{vowel}nn") for vowel in vowels]
    else:
        vowels[peak] = _before_coda(vowels, peak, syllable.coda)
    medials = [f"{vowel}-" for vowel in vowels[:peak]]
    peak_name = "o" if vowels[peak] == "er" else vowels[peak]
    return [*medials, peak_name, *(f"-{vowel}" for vowel in vowels[peak + 1 :])]


def _before_coda(vowels: list[str], peak: int, coda: str) -> str:
    """The o of ong is open, the a of ian is raised, and the i of ing glides to a schwa."""
    if vowels[peak] == "o" and coda not in ("", "h"):
        return "oo"
    if vowels == ["i", "a"] and coda in ("n", "t"):
        return "(i)a(n)"
    if vowels == ["i"] and coda in ("ng", "k"):
        return "i(ng)"
    return vowels[peak]
