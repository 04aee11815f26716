"""Lend the text reader to the singer, which knows no dictionary, and show a song as JSON."""

from collections.abc import Callable
from typing import Any

from lexicon.analysis import Certainty, read
from lexicon.dictionary import Dictionary
from lexicon.phonology import System, spell
from lexicon.speech.song import ReadWord, Song
from lexicon.speech.song.harmony import find_tonic
from lexicon.speech.song.lines import karaoke_lines
from lexicon.speech.song.pitches import NAMES, pitch_name
from lexicon.speech.song.score import Sung

SPELLINGS = {"tailo": System.TAILO, "poj": System.POJ, "forpa": System.FORPA}


def lyric_reader(dictionary: Callable[[], Dictionary | None]) -> Callable[[str], list[ReadWord]]:
    """Lyrics are read as Taiwanese, a syllable for each character: a translation would not fit."""

    def read_words(text: str) -> list[ReadWord]:
        return [
            ReadWord(word.start, word.end, reading.syllables, word.certainty is not Certainty.SURE)
            for word in read(text, source="taiwanese", dictionary=dictionary()).words
            if (reading := word.reading)
        ]

    return read_words


def song_json(song: Song) -> dict[str, Any]:
    return {
        "duration": song.duration,
        "tempo": round(song.tempo, 2),
        "key": NAMES[find_tonic(song)],
        "lines": [[_sung_json(sung, song) for sung in line] for line in karaoke_lines(song)],
    }


def _sung_json(sung: Sung, song: Song) -> dict[str, Any]:
    return {
        "han": sung.lyric.han,
        **{name: spell(sung.syllable, system) for name, system in SPELLINGS.items()},
        "guessed": sung.lyric.guessed,
        "start": round(song.seconds(sung.notes[0].start), 3),
        "end": round(song.seconds(sung.notes[-1].end), 3),
        "notes": [pitch_name(note.pitch) for note in sung.notes],
    }
