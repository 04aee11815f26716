"""The voices that speak by PSOLA: the built-in one, and one that somebody recorded."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from lexicon.phonology import Syllable
from lexicon.phonology.syllable import tones_for
from lexicon.speech import default_voice
from lexicon.speech.code_digest import code_digest
from lexicon.speech.durations import natural_phones
from lexicon.speech.frames import HOP, Floats
from lexicon.speech.loudness import level
from lexicon.speech.phones import Kind
from lexicon.speech.plans import Plan, PlannedSyllable, rhyme_span
from lexicon.speech.psola.marks import place_marks
from lexicon.speech.psola.synthesis import synthesize
from lexicon.speech.psola.units import Unit, unit_of

UNIT_HERTZ = 200.0  # a little below the middle of the voice, since raising pitch works best
UNIT_PAUSE = 8
CACHED_UNITS = 512
LOW_VOICE_HERTZ = 160.0


class BuiltInVoice:
    """Speaks from one level-toned unit a syllable, which the trained voice records on first use."""

    @property
    def version(self) -> str:
        return f"{code_digest('psola')}-{default_voice().version}"

    def render(self, plan: Plan) -> Floats:
        return level(synthesize(plan, _built_in_unit))


@dataclass(frozen=True, eq=False)
class RecordedVoice:
    """Speaks from a person's recordings, keyed by their Tâi-lô letters without a tone."""

    units: Mapping[str, Unit]
    digest: str

    @property
    def version(self) -> str:
        return f"{code_digest('psola')}-{self.digest}-{default_voice().version}"

    @cached_property
    def is_low(self) -> bool:
        """A low voice, such as most men's, speaks and sings an octave below the plan."""
        return bool(np.median([unit.hertz for unit in self.units.values()]) < LOW_VOICE_HERTZ)

    def has(self, syllable: Syllable) -> bool:
        return self._letters_for(syllable) in self.units

    def render(self, plan: Plan) -> Floats:
        syllables = plan.syllables
        if self.is_low:
            syllables = tuple(replace(planned, hertz=planned.hertz / 2) for planned in syllables)
        own = tuple(planned for planned in syllables if self.has(planned.syllable))
        missing = tuple(planned for planned in syllables if not self.has(planned.syllable))
        samples = level(synthesize(Plan(own, plan.frames), self._unit))
        if not missing:
            return samples
        borrowed = default_voice().render(Plan(missing, plan.frames))
        return level(samples + borrowed) if own else borrowed

    def _unit(self, syllable: Syllable) -> Unit:
        return self.units[self._letters_for(syllable)]

    def _letters_for(self, syllable: Syllable) -> str:
        """Sandhi drops a final -h, so tsiah and tsia can stand in for each other."""
        if syllable.letters in self.units or syllable.coda not in ("", "h"):
            return syllable.letters
        return syllable.initial + syllable.nucleus + ("" if syllable.coda else "h")


def _built_in_unit(syllable: Syllable) -> Unit:
    return level_unit(syllable.with_tone(tones_for(syllable.coda)[0]))


@lru_cache(maxsize=CACHED_UNITS)
def level_unit(syllable: Syllable) -> Unit:
    """The syllable as the trained voice says it on one level pitch."""
    phones = natural_phones(syllable)
    frames = sum(phone.frames for phone in phones)
    planned = PlannedSyllable(syllable, UNIT_PAUSE, phones, np.full(frames, UNIT_HERTZ))
    plan = Plan((planned,), frames + 2 * UNIT_PAUSE)
    samples = default_voice().render(plan)
    rhyme = rhyme_span(phones)
    rhyme_start, end = (UNIT_PAUSE + rhyme.start) * HOP, (UNIT_PAUSE + rhyme.stop) * HOP
    start = (UNIT_PAUSE + (phones[0].frames if phones[0].kind is Kind.CLOSURE else 0)) * HOP
    if phones[0].kind is Kind.VOICED_INITIAL:
        return unit_of(samples, place_marks(samples, plan.hertz(), start, end), start, rhyme_start)
    marks = place_marks(samples, plan.hertz(), rhyme_start, end)
    return unit_of(samples, marks, start, marks[0])
