"""Spoken syllables to a plan: lengths, pauses and pitch."""

from collections.abc import Sequence

import numpy as np

from lexicon.errors import InputError
from lexicon.phonology import Break, Spoken
from lexicon.speech.durations import time_pauses, time_phones
from lexicon.speech.frames import to_hertz
from lexicon.speech.intonation import contours, join
from lexicon.speech.places import Place, clauses, find_places
from lexicon.speech.plans import Plan, PlannedSyllable, rhyme_span
from lexicon.speech.prosody import Prosody, default_prosody

SLOWEST_RATE = 0.5
FASTEST_RATE = 2.0
LEADING_FRAMES = 6
TRAILING_FRAMES = 15  # after a word; a sentence keeps half its pause, as another may follow it
# Phrases up to the first length are said like a dictionary word, from the second like a sentence.
CAREFUL_SYLLABLES = (3, 7)


def plan(spoken: Sequence[Spoken], rate: float = 1.0, prosody: Prosody | None = None) -> Plan:
    """When each syllable is said, and on what pitch. A higher `rate` is faster.

    >>> from lexicon.phonology import parse_reading, say_reading
    >>> hue, tshia = plan(say_reading(parse_reading("hué-tshia"))).syllables
    >>> hue.end == tshia.start, [phone.name for phone in hue.phones]
    (True, ['h', 'u-', 'e'])
    """
    if not SLOWEST_RATE <= rate <= FASTEST_RATE:
        raise InputError(
            f"The rate must be from {SLOWEST_RATE:g} to {FASTEST_RATE:g}.",
            f"語速必須介於 {SLOWEST_RATE:g} 到 {FASTEST_RATE:g} 之間。",
        )
    prosody = prosody or default_prosody()
    places = find_places(spoken)
    pauses = time_pauses(places, prosody, rate)
    cares = _cares(spoken)
    if spoken:
        pauses[-1] = TRAILING_FRAMES if cares[-1] == 1 else pauses[-1] // 2
    syllables: list[PlannedSyllable] = []
    frame = LEADING_FRAMES
    for end, pause in enumerate(pauses, 1):
        if pause:
            run = places[len(syllables) : end]
            syllables += _plan_run(run, frame, prosody, cares[end - 1], rate)
            frame = syllables[-1].end_frame + pause
    return Plan(tuple(syllables), frame)


def _cares(spoken: Sequence[Spoken]) -> list[float]:
    """For each syllable, how near its sentence is to a word said alone, from 0 to 1."""
    cares: list[float] = []
    longest = count = 0
    for clause in clauses(spoken):
        is_one_word = all(item.after is Break.NONE for item in clause[:-1])
        longest = max(longest, 1 if is_one_word else len(clause))
        count += len(clause)
        if clause[-1].after is not Break.CLAUSE or len(cares) + count == len(spoken):
            cares += [float(np.interp(longest, CAREFUL_SYLLABLES, (1, 0)))] * count
            longest = count = 0
    return cares


def _plan_run(
    places: Sequence[Place], first_frame: int, prosody: Prosody, care: float, rate: float
) -> list[PlannedSyllable]:
    """Syllables that are said with no pause between them."""
    timed = [time_phones(place, prosody, care, rate) for place in places]
    edges = np.cumsum([0, *(sum(phone.frames for phone in phones) for phones in timed)]).tolist()
    rhymes = [
        slice(start + rhyme.start, start + rhyme.stop)
        for start, rhyme in zip(edges, map(rhyme_span, timed), strict=False)
    ]
    hertz = to_hertz(join(contours(places, prosody, care), rhymes, edges[-1]))
    return [
        PlannedSyllable(place.syllable, first_frame + start, phones, hertz[start:end])
        for place, phones, start, end in zip(places, timed, edges, edges[1:], strict=False)
    ]
