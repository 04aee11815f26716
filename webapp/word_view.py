"""A word as a template shows it: its spellings, its spoken tones, its pitch and its sound."""

from dataclasses import dataclass
from typing import NamedTuple

from lexicon.phonology import Accent, Break, Reading, Role, Spoken, System, spell
from webapp.preferences import preferences, system_name
from webapp.presenting import audio_url, say_entry, sound_json

SLOW_RATE = 0.6
# Spoken tones are always digits, so that they are never taken for a way to write the word.
NUMBERED = {System.TAILO: System.TAILO_NUMBER, System.POJ: System.POJ_NUMBER}

# The pitch picture, in its own units.
SYLLABLE_WIDTH = 40
LEVEL_HEIGHT = 10


class SpokenPiece(NamedTuple):
    text: str
    mark: str  # "changed", "neutral" or ""
    joint: str


class Spelling(NamedTuple):
    name: str
    written: str
    spoken: list[SpokenPiece]


class Curve(NamedTuple):
    points: str
    mark: str


@dataclass(frozen=True)
class WordView:
    han: str
    reading: Reading
    spoken: list[Spoken]

    @classmethod
    def of(cls, han: str, reading: Reading, accent: Accent | None = None) -> "WordView":
        return cls(han, reading, say_entry(han, reading, accent or preferences().accent))

    @property
    def written(self) -> str:
        """In the visitor's own romanization."""
        return self.reading.spell(preferences().romanization)

    @property
    def audio(self) -> str:
        return audio_url(self.spoken)

    @property
    def slow_audio(self) -> str:
        return audio_url(self.spoken, rate=SLOW_RATE)

    @property
    def spellings(self) -> list[Spelling]:
        """Tâi-lô and ForPA, after the visitor's own romanization."""
        systems = dict.fromkeys([preferences().romanization, System.TAILO, System.FORPA])
        return [
            Spelling(system_name(system), self.reading.spell(system), self._pieces(system))
            for system in systems
        ]

    @property
    def curves(self) -> list[Curve]:
        """The pitch that the voice uses, one line a syllable."""
        sounds = sound_json(self.spoken)["syllables"]
        return [
            Curve(curve_points(spoken, sound["levels"], index), _mark(spoken))
            for index, (spoken, sound) in enumerate(zip(self.spoken, sounds, strict=True))
        ]

    def _pieces(self, system: System) -> list[SpokenPiece]:
        joints = ["-" if spoken.after is Break.NONE else " " for spoken in self.spoken[:-1]]
        return [
            SpokenPiece(spell(spoken.syllable, NUMBERED.get(system, system)), _mark(spoken), joint)
            for spoken, joint in zip(self.spoken, [*joints, ""], strict=True)
        ]


def curve_points(spoken: Spoken, levels: list[float], place: int = 0) -> str:
    """The points of an SVG line for the syllable at `place`. A short syllable is drawn short."""
    is_short = spoken.syllable.is_stop or spoken.role is Role.NEUTRAL
    width = SYLLABLE_WIDTH * (0.35 if is_short else 0.75)
    left = SYLLABLE_WIDTH * (place + 0.5) - width / 2
    step = width / (len(levels) - 1)
    return " ".join(
        f"{left + step * index:.1f},{(5.5 - level) * LEVEL_HEIGHT:.1f}"
        for index, level in enumerate(levels)
    )


def _mark(spoken: Spoken) -> str:
    return "" if spoken.role is Role.KEPT else spoken.role.value
