"""From what a user sent, in any of the three forms, to a song that can be sung."""

from dataclasses import replace

from lexicon.errors import InputError
from lexicon.speech.song.checks import MINUTES, check_song
from lexicon.speech.song.items import parse_items
from lexicon.speech.song.lyrics import Reader, read_han
from lexicon.speech.song.midi import parse_midi
from lexicon.speech.song.numbered import is_numbered, parse_numbered
from lexicon.speech.song.score import Song, Sung, Tempo

MOST_CHARACTERS = 100_000
KEY_RANGE = (-24, 24)


def read_song(
    score: str | bytes,
    reader: Reader,
    *,
    lyrics: str = "",
    tempo: float | None = None,
    key: int = 0,
    track: int | None = None,
    encoding: str | None = None,
) -> Song:
    """Read a typed score, or the bytes of a MIDI file. `reader` gives Han lyrics their readings.

    `tempo` replaces the opening tempo, and any later one changes in proportion. `key` moves
    every note by that many semitones. `track` and `encoding` are for MIDI.

    >>> song = read_song("a:C4:2", reader=lambda text: [], tempo=60, key=2)
    >>> song.notes[0].pitch, song.duration
    (62, 2.2)
    """
    _check_size(lyrics)
    if isinstance(score, bytes):
        song = parse_midi(score, lyrics, track, encoding)
    else:
        song = _parse_text(score, lyrics)
    song = _transposed(song, key)
    if tempo:
        faster = tempo / song.tempo
        song = replace(song, tempos=tuple(Tempo(at, old * faster) for at, old in song.tempos))
    check_song(song)
    read = read_han([sung.lyric for sung in song.syllables], reader)
    return replace(song, syllables=tuple(map(Sung, read, (sung.notes for sung in song.syllables))))


def _parse_text(score: str, lyrics: str) -> Song:
    _check_size(score)
    if is_numbered(score):
        return parse_numbered(score, lyrics)
    song = parse_items(score)
    if song.syllables and lyrics.strip():
        raise InputError(
            "this score has its own words: separate lyrics go with numbered notation or MIDI",
            "這份樂譜已經有歌詞；另外輸入的歌詞只用於簡譜或 MIDI",
        )
    return song


def _check_size(text: str) -> None:
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            f"the song is over the limit of {MINUTES} minutes or {MOST_CHARACTERS:,} characters: "
            "shorten it",
            f"這首歌超過 {MINUTES} 分鐘或 {MOST_CHARACTERS:,} 個字的上限，請縮短",
        )


def _transposed(song: Song, semitones: int) -> Song:
    syllables = tuple(
        Sung(lyric, tuple(note._replace(pitch=note.pitch + semitones) for note in notes))
        for lyric, notes in song.syllables
    )
    return replace(song, syllables=syllables, tonic=song.tonic and song.tonic + semitones)
