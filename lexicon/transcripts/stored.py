"""Our own JSON: what the browser saves, and the one export that holds everything."""

import re
from typing import Any

from lexicon.errors import InputError
from lexicon.phonology import SyllableError

from .transcript import LONGEST_HOURS, Transcript, Utterance, Word, located, one_line, word_reading

FORMAT = "usiann-transcript"
VERSION = 1
LONGEST_TEXT = 2000
_SURROGATE = re.compile("[\ud800-\udfff]")


def to_json(transcript: Transcript) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": VERSION,
        "title": transcript.title,
        "recording": transcript.recording,
        "duration": transcript.duration,
        "utterances": [
            {
                "speaker": utterance.speaker,
                "start": utterance.start,
                "end": utterance.end,
                "words": [word_to_json(word) for word in utterance.words],
            }
            for utterance in transcript.utterances
        ],
    }


def word_to_json(word: Word) -> dict[str, Any]:
    """What is empty or false is left out, since a browser's storage is small."""
    fields = {
        "han": word.han,
        "tailo": word.reading and word.reading.spell(),
        "guessed": word.guessed,
        "homograph": word.homograph,
    }
    return {name: value for name, value in fields.items() if value}


def from_json(data: object) -> Transcript:
    """Check every field, and refuse a newer version."""
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(
            f'this JSON is not a Ū-siann transcript: it has no "format": "{FORMAT}"',
            f'這份 JSON 不是 Ū-siann 的逐字稿：缺少 "format": "{FORMAT}"',
        )
    _check_version(data.get("version"))
    utterances = []
    for number, item in enumerate(_objects(data.get("utterances"), "utterances"), 1):
        try:
            words = words_from_json(item.get("words"))
            times = _seconds(item, "start"), _seconds(item, "end")
            utterances.append(Utterance(words, _text(item, "speaker"), *times))
        except (InputError, SyllableError) as error:
            raise located(error, f"utterance {number}", f"第 {number} 句") from None
    return Transcript(
        tuple(utterances),
        _text(data, "title"),
        _text(data, "recording"),
        _seconds(data, "duration"),
    )


def words_from_json(items: object) -> tuple[Word, ...]:
    return tuple(_word(item) for item in _objects(items, "words"))


def _check_version(version: object) -> None:
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= 1:
        raise InputError("`version` must be a number from 1", "version 必須是 1 以上的數字")
    if version > VERSION:
        raise InputError(
            f"this transcript is from a newer Ū-siann (this one reads version {VERSION}): upgrade",
            f"這份逐字稿來自較新的 Ū-siann（目前只能讀第 {VERSION} 版），請先升級",
        )


def _word(item: dict[str, Any]) -> Word:
    han, tailo = _text(item, "han"), _text(item, "tailo")
    if not han and not tailo:
        raise InputError("a word needs `han` or `tailo`", "每個詞至少要有 han 或 tailo")
    reading = word_reading(tailo) if tailo else None
    return Word(han, reading, item.get("guessed") is True, _text(item, "homograph"))


def _objects(value: object, name: str) -> list[dict[str, Any]]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise InputError(f"`{name}` must be a list of objects", f"{name} 必須是物件的陣列")
    return value


def _text(item: dict[str, Any], name: str) -> str:
    value = item.get(name)
    if value is None:
        return ""
    if not isinstance(value, str) or len(value) > LONGEST_TEXT or _SURROGATE.search(value):
        raise InputError(
            f"`{name}` must be text of up to {LONGEST_TEXT} whole characters",
            f"{name} 必須是 {LONGEST_TEXT} 個字以內的文字",
        )
    return one_line(value)


def _seconds(item: dict[str, Any], name: str) -> float | None:
    value = item.get(name)
    if value is None:
        return None
    if type(value) not in (int, float) or not 0 <= value <= LONGEST_HOURS * 3600:
        raise InputError(
            f"`{name}` must be a number of seconds, up to {LONGEST_HOURS} hours, or null",
            f"{name} 必須是 {LONGEST_HOURS} 小時以內的秒數或 null",
        )
    return round(float(value), 3)
