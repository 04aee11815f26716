"""Places in a score, and the error that points at one."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexicon.errors import InputError

LONGEST_QUOTE = 30


class TextPlace(NamedTuple):
    """A stretch of typed text. Lines and columns count from 1, and columns in code points."""

    field: str  # "score" or "lyrics"
    line: int
    column: int
    text: str

    def part(self, start: int, end: int | None = None) -> "TextPlace":
        return TextPlace(self.field, self.line, self.column + start, self.text[start:end])

    def describe(self) -> tuple[str, str]:
        quote = self.text[:LONGEST_QUOTE] + "…" * (len(self.text) > LONGEST_QUOTE)
        english, chinese = ("lyrics, ", "歌詞") if self.field == "lyrics" else ("", "")
        return (
            f"{english}line {self.line}, column {self.column}, at “{quote}”",
            f"{chinese}第 {self.line} 行第 {self.column} 字「{quote}」",
        )


class BarPlace(NamedTuple):
    """A moment of a MIDI file, as a sequencer shows it."""

    bar: int
    beat: float

    def describe(self) -> tuple[str, str]:
        return f"bar {self.bar}, beat {self.beat:g}", f"第 {self.bar} 小節第 {self.beat:g} 拍"


Place = TextPlace | BarPlace


class ScoreError(InputError):
    """A mistake in a score. Both messages begin with its place."""

    def __init__(self, place: Place, english: str, chinese: str) -> None:
        where, chinese_where = place.describe()
        super().__init__(f"{where}: {english}", f"{chinese_where}：{chinese}")
        self.place = place


def lines_of(text: str, field: str) -> Iterator[TextPlace]:
    """The lines that are neither blank nor a comment. `#4` is a note, and `# 4` a comment."""
    for number, line in enumerate(re.split(r"\r\n?|\n", text.lstrip("\ufeff")), start=1):
        if line.strip() and not re.match(r"\s*#(?!\d)", line):
            yield TextPlace(field, number, 1, line)
