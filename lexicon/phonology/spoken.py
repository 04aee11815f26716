"""What goes into tone sandhi, and what comes out."""

from collections.abc import Sequence
from enum import IntEnum, StrEnum, auto
from typing import NamedTuple

from .spelling import System, spell
from .syllable import Syllable


class Accent(StrEnum):
    SOUTH = "south"
    NORTH = "north"
    COASTAL = "coastal"


class Break(IntEnum):
    """What ends after a syllable. Each also ends everything smaller."""

    NONE = 0
    WORD = 1
    GROUP = 2
    CLAUSE = 3
    SENTENCE = 4


class Neutral(StrEnum):
    LOW = auto()
    SPREADING = auto()  # continues the pitch of the syllable before


class Role(StrEnum):
    CHANGED = "changed"
    KEPT = "kept"
    NEUTRAL = "neutral"


class Rule(StrEnum):
    """Why a syllable has its spoken tone."""

    GENERAL = "general"
    STOP = "stop"
    BEFORE_A = "before-a"
    TRIPLE = "triple"
    DOUBLE = "double"
    GROUP_END = "group-end"
    BEFORE_NEUTRAL = "before-neutral"
    UNCHANGING = "unchanging"
    AS_TYPED = "as-typed"
    NEUTRAL_LOW = "neutral-low"
    NEUTRAL_SPREADING = "neutral-spreading"


NEUTRAL_RULES = {Neutral.LOW: Rule.NEUTRAL_LOW, Neutral.SPREADING: Rule.NEUTRAL_SPREADING}
ROLES = {
    **dict.fromkeys(Rule, Role.KEPT),
    **dict.fromkeys([Rule.GENERAL, Rule.STOP, Rule.BEFORE_A, Rule.TRIPLE], Role.CHANGED),
    Rule.DOUBLE: Role.CHANGED,
    **dict.fromkeys(NEUTRAL_RULES.values(), Role.NEUTRAL),
}


class Written(NamedTuple):
    """A syllable in its written tone and its place. `han` is its character, if that is known."""

    syllable: Syllable
    han: str = ""
    after: Break = Break.NONE
    neutral: Neutral | None = None


class Spoken(NamedTuple):
    """`syllable` is what is said; `written` is what the dictionary prints."""

    written: Syllable
    syllable: Syllable
    rule: Rule
    after: Break = Break.NONE

    @property
    def role(self) -> Role:
        return ROLES[self.rule]


def spell_spoken(spoken: Sequence[Spoken], system: System = System.TAILO_NUMBER) -> str:
    """The spoken tones, with hyphens inside words and spaces between them."""
    joined = "".join(
        spell(item.syllable, system) + ("-" if item.after is Break.NONE else " ") for item in spoken
    )
    return joined[:-1]
