"""Where each syllable stands: in its tone group, in its clause, and between which tones."""

from collections.abc import Iterator, Sequence
from enum import StrEnum, auto
from typing import NamedTuple

from lexicon.phonology import Break, Rule, Spoken, Syllable, Tone

# A spreading neutral is high after the high level, mid after these two, and otherwise low.
SPREADS_AS = {
    Tone.HIGH_LEVEL: Tone.HIGH_LEVEL,
    Tone.HIGH_RISING: Tone.HIGH_LEVEL,
    Tone.RISING: Tone.MID_LEVEL,
    Tone.LOW_RISING: Tone.MID_LEVEL,
    Tone.MID_LEVEL: Tone.MID_LEVEL,
}


class Ending(StrEnum):
    """The largest unit that a syllable is the last of."""

    NOTHING = auto()
    GROUP = auto()
    CLAUSE = auto()
    SENTENCE = auto()


class Place(NamedTuple):
    syllable: Syllable
    tone: Tone  # whose pitch it has: its own, unless it is a spreading neutral
    ends: Ending
    tone_before: Tone | None = None  # None at the edge of a clause
    tone_after: Tone | None = None
    initial_after: str | None = None
    from_start: int = 0  # syllables, in the clause
    to_end: int = 0
    clause: int = 0  # clauses before this one, in the sentence
    may_pause: bool = False  # a tone group ends here, and no neutral syllable leans on it

    @property
    def is_last(self) -> bool:
        return self.to_end == 0


def clauses(spoken: Sequence[Spoken]) -> Iterator[Sequence[Spoken]]:
    start = 0
    for end, item in enumerate(spoken, 1):
        if item.after >= Break.CLAUSE or end == len(spoken):
            yield spoken[start:end]
            start = end


def find_places(spoken: Sequence[Spoken]) -> list[Place]:
    places = []
    number = 0
    for clause in clauses(spoken):
        tones = [None, *_pitch_tones(clause), None]
        initials = [*(item.syllable.initial for item in clause), None]
        for index, item in enumerate(clause):
            to_end = len(clause) - 1 - index
            tone = tones[index + 1] or item.syllable.tone
            leaned_on = to_end > 0 and clause[index + 1].syllable.tone is Tone.NEUTRAL
            place = Place(
                item.syllable,
                tone,
                _ending(item, to_end),
                tone_before=tones[index],
                tone_after=tones[index + 2],
                initial_after=initials[index + 1],
                from_start=index,
                to_end=to_end,
                clause=number,
                may_pause=item.after is Break.GROUP and not leaned_on,
            )
            places.append(place)
        number = number + 1 if places[-1].ends is Ending.CLAUSE else 0
    return places


def _pitch_tones(clause: Sequence[Spoken]) -> list[Tone]:
    tones: list[Tone] = []
    for item in clause:
        if item.rule is Rule.NEUTRAL_SPREADING and tones:
            tones.append(SPREADS_AS.get(tones[-1], Tone.NEUTRAL))
        else:
            tones.append(item.syllable.tone)
    return tones


def _ending(item: Spoken, to_end: int) -> Ending:
    if to_end == 0:
        return Ending.CLAUSE if item.after is Break.CLAUSE else Ending.SENTENCE
    if item.after is Break.GROUP or item.rule in (Rule.GROUP_END, Rule.BEFORE_NEUTRAL):
        return Ending.GROUP
    return Ending.NOTHING
