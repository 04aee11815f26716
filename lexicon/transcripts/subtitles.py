"""SRT and WebVTT."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from lexicon.errors import InputError

from .annotated import WordReader
from .plain import split_speaker
from .running import with_characters
from .timing import spans
from .transcript import Transcript, Utterance, Word, located, one_line

Writer = Callable[[Iterable[Word]], str]

_TIME = r"(?:(\d{1,4}):)?(\d{1,2}):(\d{1,2})(?:[.,](\d{1,3}))?"
TIMES = re.compile(rf"{_TIME} ?--> ?{_TIME}(?: .*)?")
_LOOKS_LIKE_TIMES = re.compile(r"[\d:., -]+-->.*")
_VOICE = re.compile(r"<v(?:\.[^\s<>]*)? ([^<>]*)>")
_STYLING = re.compile(
    r"</?(?:[biucv]|font|lang|ruby|rt)(?:[ .][^<>]*)?>|<[\d:.]+>|\{\\[^{}]*\}", re.IGNORECASE
)
# SRT has no escapes, so what a player would take for styling is written full width.
_SRT_SAFE = str.maketrans("<>{}", "＜＞｛｝")


def write_srt(transcript: Transcript, writers: Sequence[Writer]) -> str:
    """Each writer gives one line of a subtitle."""
    cues = []
    for number, (start, end, utterance) in enumerate(spans(transcript), 1):
        name = f"{utterance.speaker}: " if utterance.speaker else ""
        text = (name + _lines(utterance, writers)).translate(_SRT_SAFE)
        cues.append(f"{number}\n{_clock(start, ',')} --> {_clock(end, ',')}\n{text}\n\n")
    return "".join(cues)


def write_vtt(transcript: Transcript, writers: Sequence[Writer]) -> str:
    cues = ["WEBVTT\n\n"]
    for number, (start, end, utterance) in enumerate(spans(transcript), 1):
        voice = f"<v {html.escape(utterance.speaker, False)}>" if utterance.speaker else ""
        text = voice + html.escape(_lines(utterance, writers), False)
        cues.append(f"{number}\n{_clock(start, '.')} --> {_clock(end, '.')}\n{text}\n\n")
    return "".join(cues)


def read_subtitles(text: str, reader: WordReader, is_vtt: bool) -> Transcript:
    utterances = []
    for number, times, lines in _cues(text, is_vtt):
        voice = _VOICE.search(" ".join(lines))
        lines = [_STYLING.sub("", line) for line in lines] or [""]
        if is_vtt:
            speaker = one_line(html.unescape(voice[1])) if voice else ""
            lines = [html.unescape(line) for line in lines]
        else:
            speaker, lines[0] = split_speaker(lines[0])
        try:
            utterances.append(Utterance(_words(lines, reader), speaker, *_seconds(times)))
        except InputError as error:
            raise located(error, f"line {number}", f"第 {number} 行") from None
    return Transcript(tuple(utterances))


def _lines(utterance: Utterance, writers: Sequence[Writer]) -> str:
    return "\n".join(dict.fromkeys(write(utterance.words) for write in writers))


def _clock(milliseconds: int, point: str) -> str:
    seconds, thousandths = divmod(milliseconds, 1000)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}{point}{thousandths:03}"


def _cues(text: str, is_vtt: bool) -> Iterator[tuple[int, str, list[str]]]:
    """Each cue's line number, times and text. Blank lines may be missing, or doubled."""
    lines = [one_line(line) for line in text.split("\n")]
    starts = [at for at, line in enumerate(lines) if _LOOKS_LIKE_TIMES.fullmatch(line)]
    for start, following in zip(starts, [*starts[1:], None], strict=False):
        body = lines[start + 1 : following]
        if is_vtt:
            # The next cue's name stands right above its times, and notes come after a blank line.
            unnamed = body[:-1] if following and "" in body else body
            body = "\n".join(unnamed).strip().partition("\n\n")[0].split("\n")
        body = [line for line in body if line]
        if not is_vtt and following and body and body[-1].isdecimal():
            body.pop()  # the next cue's number
        yield start + 1, lines[start], body


def _seconds(line: str) -> tuple[float, float]:
    match = TIMES.fullmatch(line)
    if match is None:
        raise InputError(
            "the times must look like 00:01:02,500 --> 00:01:04,000",
            "時間要寫成 00:01:02,500 --> 00:01:04,000",
        )
    start, end = (
        round(int(hours) * 3600 + int(minutes) * 60 + float(f"{seconds}.{fraction}"), 3)
        for hours, minutes, seconds, fraction in (match.groups("0")[:4], match.groups("0")[4:])
    )
    return start, end


def _words(lines: list[str], reader: WordReader) -> tuple[Word, ...]:
    """Han above its romanization is one utterance, not two."""
    read = [reader.read(line) for line in lines]
    paired = with_characters(read[1], lines[0]) if len(lines) == 2 else None
    return paired or tuple(word for words in read for word in words)
