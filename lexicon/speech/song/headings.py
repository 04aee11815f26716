"""The settings at the head of a typed score: `tempo 90`, `1=F` and `3/4`."""

import re
from dataclasses import dataclass, field

from lexicon.speech.song.pitches import parse_pitch
from lexicon.speech.song.places import ScoreError, TextPlace
from lexicon.speech.song.score import DEFAULT_TEMPO, TEMPO_RANGE, Tempo

# An input method types these forms. Each maps to one character, so columns stay true.
NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans(
    "’‘′·•—–−─│‖", "'''..----||"
)
_SETTING = re.compile(
    r"\s*(?:(?:tempo(?![a-z])|速度|♩)\s*[=:]?\s*(?P<tempo>\S*)"
    r"|1\s*=\s*(?P<key>[#♯b♭]?[a-z]\S*)"
    r"|(?P<count>[1-9][0-9]?)/(?P<unit>[248])(?!\S))",
    re.IGNORECASE,
)
_KEY = re.compile("([#♯b♭]?)([A-Ga-g])([#♯b♭]?)([0-9]?)")
MIDDLE_C = 60
HIGHEST_TONIC = 67  # G4: the keys above it are sung from the octave below


@dataclass
class Heading:
    """The settings so far. Tempo, key and time may each change in the course of a song."""

    tempos: list[Tempo] = field(default_factory=lambda: [Tempo(0, DEFAULT_TEMPO)])
    tonic: int | None = None
    bar: float | None = None  # in beats, which are quarter notes

    def read(self, line: TextPlace, beat: float) -> TextPlace:
        """Take the settings from the start of a line, and return the rest of it."""
        text, done = line.text.translate(NARROW), 0
        while match := _SETTING.match(text, done):
            place = line.part(match.end() - len(match[0].lstrip()), match.end())
            if match["count"]:
                self.bar = int(match["count"]) * 4 / int(match["unit"])
            elif match["key"]:
                self.tonic = _tonic(match["key"], place)
            else:
                if self.tempos[-1].start == beat:
                    self.tempos.pop()
                self.tempos.append(Tempo(beat, _tempo(match["tempo"], place)))
            done = match.end()
        return line.part(done)


def _tempo(text: str, place: TextPlace) -> float:
    slowest, fastest = TEMPO_RANGE
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) and slowest <= float(text) <= fastest:
        return float(text)
    raise ScoreError(
        place,
        f"the tempo is a number of beats a minute from {slowest} to {fastest}, as in: tempo 100",
        f"速度是每分鐘的拍數（{slowest} 到 {fastest}），例如 tempo 100",
    )


def _tonic(text: str, place: TextPlace) -> int:
    """Chinese scores put the sharp or flat first: 1=bB is 1=Bb."""
    if match := _KEY.fullmatch("Bb" if text == "bb" else text):
        before, letter, after, octave = match.groups()
        if pitch := parse_pitch(f"{letter}{before}{after}{octave or 4}"):
            return pitch - 12 if pitch > HIGHEST_TONIC and not octave else pitch
    raise ScoreError(
        place,
        "the key is a letter from A to G, as in 1=C, 1=Bb or 1=F#",
        "調號是 A 到 G 的字母，例如 1=C、1=Bb、1=F#",
    )
