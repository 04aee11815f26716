"""Singing: a score, numbered notation or a MIDI file, to a song, to samples."""

from lexicon.speech.song.lyrics import ReadWord
from lexicon.speech.song.places import ScoreError
from lexicon.speech.song.reading import read_song
from lexicon.speech.song.score import Song
from lexicon.speech.song.singing import sing

__all__ = ["ReadWord", "ScoreError", "Song", "read_song", "sing"]
