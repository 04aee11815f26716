"""A transcript as a file in any of our formats, and any such file as a transcript."""

import json
import re
from enum import StrEnum
from functools import partial
from typing import NamedTuple

from lexicon.decoding import decode_text
from lexicon.dictionary import Dictionary
from lexicon.errors import InputError
from lexicon.phonology import SyllableError, System

from .annotated import READING, WordReader
from .paper import LINE, read_paper, write_paper
from .plain import read_plain, write_plain
from .running import in_han, likeliest_system, romanized
from .stored import FORMAT, from_json, to_json
from .subtitles import TIMES, Writer, read_subtitles, write_srt, write_vtt
from .textgrid import read_textgrid, write_textgrid
from .transcript import Transcript, one_line

MOST_CHARACTERS = 2_000_000
SUBTITLE_LINES = ("han", "romanization", "both")
# Around text that was copied from a chat or from Markdown.
_CODE_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
_CLOCK = re.compile(r"\d\d?:\d\d")
_JSON_OPENING = re.compile(r'\s*(?:\{|\[\s*[\[{"])')
_OTHER_DOCUMENT = re.compile(r"\s*(?:\{\\rtf|%PDF|<\?xml|<!doctype|<html)", re.IGNORECASE)


class Format(StrEnum):
    JSON = "json"
    PAPER = "paper"
    HAN = "han"
    TAILO = "tailo"
    POJ = "poj"
    FORPA = "forpa"
    SRT = "srt"
    VTT = "vtt"
    TEXTGRID = "textgrid"


class Imported(NamedTuple):
    """`system` is how the romanization was read. Each fault is a reading kept as mere text."""

    transcript: Transcript
    format: Format
    system: System
    faults: list[SyllableError]


def export_file(
    transcript: Transcript,
    file_format: Format,
    system: System = System.TAILO,
    subtitle_lines: str = "han",
) -> str:
    """`system` is the romanization wherever the format does not settle it."""
    han = partial(in_han, system=system)
    sounds = partial(romanized, system=system)
    lines: dict[str, list[Writer]] = {"han": [han], "romanization": [sounds], "both": [han, sounds]}
    match file_format:
        case Format.JSON:
            return json.dumps(to_json(transcript), ensure_ascii=False, indent=1) + "\n"
        case Format.PAPER:
            return write_paper(transcript)
        case Format.HAN:
            return write_plain(transcript, han)
        case Format.TAILO | Format.POJ | Format.FORPA:
            return write_plain(transcript, partial(romanized, system=System(file_format.value)))
        case Format.SRT:
            return write_srt(transcript, lines[subtitle_lines])
        case Format.VTT:
            return write_vtt(transcript, lines[subtitle_lines])
        case Format.TEXTGRID:
            return write_textgrid(transcript, system)


def import_file(
    data: bytes,
    encoding: str | None = None,
    system: System | None = None,
    dictionary: Dictionary | None = None,
) -> Imported:
    """
    Read a file. Its content tells the format, and the encoding and romanization unless given.

    >>> imported = import_file("001: 運動<un7tong7> 真<cin1>".encode("big5"))
    >>> export_file(imported.transcript, Format.TAILO)
    'ūn-tōng tsin\\n'
    """
    text = re.sub("\r\n?", "\n", decode_text(data, encoding))
    text = _CODE_FENCE.sub("", text)
    file_format = _format_of(text)
    if file_format is Format.JSON:
        return Imported(from_json(_loaded(text)), file_format, System.TAILO, [])
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            f"the file has {len(text)} characters and the limit is {MOST_CHARACTERS}: split it",
            f"檔案有 {len(text)} 個字，上限是 {MOST_CHARACTERS} 個字，請分成幾個檔案",
        )

    system = system or _system_of(text, file_format)
    # In the corpus, what has no reading is not Taiwanese, and is left as it is.
    is_annotated = file_format is Format.PAPER and bool(READING.search(text))
    reader = WordReader(system, dictionary, segments=not is_annotated)
    if file_format is Format.PAPER:
        transcript = read_paper(text, reader)
    elif file_format is Format.TEXTGRID:
        transcript = read_textgrid(text, reader)
    elif file_format is Format.HAN:
        transcript = read_plain(text, reader)
    else:
        transcript = read_subtitles(text, reader, is_vtt=file_format is Format.VTT)
    if not any(utterance.words for utterance in transcript.utterances):
        raise InputError("the file has no words in it", "檔案裡沒有任何詞")
    # What the desk is given, it must be able to send back.
    return Imported(from_json(to_json(transcript)), file_format, system, reader.faults)


def _format_of(text: str) -> Format:
    """Plain text of every kind is reported as HAN."""
    if _OTHER_DOCUMENT.match(text):
        raise InputError(
            "this is a formatted document: save it as plain text, SRT or a TextGrid",
            "這是有格式的文件，請另存為純文字、SRT 或 TextGrid",
        )
    if _JSON_OPENING.match(text) or f'"{FORMAT}"' in text:
        return Format.JSON
    lines = [line for line in map(one_line, text.lstrip().split("\n", 200)[:200]) if line]
    if any(line.startswith("WEBVTT") for line in lines[:2]):
        return Format.VTT
    if any("ooTextFile" in line for line in lines[:2]):
        return Format.TEXTGRID
    if any(TIMES.fullmatch(line) for line in lines):
        return Format.SRT
    numbered = [line for line in lines if LINE.fullmatch(line) and not _CLOCK.match(line)]
    is_corpus = any(map(READING.search, numbered)) or 2 * len(numbered) > len(lines)
    return Format.PAPER if is_corpus else Format.HAN


def _system_of(text: str, file_format: Format) -> System:
    readings = " ".join(READING.findall(text))
    if readings and file_format in (Format.PAPER, Format.HAN):
        return likeliest_system(readings, (System.TLPA, System.TAILO, System.FORPA))
    return likeliest_system(text, (System.TAILO, System.FORPA, System.TLPA))


def _loaded(text: str) -> object:
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", 1)
        raise InputError(
            f"line {line}: the JSON is damaged or cut short", f"第 {line} 行：JSON 已損壞或不完整"
        ) from None
