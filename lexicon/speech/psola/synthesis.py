"""Units to speech, by three rules.

An unvoiced initial changes in length only. What is voiced, initial or final, changes in
pitch and length. A pause is silence, and so is the closure of a stop.
"""

from collections.abc import Callable

import numpy as np

from lexicon.phonology import Syllable
from lexicon.speech.durations import natural_phones
from lexicon.speech.frames import HOP, SAMPLE_RATE, Floats
from lexicon.speech.phones import RHYME_KINDS, Kind
from lexicon.speech.plans import Plan, PlannedSyllable, rhyme_span
from lexicon.speech.psola.overlap import Pulses, add_at, add_periods, stretch_noise
from lexicon.speech.psola.units import Unit, frame_power
from lexicon.speech.vocoder import pulse_times

TRANSITION = 4 * HOP  # the way in and out of a vowel keeps its speed, and the middle gives
FADE = 2 * HOP
# A syllable said alone swells and dies away. Where it joins another, only the part
# with this share of its highest power is used.
SUSTAINED = 0.12


def synthesize(plan: Plan, unit_for: Callable[[Syllable], Unit]) -> Floats:
    output = np.zeros(plan.frames * HOP, np.float32)
    if not plan.syllables:
        return output
    phones = plan.phones()
    voiced = np.repeat([phone.voiced for phone in phones], [phone.frames for phone in phones])
    # One train of pulses runs through the whole plan, so that no period is broken at a join.
    times = pulse_times(plan.hertz(), voiced) * HOP
    voiced = np.append(voiced, False)
    for planned in plan.syllables:
        unit = unit_for(planned.syllable)
        start, end = planned.first_frame * HOP, planned.end_frame * HOP
        own_times = times[np.searchsorted(times, start) : np.searchsorted(times, end)]
        joins_before = planned.phones[0].voiced and voiced[planned.first_frame - 1]
        joins_after = planned.phones[-1].voiced and voiced[planned.end_frame]
        _add_unvoiced_initial(output, planned, unit)
        pulses = _pulses(planned, unit, own_times, joins_before, joins_after)
        add_periods(output, unit.samples, unit.marks, pulses)
    return output


def _add_unvoiced_initial(output: Floats, planned: PlannedSyllable, unit: Unit) -> None:
    noise = unit.samples[: int(max(0, 1.5 * unit.marks[0] - 0.5 * unit.marks[1]))]
    end = planned.first_frame * HOP
    for phone in planned.phones:
        end += phone.frames * HOP
        if phone.kind in (Kind.BURST, Kind.FRICTION) and len(noise):
            length = phone.frames * HOP
            if phone.kind is Kind.BURST:
                length = min(length, len(noise))  # a longer p would be a ph
            add_at(output, end - length, stretch_noise(noise, length))


def _pulses(
    planned: PlannedSyllable, unit: Unit, times: np.ndarray, joins_before: bool, joins_after: bool
) -> Pulses:
    elapsed = times - planned.first_frame * HOP
    hertz = np.interp(elapsed, (np.arange(planned.frames) + 0.5) * HOP, planned.hertz)
    new_edges, old_edges = _time_map(planned, unit, joins_before, joins_after)
    gains = np.ones(len(times))
    if not joins_after:
        gains = np.sqrt(np.clip((new_edges[-1] - elapsed) / FADE, 0, 1))
    return Pulses(times, SAMPLE_RATE / hertz, np.interp(elapsed, new_edges, old_edges), gains)


def _time_map(
    planned: PlannedSyllable, unit: Unit, joins_before: bool, joins_after: bool
) -> tuple[list[float], list[float]]:
    """Moments of the planned syllable, and the moments of the unit that they are made from."""
    start, end = _sustained(unit)
    first = start if joins_before and not planned.syllable.initial else unit.rhyme_start
    last = end if joins_after else unit.marks[-1]
    new_edges, old_edges = [float(rhyme_span(planned.phones).start * HOP)], [first]
    if planned.phones[0].kind is Kind.VOICED_INITIAL:
        # Its last part tells b from m, so a long one loses its beginning.
        new_edges.insert(0, 0)
        old_edges.insert(0, max(unit.marks[0], first - 1.5 * new_edges[-1]))
    rhyme = [phone for phone in planned.phones if phone.kind in RHYME_KINDS]
    usual = dict(natural_phones(planned.syllable))
    old_scale = (last - first) / sum(usual[phone.name] for phone in rhyme)
    for phone in rhyme:
        new, old = phone.frames * HOP, usual[phone.name] * old_scale
        edge = min(TRANSITION, new / 3, old / 3)
        new_edges += [new_edges[-1] + step for step in (edge, new - edge, new)]
        old_edges += [old_edges[-1] + step for step in (edge, old - edge, old)]
    return new_edges, old_edges


def _sustained(unit: Unit) -> tuple[float, float]:
    """The rhyme without its swell and decay. A quiet nasal coda is not a decay."""
    length = unit.marks[-1] - unit.rhyme_start
    power = frame_power(unit.samples[int(unit.rhyme_start) :])
    loud = np.flatnonzero(power >= SUSTAINED * power.max()) * HOP
    start, end = min(loud[0] + HOP, 0.2 * length), np.clip(loud[-1], 0.85 * length, length)
    return unit.rhyme_start + start, unit.rhyme_start + end
