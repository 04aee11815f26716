"""Praat's TextGrid. Each speaker has three tiers: Han, romanization, and words."""

import re
from collections.abc import Iterator

from lexicon.errors import InputError
from lexicon.phonology import System

from .annotated import WordReader, annotate
from .running import in_han, romanized
from .timing import SHORTEST_ESTIMATE, Span, spans
from .transcript import Transcript, Utterance, located, one_line

Interval = tuple[int, int, str]

HAN, WORDS = "han", "words"
_OUR_TIER = re.compile(rf"(?:(.*) )?({HAN}|{WORDS}|{'|'.join(System)})")
# Praat reads only strings, free-standing numbers and flags, so long and short files are alike.
_VALUE = re.compile(
    r'"((?:[^"]|"")*+)"|(?<![^\s=])(-?\d++(?:\.\d*+)?(?:[eE][-+]?\d++)?)(?!\S)|![^\n]*'
)


def write_textgrid(transcript: Transcript, system: System = System.TAILO) -> str:
    timed = spans(transcript)
    ends = [round((transcript.duration or 0) * 1000), *(span.end for span in timed)]
    end = max(ends) or SHORTEST_ESTIMATE
    by_speaker: dict[str, list[Span]] = {} if timed else {"": []}
    for span in timed:
        by_speaker.setdefault(span.utterance.speaker, []).append(span)

    tiers = []
    for speaker, own in by_speaker.items():
        apart = _without_overlaps(own)
        texts = {
            HAN: [in_han(span.utterance.words, system) for span in apart],
            system.value: [romanized(span.utterance.words, system) for span in apart],
            WORDS: [annotate(span.utterance.words, System.TAILO) for span in apart],
        }
        for kind, labels in texts.items():
            tiers.append((f"{speaker} {kind}".strip(), list(_intervals(apart, labels, end))))
    return "".join(f"{line}\n" for line in _lines(tiers, end))


def read_textgrid(text: str, reader: WordReader) -> Transcript:
    """Every labelled interval is an utterance. A tier that is not ours names its speaker."""
    try:
        duration, tiers = _parse(text)
    except (StopIteration, ValueError, OverflowError):
        raise InputError(
            "the TextGrid is cut short or damaged: in Praat, choose Save as text file",
            "TextGrid 不完整或已損壞，請在 Praat 用 Save as text file 重新儲存",
        ) from None
    names = {name for name, _ in tiers}
    utterances = []
    for name, intervals in tiers:
        ours = _OUR_TIER.fullmatch(name)
        speaker, tier_reader = name, reader
        if ours and f"{ours[1] or ''} {WORDS}".strip() in names:
            if ours[2] != WORDS:
                continue
            speaker = ours[1] or ""
            tier_reader = WordReader(System.TAILO, faults=reader.faults)
        for number, (start, end, label) in enumerate(intervals, 1):
            try:
                if words := tier_reader.read(label):
                    utterances.append(Utterance(words, speaker, start / 1000, end / 1000))
            except InputError as error:
                where = f"interval {number} of “{name}”", f"「{name}」的第 {number} 段"
                raise located(error, *where) from None
    utterances.sort(key=lambda utterance: utterance.start or 0)
    return Transcript(tuple(utterances), duration=Utterance(end=duration / 1000).end)


def _without_overlaps(own: list[Span]) -> list[Span]:
    """A tier has one interval at a time: cut an utterance short, or join two that start as one."""
    apart: list[Span] = []
    for span in own:
        if apart and apart[-1].start == span.start:
            twin = apart.pop()
            joined = Utterance(twin.utterance.words + span.utterance.words)
            span = Span(span.start, max(span.end, twin.end), joined)
        elif apart and apart[-1].end > span.start:
            apart[-1] = apart[-1]._replace(end=span.start)
        apart.append(span)
    return apart


def _intervals(apart: list[Span], labels: list[str], end: int) -> Iterator[Interval]:
    """A tier covers the whole recording, so the gaps are intervals too."""
    clock = 0
    for span, label in zip(apart, labels, strict=True):
        if span.start > clock:
            yield clock, span.start, ""
        yield span.start, span.end, label
        clock = span.end
    if clock < end:
        yield clock, end, ""


def _lines(tiers: list[tuple[str, list[Interval]]], end: int) -> Iterator[str]:
    yield from ('File type = "ooTextFile"', 'Object class = "TextGrid"', "")
    yield from ("xmin = 0", f"xmax = {end / 1000}", "tiers? <exists>", f"size = {len(tiers)}")
    yield "item []:"
    for tier_number, (name, intervals) in enumerate(tiers, 1):
        yield f"    item [{tier_number}]:"
        yield '        class = "IntervalTier"'
        yield f"        name = {_quoted(name)}"
        yield "        xmin = 0"
        yield f"        xmax = {end / 1000}"
        yield f"        intervals: size = {len(intervals)}"
        for number, (first, last, label) in enumerate(intervals, 1):
            yield f"        intervals [{number}]:"
            yield f"            xmin = {first / 1000}"
            yield f"            xmax = {last / 1000}"
            yield f"            text = {_quoted(label)}"


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _parse(text: str) -> tuple[int, list[tuple[str, list[Interval]]]]:
    """The length, and each tier's name and intervals. A point is an interval of no length."""
    values = (match for match in _VALUE.finditer(text) if match.lastindex)

    def string() -> str:
        found = next(values)[1]
        if found is None:
            raise ValueError("a number where a string should be")
        return one_line(found.replace('""', '"'))

    def number() -> float:
        return float(next(values)[2] or "")

    def time() -> int:
        return round(number() * 1000)

    _file_type, _object_class, _start, duration = string(), string(), time(), time()
    tiers = []
    for _ in range(int(number()) if "<absent>" not in text[:200] else 0):
        kind, name, _start, _end = string(), string(), time(), time()
        intervals = []
        for _ in range(int(number())):
            start = time()
            intervals.append((start, time() if kind == "IntervalTier" else start, string()))
        tiers.append((name, intervals))
    return duration, tiers
