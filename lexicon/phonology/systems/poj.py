"""Pe̍h-ōe-jī, the church romanization. Dialect vowels, which it lacks, keep their Tâi-lô letters."""

from ..syllable import FINALS, Syllable
from ..tones import Tone
from . import tailo
from .alphabet import Alphabet

DOT = "\u0358"
MARKS = tailo.MARKS | {Tone.HIGH_RISING: "\u0306"}


def _plain_final(final: str) -> str:
    if final in ("ing", "ik"):
        return "e" + final[1:]
    return final.replace("ua", "oa").replace("ue", "oe")


# In plain letters, as POJ is typed: oo for o͘, and nn for ⁿ.
ALPHABET = Alphabet(
    "POJ",
    initials={"ts": "ch", "tsh": "chh"},
    finals={final: _plain_final(final) for final in FINALS},
)


def _printed_final(syllable: Syllable) -> str:
    final = ALPHABET.finals[syllable.final].replace("oo", "o" + DOT)
    return final.replace("nn", "") + "ⁿ" if "nn" in final else final


def _mark_position(syllable: Syllable) -> int:
    """As in Tâi-lô, except on ui, and on oa and oe with nothing after: there, the first letter."""
    if syllable.nucleus in ("ui", "uinn") or syllable.final in ("ua", "ue"):
        return 0
    return tailo.mark_position(syllable.nucleus)


def marked(syllable: Syllable) -> str:
    initial = ALPHABET.initials[syllable.initial]
    return tailo.with_mark(
        initial + _printed_final(syllable),
        len(initial) + _mark_position(syllable),
        MARKS.get(syllable.tone, ""),
    )


def numbered(syllable: Syllable) -> str:
    initial = ALPHABET.initials[syllable.initial]
    return f"{initial}{_printed_final(syllable)}{syllable.tone.tailo_number}"
