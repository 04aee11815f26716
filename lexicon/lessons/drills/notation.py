"""The romanization that a learner is drilled in."""

from collections.abc import Iterable
from enum import StrEnum

from lexicon.lessons.wording import SYSTEM_NAMES, Text, describe_tone, tone_number
from lexicon.phonology import Syllable, System, Tone, spell
from lexicon.phonology.spelling import ALPHABETS, spell_toneless
from lexicon.phonology.syllable import FINALS, tones_for


class Notation(StrEnum):
    FORPA = "forpa"
    TAILO = "tailo"
    POJ = "poj"

    @property
    def system(self) -> System:
        return System(self.value)

    @property
    def name_text(self) -> Text:
        return SYSTEM_NAMES[self.system]

    @property
    def partner(self) -> "Notation":
        """The system that the learner converts to and from."""
        return Notation.TAILO if self is Notation.FORPA else Notation.FORPA

    def spell(self, syllable: Syllable) -> str:
        return spell(syllable, self.system)

    def spell_word(self, syllables: Iterable[Syllable]) -> str:
        return "-".join(map(self.spell, syllables))

    def numbered(self, syllables: Iterable[Syllable]) -> str:
        """With tone digits, as spoken tones are shown: marks would pass for a word's spelling."""
        return "-".join(f"{self.toneless(each)}{self.number(each.tone)}" for each in syllables)

    def toneless(self, syllable: Syllable) -> str:
        """
        >>> from lexicon.phonology import parse
        >>> [notation.toneless(parse("khuànn")) for notation in Notation]
        ['kuann', 'khuann', 'khoaⁿ']
        """
        if self is Notation.FORPA:
            return spell_toneless(syllable, self.system)
        return self.spell(syllable.with_tone(tones_for(syllable.coda)[0]))

    def initial(self, letters: str) -> str:
        """An initial that is given in Tâi-lô letters. The absent one is shown as ∅."""
        return ALPHABETS[self.system].initials[letters] or "∅"

    def final(self, letters: str) -> str:
        nucleus, coda = FINALS[letters]
        return self.toneless(Syllable("", nucleus, coda, tones_for(coda)[0]))

    def number(self, tone: Tone) -> int:
        return tone_number(tone, self.system)

    def describe(self, tone: Tone) -> Text:
        return describe_tone(tone, self.system)
