"""What the romanizations have in common: a table of initials, of finals and of tone digits."""

from collections.abc import Callable, Mapping

from ..syllable import FINALS, INITIALS, Syllable
from ..tones import Tone


class Alphabet:
    """A romanization, given by where it differs from Tâi-lô. Finals are mapped whole."""

    def __init__(
        self,
        name: str,
        initials: Mapping[str, str],
        finals: Mapping[str, str],
        number: Callable[[Tone], int] = lambda tone: tone.tailo_number,
    ) -> None:
        self.name = name
        self.number = number
        self.initials = {initial: initials.get(initial, initial) for initial in INITIALS}
        self.finals = {final: finals.get(final, final) for final in FINALS}
        self.initial_sounds = {letters: sound for sound, letters in self.initials.items()}
        self.final_sounds = {letters: sound for sound, letters in self.finals.items()}

    def toneless(self, syllable: Syllable) -> str:
        return self.initials[syllable.initial] + self.finals[syllable.final]

    def numbered(self, syllable: Syllable) -> str:
        return f"{self.toneless(syllable)}{self.number(syllable.tone)}"
