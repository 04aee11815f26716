"""A song: syllables, each with its notes. Time is in beats, and pitch in MIDI numbers."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lexicon.phonology import Syllable
from lexicon.speech.song.places import Place

DEFAULT_TEMPO = 100.0
TEMPO_RANGE = (1, 1000)
LONGEST_SECONDS = 300
SHORTEST_SECONDS = 0.05  # of a syllable
MOST_NOTES = round(LONGEST_SECONDS / SHORTEST_SECONDS)
# The first consonant comes before the first beat, and the last note needs time to die away.
MARGIN_SECONDS = 0.1


class Note(NamedTuple):
    start: float
    beats: float
    pitch: int  # 60 is middle C
    place: Place

    @property
    def end(self) -> float:
        return self.start + self.beats


class Lyric(NamedTuple):
    """One syllable of the words, or `_` for a note that holds the syllable before."""

    text: str
    place: Place
    syllable: Syllable | None = None  # None until a Han character has been read
    han: str = ""  # the character, without any variation selector
    starts_line: bool = False
    starts_phrase: bool = False  # after punctuation
    guessed: bool = False


class Sung(NamedTuple):
    lyric: Lyric
    notes: tuple[Note, ...]  # with no gaps between them

    @property
    def syllable(self) -> Syllable:
        assert self.lyric.syllable is not None
        return self.lyric.syllable


class Tempo(NamedTuple):
    start: float
    beats_a_minute: float


@dataclass(frozen=True)
class Song:
    syllables: tuple[Sung, ...]
    beats: float  # the whole length, with any rest at the end
    tempos: tuple[Tempo, ...]  # the first starts at beat 0
    bar: float = 4  # beats in a bar
    pickup: float = 0  # beats before the first whole bar
    tonic: int | None = None  # the pitch of "1", where the score gives it

    @property
    def notes(self) -> list[Note]:
        return [note for sung in self.syllables for note in sung.notes]

    @property
    def tempo(self) -> float:
        return self.tempos[0].beats_a_minute

    @property
    def duration(self) -> float:
        """The length of the sound, in seconds."""
        return round(self.seconds(self.beats) + MARGIN_SECONDS, 2)

    def seconds(self, beat: float) -> float:
        """When a beat is heard in the sound."""
        return MARGIN_SECONDS + float(np.interp(beat, *self._clock))

    @cached_property
    def _clock(self) -> tuple[np.ndarray, np.ndarray]:
        starts, speeds = np.array(self.tempos).T
        beats = np.append(starts, max(self.beats, starts[-1]))
        return beats, np.append(0, np.cumsum(np.diff(beats) * 60 / speeds))
