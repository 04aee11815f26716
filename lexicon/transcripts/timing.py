"""A start and an end for every utterance, for the formats that cannot do without."""

from collections.abc import Sequence
from typing import NamedTuple

from .transcript import Transcript, Utterance

MILLISECONDS_A_SYLLABLE = 250
SHORTEST_ESTIMATE = 1000


class Span(NamedTuple):
    """Whole milliseconds, and never empty."""

    start: int
    end: int
    utterance: Utterance


def spans(transcript: Transcript) -> list[Span]:
    """
    The utterances that have words, in order of time.

    One with no start follows the one before. One with no end lasts as long as its syllables
    would take, or its share of the time before the next known start if that is less.
    """
    found = []
    clock = 0
    for run, limit in _runs(transcript):
        clock = clock if run[0].start is None else _milliseconds(run[0].start)
        needed = sum(map(_estimate, run))
        scale = min(1.0, (limit - clock) / needed) if limit > clock else 1.0
        for utterance in run:
            end = clock + round(_estimate(utterance) * scale)
            if utterance.end is not None:
                end = _milliseconds(utterance.end)
            found.append(Span(clock, max(end, clock + 1), utterance))
            clock = found[-1].end
    return sorted(found, key=lambda span: span.start)


def _runs(transcript: Transcript) -> list[tuple[Sequence[Utterance], int]]:
    """The utterances between one known time and the next, and when they must be over."""
    runs: list[list[Utterance]] = []
    for utterance in (each for each in transcript.utterances if each.words):
        if not runs or utterance.start is not None or runs[-1][-1].end is not None:
            runs.append([])
        runs[-1].append(utterance)
    next_starts = [*(run[0].start for run in runs[1:]), transcript.duration]
    return [
        (run, _milliseconds(run[-1].end or next_start or 0))
        for run, next_start in zip(runs, next_starts, strict=False)
    ]


def _estimate(utterance: Utterance) -> int:
    syllables = sum(len(word.reading.syllables) if word.reading else 1 for word in utterance.words)
    return max(SHORTEST_ESTIMATE, syllables * MILLISECONDS_A_SYLLABLE)


def _milliseconds(seconds: float) -> int:
    return round(seconds * 1000)
