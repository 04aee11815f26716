"""How long each phone and each pause lasts."""

import math
from collections.abc import Sequence

from lexicon.phonology import Syllable, Tone
from lexicon.speech.phones import CLOSURE_OF, KINDS, RHYME_KINDS, Kind, Phone, phone_names
from lexicon.speech.places import Ending, Place
from lexicon.speech.prosody import Prosody, default_prosody

# A word said alone, against the same syllables in a sentence.
CAREFUL_ONLY_RHYME = 1.9
CAREFUL_KEPT_RHYME = 1.75
CAREFUL_INNER_RHYME = 1.9
CAREFUL_STOPPED_RHYME = 1.1
CAREFUL_GLIDE = 1.25  # on top of its rhyme's
CAREFUL_CONSONANTS = {
    Kind.CLOSURE: 1.15,
    Kind.BURST: 1.0,
    Kind.FRICTION: 1.4,
    Kind.VOICED_INITIAL: 1.5,
    Kind.STOP_CODA: 1.15,
}

# At `rate`, a length is multiplied by (1 / rate) to these powers: vowels give most, bursts least.
RHYME_ELASTICITY = 1.1
CONSONANT_ELASTICITY_SLOW = 0.5
CONSONANT_ELASTICITY_FAST = 0.8
BURST_ELASTICITY = 0.1

SHORTEST = {Kind.BURST: 1, Kind.VOWEL: 3}
SENTENCE_PAUSE_RATIO = 1.8  # to a clause's pause: a recording holds only one sentence
NO_GROUP_PAUSES_FROM = 1.2  # rate
RARE_TONES = {Tone.LOW_RISING: Tone.RISING}
LIKE = {"ir": "u", "ee": "e", "er-": "u-", "ir-": "inn-"}


def length_causes(place: Place) -> list[list[str]]:
    """For each phone of the syllable, what bears on its length."""
    syllable = place.syllable
    names = [LIKE.get(name, name) for name in phone_names(syllable)]
    tone = RARE_TONES.get(syllable.tone, syllable.tone).name
    shape = "+".join(KINDS[name].name for name in names if KINDS[name] in RHYME_KINDS)
    shape += " stopped" * syllable.is_stop
    last = "last" if place.is_last else "inside"
    causes = []
    for name in names:
        kind = KINDS[name].name + " after vowel" * name.startswith("-")
        causes.append([
            kind,
            name,
            f"{name} {last}",
            f"{name} in {syllable.final}",
            f"{name} with initial {syllable.initial}",
            f"{name} first" if place.from_start == 0 else f"{name} later",
            f"{kind} in {shape}",
            f"{kind} in {shape} {last}",
            f"{kind} {tone}",
            f"{kind} {tone} ending {place.ends}",
            f"{kind} ending {place.ends}",
            f"{kind} before {CLOSURE_OF.get(place.initial_after or '', place.initial_after)}",
            f"{kind} {min(place.to_end, 4)} from the end",
        ])  # fmt: skip
    return causes


def time_phones(place: Place, prosody: Prosody, care: float, rate: float) -> tuple[Phone, ...]:
    """`care` runs from 0, in a sentence, to 1, for a word said alone."""
    phones = []
    owed = 0.0  # rounding errors are passed on, so that they do not add up in a syllable
    for name, causes in zip(phone_names(place.syllable), length_causes(place), strict=True):
        kind = KINDS[name]
        frames = math.exp(prosody.lengths.total(causes))
        frames *= _careful_stretch(kind, place) ** care / rate ** _elasticity(kind, rate)
        if kind in RHYME_KINDS:
            frames += owed
        phones.append(Phone(name, max(round(frames), SHORTEST.get(kind, 2))))
        owed = frames - phones[-1].frames if kind in RHYME_KINDS else 0.0
    return tuple(phones)


def natural_phones(syllable: Syllable) -> tuple[Phone, ...]:
    """A syllable's phones at their ordinary lengths, for a plan that sets its own timing.

    >>> from lexicon.phonology import parse
    >>> [phone.name for phone in natural_phones(parse("sam1"))]
    ['s', 'a', '-m']
    """
    place = Place(syllable, syllable.tone, Ending.GROUP, from_start=1, to_end=4)
    return time_phones(place, default_prosody(), care=0, rate=1)


def _careful_stretch(kind: Kind, place: Place) -> float:
    if kind not in RHYME_KINDS:
        return CAREFUL_CONSONANTS[kind]
    return _careful_rhyme(place) * (CAREFUL_GLIDE if kind is Kind.GLIDE else 1)


def _careful_rhyme(place: Place) -> float:
    if place.syllable.is_stop or place.syllable.tone is Tone.NEUTRAL:
        return CAREFUL_STOPPED_RHYME
    if place.ends is Ending.NOTHING:
        return CAREFUL_INNER_RHYME
    return CAREFUL_ONLY_RHYME if place.is_last and not place.from_start else CAREFUL_KEPT_RHYME


def _elasticity(kind: Kind, rate: float) -> float:
    if kind in RHYME_KINDS:
        return RHYME_ELASTICITY
    if kind is Kind.BURST:
        return BURST_ELASTICITY
    return CONSONANT_ELASTICITY_SLOW if rate < 1 else CONSONANT_ELASTICITY_FAST


def time_pauses(places: Sequence[Place], prosody: Prosody, rate: float) -> list[int]:
    """The frames of silence after each syllable.

    She pauses at the end of a tone group once she has said enough for one breath. Slow speech
    has shorter breaths, until every group has its pause; fast speech stops only for punctuation.
    """
    clause_pause, group_pause, breath = (
        float(prosody.pauses.total([name])) for name in ("clause", "group", "breath")
    )
    shortest_run = breath * rate**3 if rate < NO_GROUP_PAUSES_FROM else math.inf
    pauses, run = [], 0
    for place in places:
        run += 1
        frames = 0.0
        if place.is_last:
            frames = clause_pause * (SENTENCE_PAUSE_RATIO if place.ends is Ending.SENTENCE else 1)
        elif place.may_pause and min(run, 2 * place.to_end) >= shortest_run:
            frames = group_pause
        pauses.append(round(frames / rate))
        run = 0 if frames else run
    return pauses
