"""The things that a learner comes to know. Each is one card in the schedule."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

from lexicon.lessons.wording import TONE_NAMES, Text
from lexicon.phonology import Rule, Spoken, Syllable, Tone
from lexicon.phonology.syllable import FINALS

from . import wording
from .notation import Notation
from .sounds import LONG_TONES, SYLLABIC_NASALS


class Kind(StrEnum):
    INITIAL = "initial"
    FINAL = "final"
    ENDING = "ending"  # -p, -t, -k or -h, after any vowel
    TONE = "tone"
    SPELLING = "spelling"
    SANDHI = "sandhi"
    WORD = "word"


SOUND_KINDS = (Kind.INITIAL, Kind.FINAL, Kind.ENDING, Kind.TONE)

# Where ForPA and Tâi-lô differ, by the Tâi-lô letters.
SPELLING_INITIALS = {
    "lips": ("p", "ph", "b"),
    "tip": ("t", "th"),
    "back": ("k", "kh", "g"),
    "hiss": ("ts", "tsh", "j"),
}
SPELLING_FINALS = {"o": ("o", "oo", "io", "oh", "ioh"), "ian": ("ian", "iat")}
OTHER_LABELS = {
    "long-tones": Text("長調", "long tones"),
    "short-tones": Text("短調", "short tones"),
    "before-a": Text("仔前", "before 仔"),
    "triple": Text("三疊", "triples"),
    "two": Text("兩個字", "two syllables"),
    "three": Text("三個字", "three syllables"),
}
WORD_LENGTHS = {"two": 2, "three": 3}


def tone_name(tone: Tone) -> str:
    """A tone's name in stored progress, where a number could be read in the wrong system."""
    return tone.name.lower().replace("_", "-")


TONES = {tone_name(tone): tone for tone in Tone}


class Skill(NamedTuple):
    """Initials, finals and endings are named by their Tâi-lô letters, and tones by shape."""

    kind: Kind
    name: str

    def __str__(self) -> str:
        return f"{self.kind}:{self.name}"

    def label(self, notation: Notation) -> Text:
        """
        >>> Skill(Kind.INITIAL, "b").label(Notation.FORPA).english
        'bh'
        """
        if self.name in OTHER_LABELS:
            return OTHER_LABELS[self.name]
        if self.kind is Kind.TONE:
            number, name = notation.number(TONES[self.name]), TONE_NAMES[TONES[self.name]]
            return Text(f"{number} {name.chinese}", f"{number} {name.english}")
        if self.kind is Kind.SANDHI:
            tone = TONES[self.name.removesuffix("-h")]
            ending = " -h" if self.name.endswith("-h") else "" if tone in LONG_TONES else " -p/t/k"
            number = notation.number(tone)
            return Text(f"第 {number} 調{ending}", f"tone {number}{ending}")
        letters = self._letters(notation)
        return Text(letters, letters)

    @property
    def tip(self) -> Text | None:
        """How the sound is made."""
        match self.kind:
            case Kind.INITIAL:
                return wording.INITIAL_TIPS.get(self.name)
            case Kind.TONE:
                return wording.TONE_TIPS.get(TONES[self.name])
            case Kind.ENDING:
                return wording.CODA_TIPS[self.name]
            case Kind.FINAL:
                return _final_tip(self.name)
        return None

    def _letters(self, notation: Notation) -> str:
        match self.kind:
            case Kind.INITIAL:
                return notation.initial(self.name)
            case Kind.FINAL:
                return notation.final(self.name)
            case Kind.ENDING:
                return f"-{self.name}"
        if self.name in SPELLING_INITIALS:
            return " ".join(map(notation.initial, SPELLING_INITIALS[self.name]))
        return " ".join(map(notation.final, SPELLING_FINALS[self.name][:3]))


@cache
def sounds_in(syllable: Syllable) -> tuple[Skill, Skill, Skill]:
    """
    The three things to hear in a syllable.

    >>> from lexicon.phonology import parse
    >>> [str(skill) for skill in sounds_in(parse("ba̍k"))]
    ['initial:b', 'ending:k', 'tone:high-stop']
    """
    rhyme = (
        Skill(Kind.ENDING, syllable.coda) if syllable.is_stop else Skill(Kind.FINAL, syllable.final)
    )
    return Skill(Kind.INITIAL, syllable.initial), rhyme, Skill(Kind.TONE, tone_name(syllable.tone))


def spellings_in(syllable: Syllable) -> list[Skill]:
    """The differences between ForPA and Tâi-lô that a syllable shows."""
    names = [name for name, group in SPELLING_INITIALS.items() if syllable.initial in group]
    names += [name for name, group in SPELLING_FINALS.items() if syllable.final in group]
    if syllable.tone.forpa_number != syllable.tone.tailo_number:
        names.append("short-tones" if syllable.is_stop else "long-tones")
    return [Skill(Kind.SPELLING, name) for name in names]


def sandhi_in(spoken: Spoken) -> Skill | None:
    """The rule that changed a syllable, unless it is one that must be learned word by word."""
    if spoken.rule in (Rule.BEFORE_A, Rule.TRIPLE):
        return Skill(Kind.SANDHI, spoken.rule.value)
    if spoken.rule in (Rule.GENERAL, Rule.STOP):
        ending = "-h" if spoken.written.coda == "h" else ""
        return Skill(Kind.SANDHI, tone_name(spoken.written.tone) + ending)
    return None


def _final_tip(final: str) -> Text:
    nucleus, coda = FINALS[final]
    if coda:
        return wording.CODA_TIPS[coda]
    if nucleus in SYLLABIC_NASALS:
        return wording.SYLLABIC_TIP
    if nucleus.endswith("nn"):
        return wording.NASAL_VOWEL_TIP
    return wording.VOWEL_TIPS.get(nucleus, wording.GLIDING_TIP)
