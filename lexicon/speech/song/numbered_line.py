"""The notes of numbered notation (簡譜), read a line at a time."""

import re
from dataclasses import dataclass, field
from fractions import Fraction

from lexicon.speech.song.headings import MIDDLE_C, NARROW, Heading
from lexicon.speech.song.pitches import ACCIDENTALS, MAJOR_SCALE
from lexicon.speech.song.places import ScoreError, TextPlace
from lexicon.speech.song.score import Note

# Each sign can be typed, or be the combining dot or underline of print.
OCTAVES = {"'": 1, "\u0307": 1, ",": -1, "\u0323": -1}
HALVINGS = {"_": 1, "/": 1, "\u0332": 1, "=": 2, "\u0333": 2}
_TOKEN = re.compile(
    rf"(?P<accidental>[#♯b♭]?)(?P<degree>[0-7])(?P<signs>[.{''.join(OCTAVES | HALVINGS)}]{{0,8}})"
    r"|(?P<bar>\|+\]?)|\S"
)
TRIPLET = Fraction(2, 3)


@dataclass
class Melody:
    """The notes so far. `held` has the index of each that is slurred to the one before."""

    heading: Heading
    notes: list[Note] = field(default_factory=list)
    held: set[int] = field(default_factory=set)
    beat: Fraction = Fraction(0)
    pickup: Fraction = Fraction(0)
    _bar_start: Fraction = Fraction(0)
    _short_bar: ScoreError | None = None  # a mistake, unless it turns out to be the last bar
    _open: dict[str, tuple[TextPlace, int]] = field(default_factory=dict)
    _sounding: bool = False
    _tied: bool = False

    def read(self, line: TextPlace) -> None:
        for match in _TOKEN.finditer(line.text.translate(NARROW)):
            sign, place = match[0], line.part(*match.span())
            if match["degree"]:
                self._add(match, place)
            elif match["bar"]:
                self._end_bar(place)
            elif sign == "-" and self.beat:
                self._lengthen()
            elif sign == "~" and self._sounding:
                self._tied = True
            elif sign in "({" and sign not in self._open:
                self._open[sign] = place, len(self.notes)
            elif not self._open.pop({")": "(", "}": "{"}.get(sign, ""), None):
                raise _misplaced(sign, place)

    def finish(self) -> None:
        for place, _ in self._open.values():
            raise ScoreError(place, "this bracket is never closed", "這個括號沒有結束")

    def _add(self, match: re.Match[str], place: TextPlace) -> None:
        degree, signs = int(match["degree"]), match["signs"]
        beats = Fraction(1, 2 ** sum(HALVINGS.get(sign, 0) for sign in signs))
        beats *= 2 - Fraction(1, 2 ** signs.count("."))
        beats *= TRIPLET if "{" in self._open else 1
        if degree:
            pitch = (self.heading.tonic or MIDDLE_C) + MAJOR_SCALE[degree - 1]
            pitch += ACCIDENTALS[match["accidental"]]
            pitch += 12 * sum(OCTAVES.get(sign, 0) for sign in signs)
            in_slur = "(" in self._open and len(self.notes) > self._open["("][1]
            if self._tied or in_slur:
                self.held.add(len(self.notes))
            self.notes.append(Note(float(self.beat), float(beats), pitch, place))
        self._sounding, self._tied = bool(degree), False
        self._advance(beats)

    def _lengthen(self) -> None:
        if self._sounding:
            self.notes[-1] = self.notes[-1]._replace(beats=self.notes[-1].beats + 1)
        self._advance(Fraction(1))

    def _advance(self, beats: Fraction) -> None:
        if self._short_bar:
            raise self._short_bar
        self.beat += beats

    def _end_bar(self, place: TextPlace) -> None:
        """Bars are checked only if the time is given. The first and the last may be short."""
        beats, wanted = self.beat - self._bar_start, self.heading.bar
        is_first, self._bar_start = not self._bar_start, self.beat
        if not wanted or beats in (0, wanted):
            return
        error = ScoreError(
            place,
            f"the bar that ends here has {float(beats):g} beats, and should have {wanted:g}",
            f"這一小節有 {float(beats):g} 拍，應該是 {wanted:g} 拍",
        )
        if beats > wanted:
            raise error
        if is_first:
            self.pickup = beats
        else:
            self._short_bar = error


def _misplaced(sign: str, place: TextPlace) -> ScoreError:
    if sign == ":":
        return ScoreError(
            place,
            "repeat signs are not read: write the notes again, or put a second verse under them",
            "不支援反覆記號：請把音符再寫一次，或在下面加第二段歌詞",
        )
    if sign in "(){}":
        return ScoreError(place, "this bracket has no partner", "這個括號沒有配對")
    return ScoreError(
        place,
        "a note is a digit from 1 to 7, or 0 for a rest; ' , _ . - and ~ come after a note",
        "音符是 1 到 7，休止符是 0；' , _ . - ~ 要寫在音符後面",
    )
