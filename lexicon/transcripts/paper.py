"""
The form of the Taiwanese Spoken Corpus, as Ruan, Hsu, Myers and Tsay (2012) print it.

    Participants: 001 (阿媽), 002 (阿明)
    001: 運動<un7tong7> 真<cin1> 好<ho2>

The number is the speaker's. Where nobody is named, it counts the lines instead.
"""

import re
from dataclasses import replace

from .annotated import WordReader, annotate
from .transcript import Transcript, Utterance, one_line

NOBODY = "000"
LINE = re.compile(r"(?:[-*•] )?(\d{1,6}) ?[:：] ?(.*)")
_HEADER = re.compile(r"(participants|filename|title) ?[:：] ?(.*)", re.IGNORECASE)
_PARTICIPANT = re.compile(r"(\d{1,6})(?: ?\((.{0,200}?)\)(?= ?[,，]| ?$))?")


def write_paper(transcript: Transcript) -> str:
    codes = _speaker_codes([name for name in transcript.speakers if name])
    lines = []
    if codes:
        named = [code if code == name else f"{code} ({name})" for name, code in codes.items()]
        lines.append(f"Participants: {', '.join(named)}")
    for number, utterance in enumerate(transcript.utterances, 1):
        code = codes.get(utterance.speaker, NOBODY) if codes else f"{number:03}"
        lines.append(f"{code}: {annotate(utterance.words)}".rstrip())
    return "".join(f"{line}\n" for line in lines)


def read_paper(text: str, reader: WordReader) -> Transcript:
    """A line with no number continues the one above. One before them all is the title."""
    headers: dict[str, str] = {}
    numbered: list[tuple[str, list[str]]] = []
    for line in filter(None, map(one_line, text.split("\n"))):
        if header := _HEADER.fullmatch(line):
            name, value = header[1].lower(), header[2]
            headers[name] = f"{headers[name]}, {value}" if name in headers else value
        elif match := LINE.fullmatch(line):
            numbered.append((f"{int(match[1]):03}", [match[2]]))
        elif numbered and numbered[-1][0]:
            numbered[-1][1].append(line)
        elif "<" not in line and not numbered and "title" not in headers:
            headers["title"] = line
        else:
            numbered.append(("", [line]))

    listed = _PARTICIPANT.findall(headers.get("participants", ""))
    names = {NOBODY: ""} | {f"{int(code):03}": name.strip() for code, name in listed if name}
    utterances = [
        Utterance(reader.read(" ".join(lines)), names.get(code, code)) for code, lines in numbered
    ]
    if not listed and _counts_lines([int(code) for code, _ in numbered if code]):
        utterances = [replace(utterance, speaker="") for utterance in utterances]
    return Transcript(tuple(utterances), headers.get("title", ""), headers.get("filename", ""))


def _counts_lines(numbers: list[int]) -> bool:
    return numbers == sorted(set(numbers))


def _speaker_codes(names: list[str]) -> dict[str, str]:
    """A name that is already a code, such as 002, keeps it."""
    kept = {name for name in names if re.fullmatch("[0-9]{3}", name) and name != NOBODY}
    every = (f"{number:03}" for number in range(1, len(names) + 1))
    free = (code for code in every if code not in kept)
    return {name: name if name in kept else next(free) for name in names}
