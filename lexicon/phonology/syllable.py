"""The one syllable type, and the sounds that it can be made of, in Tâi-lô letters."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from .tones import OPEN_TONES, STOP_TONES, Tone

INITIALS = ("", *"p ph b m t th n l k kh g ng h ts tsh s j".split())  # noqa: SIM905
NASAL_INITIALS = ("m", "n", "ng")
STOP_CODAS = ("p", "t", "k", "h")

# Each nucleus, with the codas that can follow it besides none.
_COMMON_CODAS = {
    "a": "m n ng p t k h",
    "e": "h",
    "i": "m n ng p t k h",
    "o": "m ng p k h",
    "oo": "h",
    "u": "n t h",
    "ai": "h",
    "au": "h",
    "ia": "m n ng p t k h",
    "io": "ng k h",
    "iu": "h",
    "iau": "h",
    "ua": "n ng t k h",
    "ue": "h",
    "ui": "h",
    "uai": "h",
    "m": "h",
    "ng": "h",
    **dict.fromkeys(["ann", "enn", "inn", "onn", "ainn", "aunn", "iann", "iunn"], "h"),
    **dict.fromkeys(["iaunn", "uann", "uinn", "uainn"], "h"),
}
_DIALECT_CODAS = {
    "er": "m h",
    "ir": "m n ng p t k h",
    **dict.fromkeys(["ere", "ee", "uee", "ie", "ioo", "oi", "or", "ior"], "h"),
    **dict.fromkeys(["ionn", "uenn", "irinn"], "h"),
}
DIALECT_NUCLEI = frozenset(_DIALECT_CODAS)

FINALS = {
    nucleus + coda: (nucleus, coda)
    for nucleus, codas in (_COMMON_CODAS | _DIALECT_CODAS).items()
    for coda in ("", *codas.split())
}


class SyllableError(ValueError):
    """An illegal syllable. `part` is "initial", "final" or "tone"."""

    def __init__(self, part: str, english: str, chinese: str) -> None:
        super().__init__(english)
        self.part = part
        self.chinese = chinese


@dataclass(frozen=True, slots=True)
class Syllable:
    """
    A syllable in Tâi-lô letters. The nucleus includes the medial and the nasal sign.

    >>> Syllable("k", "uann", "", Tone.HIGH_LEVEL).letters
    'kuann'
    """

    initial: str
    nucleus: str
    coda: str
    tone: Tone

    def __post_init__(self) -> None:
        _check_sounds(self)
        if self.tone not in tones_for(self.coda):
            raise SyllableError(
                "tone",
                f"“{self.letters}” cannot carry the tone {self.tone.name}",
                f"「{self.letters}」不能用這個聲調（{self.tone.name}）",
            )

    @property
    def final(self) -> str:
        return self.nucleus + self.coda

    @property
    def letters(self) -> str:
        """The Tâi-lô spelling without a tone."""
        return self.initial + self.nucleus + self.coda

    @property
    def is_stop(self) -> bool:
        return self.coda in STOP_CODAS

    def with_tone(self, tone: Tone) -> "Syllable":
        return _shared(self.initial, self.nucleus, self.coda, tone)


# There are only some thousands of syllables, and sandhi asks for the same ones again and again.
_shared = cache(Syllable)


def tones_for(coda: str) -> tuple[Tone, ...]:
    """The tones that can go with a coda. The first is the one that is written with no mark."""
    return STOP_TONES if coda in STOP_CODAS else OPEN_TONES


def can_join(initial: str, nucleus: str) -> bool:
    """Whether a nucleus can follow an initial."""
    if nucleus == "m":
        return initial in ("", "h")
    if nucleus == "ng":
        return initial != "ng"
    # A vowel after m, n or ng is nasal already, and is written without nn.
    return not (initial in NASAL_INITIALS and nucleus.endswith("nn"))


def legal_syllables() -> Iterator[Syllable]:
    """Every syllable that can be said, in every tone, whether or not a word uses it."""
    for initial in INITIALS:
        for nucleus, coda in FINALS.values():
            if can_join(initial, nucleus):
                for tone in tones_for(coda):
                    yield Syllable(initial, nucleus, coda, tone)


def _check_sounds(syllable: Syllable) -> None:
    initial, final = syllable.initial, syllable.final
    if initial not in INITIALS:
        raise SyllableError(
            "initial", f"“{initial}” is not an initial", f"沒有「{initial}」這個聲母"
        )
    if FINALS.get(final) != (syllable.nucleus, syllable.coda):
        raise SyllableError("final", f"“{final}” is not a final", f"沒有「{final}」這個韻母")
    if not can_join(initial, syllable.nucleus):
        raise SyllableError(
            "final",
            f"the final “{final}” cannot follow the initial “{initial}”",
            f"韻母「{final}」不能接在聲母「{initial}」後面",
        )
