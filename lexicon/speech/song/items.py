"""The score of `syllable:note:beats` items."""

import re

from lexicon.speech.song.headings import NARROW, Heading
from lexicon.speech.song.lyrics import as_line, set_to_notes, split_lyrics
from lexicon.speech.song.pitches import parse_pitch
from lexicon.speech.song.places import ScoreError, TextPlace, lines_of
from lexicon.speech.song.score import Lyric, Note, Song

REST = "-"
ENDLESS = 1e9  # beats: far too long at any tempo, and still a finite number
_BEATS = re.compile(r"([0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:/([1-9][0-9]{0,2}))?")


def parse_items(text: str) -> Song:
    """
    >>> song = parse_items("tempo 90\\nhué:G4:1 tshia:A4:0.5 _:C5:0.5 -:-:1")
    >>> [[note.pitch for note in sung.notes] for sung in song.syllables], song.beats, song.tempo
    ([[67], [69, 72]], 3.0, 90.0)
    """
    heading = Heading()
    lyrics: list[Lyric] = []
    notes: list[Note] = []
    beat = 0.0
    for whole_line in lines_of(text, "score"):
        line = heading.read(whole_line, beat)
        words = []
        for match in re.finditer(r"[^\s|｜]+", line.text):
            item = line.part(*match.span())
            syllable, name, length = _fields(item)
            beats = _beats(length, item)
            if (syllable, name) != (REST, REST):
                words.append(_lyric(item.part(0, len(syllable)), item))
                notes.append(Note(beat, beats, _pitch(name, item), item))
            beat += beats
        lyrics += as_line(words)
    syllables = set_to_notes(zip(lyrics, notes, strict=True))
    return Song(syllables, beat, tuple(heading.tempos), heading.bar or 4, tonic=heading.tonic)


def _fields(item: TextPlace) -> list[str]:
    fields = item.text.translate(NARROW).split(":")
    if len(fields) != 3:
        raise ScoreError(
            item,
            "an item is syllable:note:beats with no spaces, as in hué:G4:1",
            "每一項要寫成「音節:音名:拍數」，中間不空格，例如 hué:G4:1",
        )
    return fields


def _lyric(text: TextPlace, item: TextPlace) -> Lyric:
    lyrics = split_lyrics(text, item)
    if len(lyrics) != 1:
        raise ScoreError(
            item,
            "a note takes one syllable, or _ to hold the one before; a rest is -:-:1",
            "一個音配一個音節，或用 _ 延長前一個字；休止符寫成 -:-:1",
        )
    return lyrics[0]


def _pitch(name: str, item: TextPlace) -> int:
    pitch = parse_pitch(name)
    if pitch is None:
        raise ScoreError(
            item,
            "the note is a letter from A to G, then any # or b, then an octave, as in C4 or F#4",
            "音名是 A 到 G 的字母，可加 # 或 b，再加八度，例如 C4、F#4",
        )
    return pitch


def _beats(length: str, item: TextPlace) -> float:
    match = _BEATS.fullmatch(length)
    if not match or not float(match[1]):
        raise ScoreError(
            item,
            "the beats are a number above 0, such as 1, 0.5 or 1/3",
            "拍數要大於 0，例如 1、0.5、1/3",
        )
    return min(float(match[1]) / int(match[2] or 1), ENDLESS)
