"""A question, and what the makers of questions need to know."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import TypeVar

from lexicon.phonology import Accent, Syllable

from .course import Drill
from .notation import Notation
from .skills import Skill
from .stock import Item, Origin, Stock

Option = TypeVar("Option")


@dataclass(frozen=True)
class Choice:
    """`said` is how the choice sounds. `word` is set where the choices are whole words."""

    said: tuple[Syllable, ...]
    word: Item | None = None


@dataclass(frozen=True)
class Question:
    """It is answered in `notation`: by typing, if there are no choices."""

    drill: Drill
    skill: Skill
    item: Item
    notation: Notation
    accent: Accent
    choices: tuple[Choice, ...] = ()
    source: Notation | None = None  # what a spelling is converted from

    @property
    def answer(self) -> tuple[Syllable, ...]:
        return self.item.said(self.accent)


@dataclass(frozen=True)
class Setting:
    """What holds through a round. `confusions` weighs each (said, heard) pair of sounds."""

    stock: Stock
    random: Random
    notation: Notation
    accent: Accent
    known: frozenset[Skill]
    confusions: Mapping[tuple[Skill, Skill], float] = field(default_factory=dict)

    def confusion(self, one: Skill, other: Skill) -> float:
        return self.confusions.get((one, other), 0) + self.confusions.get((other, one), 0)

    def draw(self, weights: Mapping[Option, float], count: int) -> list[Option]:
        """Up to `count` different options, the heavier ones more likely and earlier."""
        keys = {option: self.random.expovariate(weight) for option, weight in weights.items()}
        return sorted(keys, key=keys.__getitem__)[:count]

    def shuffled(self, options: Sequence[Option]) -> list[Option]:
        return self.random.sample(options, len(options))

    def preferring(self, origin: Origin, syllables: Sequence[Syllable]) -> list[Syllable]:
        """Shuffled, with the wanted origin first. The first steps have no made-up syllables."""
        shuffled = self.shuffled(syllables)
        return sorted(shuffled, key=lambda syllable: self.stock.origin(syllable) is not origin)
