"""A written word or phrase: its syllables, and the hyphens, spaces and capitals around them."""

import re
import unicodedata
from dataclasses import dataclass

from .conversion import Case, case_of, scan, spell_after
from .spelling import System
from .syllable import Syllable, SyllableError
from .typed import plain_hyphens


@dataclass(frozen=True, slots=True)
class Reading:
    """`joints` holds what stands before each syllable: "", "-", "--", a space or punctuation."""

    syllables: tuple[Syllable, ...]
    joints: tuple[str, ...]
    cases: tuple[Case, ...]
    ending: str = ""

    @classmethod
    def of(cls, *syllables: Syllable) -> "Reading":
        """One hyphenated word in lower case."""
        joints = tuple("-" if index else "" for index in range(len(syllables)))
        return cls(syllables, joints, (Case.LOWER,) * len(syllables))

    def spell(self, system: System = System.TAILO) -> str:
        parts = zip(self.joints, self.syllables, self.cases, strict=True)
        return "".join(spell_after(*part, system) for part in parts) + self.ending

    def lower(self) -> "Reading":
        return Reading(self.syllables, self.joints, (Case.LOWER,) * len(self.cases), self.ending)

    def __str__(self) -> str:
        return self.spell()


def parse_reading(text: str, system: System = System.TAILO) -> Reading:
    """
    Read text that is all romanization.

    >>> parse_reading("Au7—jit8").spell(), parse_reading("un7tong7").spell(System.FORPA)
    ('Āu--ji̍t', 'un2-dong2')
    """
    text = text.strip()
    syllables: list[Syllable] = []
    joints, cases = [], []
    done = 0
    for token in scan(text, system):
        if token.error:
            raise token.error
        assert token.syllable is not None
        joints.append(_joint(text[done : token.start]) or ("-" if syllables else ""))
        syllables.append(token.syllable)
        cases.append(case_of(token.text))
        done = token.end
    ending = _joint(text[done:]).rstrip("- ")
    if not syllables:
        raise SyllableError("final", "there is no syllable to read", "沒有可讀的音節")
    return Reading(tuple(syllables), tuple(joints), tuple(cases), ending)


def _joint(text: str) -> str:
    if text in ("", "-", " ", "--"):
        return text
    for character in text:
        if not character.isspace() and unicodedata.category(character)[0] not in "PS":
            raise SyllableError(
                "initial",
                f"“{character}” is not romanization: no initial or final is written so",
                f"「{character}」不是羅馬字",
            )
    joint = re.sub(r"\s+", " ", plain_hyphens(text))
    return re.sub(" ?- ?", "-", joint) if joint.strip() == "-" else re.sub("-{2,} ?", "--", joint)
