"""A song from a MIDI file: finding the melody, and setting typed or embedded words to it."""

import math
import re
from bisect import bisect_left
from dataclasses import replace
from statistics import fmean

from lexicon.decoding import decode_text
from lexicon.errors import InputError
from lexicon.speech.song.lyrics import (
    HOLD,
    TOUCHING,
    count_verses,
    split_lines,
    split_lyrics,
)
from lexicon.speech.song.midi_file import Part, Performance, read_performance
from lexicon.speech.song.places import ScoreError, TextPlace, lines_of
from lexicon.speech.song.score import Lyric, Note, Song, Tempo
from lexicon.speech.song.verses import repeat_tune

# In beats.
TOGETHER = 0.1  # notes that start this close are a chord, or a grace note and its note
LEGATO = 0.24  # a shorter gap is a finger leaving a key, and not a rest
LYRIC_REACH = 0.25  # how far a word may be from its note
MELODY_NAMES = re.compile(
    b"|".join(
        [b"melod", b"vocal", b"voice", b"lead", b"sopran"]
        + [
            re.escape(name.encode(encoding))
            for name in ("旋律", "主唱", "歌")
            for encoding in ("utf-8", "cp950", "gbk")
        ]
    ),
    re.IGNORECASE,
)
LINE_BREAKS = "/\\\r\n"
SEPARATOR = "\x1f"
LATIN_1_LYRICS = re.compile("[\0-\x7fáàâéèêíìîóòôúùûÁÀÂÉÈÊÍÌÎÓÒÔÚÙÛ·]*")


def parse_midi(
    data: bytes, lyrics: str = "", track: int | None = None, encoding: str | None = None
) -> Song:
    """Typed `lyrics` take the place of any in the file."""
    performance = read_performance(data)
    typed = split_lines(lines_of(lyrics, "lyrics"))
    notes = _melody(performance, track, len(typed))
    if typed:
        size = len(notes)
        verses = [typed[size * n : size * (n + 1)] for n in range(count_verses(typed, notes))]
    else:
        notes, words = _set_embedded(_embedded(performance, encoding), notes)
        verses = [words]
    # The introduction was for instruments that are not played.
    start = notes[0].start // performance.bar * performance.bar
    notes = [note._replace(start=note.start - start) for note in notes]
    whole_bars = math.ceil(notes[-1].end / performance.bar - TOUCHING) * performance.bar
    tune = Song((), whole_bars, _tempos(performance, start, whole_bars), performance.bar)
    song = repeat_tune(tune, notes, verses)
    return replace(song, beats=song.notes[-1].end)


def _tempos(performance: Performance, start: float, beats: float) -> tuple[Tempo, ...]:
    moved = {max(0.0, at - start): speed for at, speed in performance.tempos if at < start + beats}
    return tuple(Tempo(*change) for change in moved.items())


def _melody(performance: Performance, track: int | None, syllables: int) -> list[Note]:
    """The part that fits the words best; failing that, the one that looks most like a tune."""
    parts = [part for part in performance.parts if track in (None, part.track)]
    if not parts:
        tracks = ", ".join(map(str, sorted({part.track for part in performance.parts})))
        if tracks:
            raise InputError(
                f"track {track} of the MIDI file has no notes: choose one of {tracks}",
                f"MIDI 檔的第 {track} 軌沒有音符，可選：{tracks}",
            )
        raise InputError("the MIDI file has no notes to sing", "MIDI 檔裡沒有可以唱的音符")
    word_starts = sorted({words.start for words in performance.lyrics})

    def merit(part: Part) -> tuple[float, ...]:
        line = _top_line(part.notes)
        with_words = sum(_nearest(word_starts, note.start) is not None for note in line)
        return (
            round(with_words / (len(line) + len(word_starts)), 1),
            bool(MELODY_NAMES.search(part.name)),
            len(line) == syllables,
            len(line) > 0.9 * len(part.notes),
            fmean(note.pitch for note in line) + 4 * math.log2(len(line)),
        )

    return _top_line(max(parts, key=merit).notes)


def _top_line(notes: list[Note]) -> list[Note]:
    """One note at a time, the highest, each running on to the next unless there is a rest."""
    line: list[Note] = []
    for note in sorted(notes, key=lambda note: (note.start, -note.pitch)):
        if not line:
            line.append(note)
            continue
        last = line[-1]
        if note.start - last.start < TOGETHER:
            if note.pitch > last.pitch or last.beats < TOGETHER:
                line[-1] = last._replace(pitch=note.pitch, beats=note.end - last.start)
        elif note.pitch >= last.pitch or last.end - note.start < min(last.beats, note.beats) / 2:
            if note.start - last.end < LEGATO:
                line[-1] = last._replace(beats=note.start - last.start)
            line.append(note)
    return line


def _nearest(starts: list[float], beat: float) -> int | None:
    after = bisect_left(starts, beat)
    near = [index for index in (after - 1, after) if 0 <= index < len(starts)]
    best = min(near, key=lambda index: abs(starts[index] - beat), default=None)
    return best if best is not None and abs(starts[best] - beat) <= LYRIC_REACH else None


def _embedded(performance: Performance, encoding: str | None) -> list[tuple[float, Lyric]]:
    """The file's words, decoded together: one syllable is too little to tell an encoding by."""
    cleaned = (re.sub(b"[\0\x1f]", b"", words.text) for words in performance.lyrics)
    texts = _decoded(SEPARATOR.encode().join(cleaned), encoding).split(SEPARATOR)
    timed = []
    starts_line = False
    for (start, _), text in zip(performance.lyrics, texts, strict=False):
        starts_line |= text.startswith(tuple(LINE_BREAKS))
        for lyric in split_lyrics(TextPlace("lyrics", 1, 1, text), performance.place(start)):
            timed.append((start, lyric._replace(starts_line=starts_line)))
            starts_line = False
        starts_line |= text.endswith(("\r", "\n"))
    if not timed:
        raise InputError(
            "the MIDI file has no lyrics in it: type them, one syllable for each note",
            "MIDI 檔裡沒有歌詞，請自己輸入，一個音配一個音節",
        )
    return timed


def _decoded(data: bytes, encoding: str | None) -> str:
    """Where Western encodings cannot be told apart, it is Latin-1, as is usual in MIDI."""
    try:
        return decode_text(data, encoding)
    except InputError:
        if encoding or not LATIN_1_LYRICS.fullmatch(data.decode("latin-1")):
            raise
        return data.decode("latin-1")


def _set_embedded(
    timed: list[tuple[float, Lyric]], notes: list[Note]
) -> tuple[list[Note], list[Lyric]]:
    """A note with no word holds the syllable before, or after a rest is left to the band."""
    starts = [note.start for note in notes]
    words: dict[int, Lyric] = {}
    index = -1
    for start, lyric in timed:
        nearest = _nearest(starts, start)
        index = max(index + 1, bisect_left(starts, start) if nearest is None else nearest)
        if index == len(notes):
            raise ScoreError(
                lyric.place,
                f"“{lyric.text}” has no note: choose another track, or type the lyrics",
                f"「{lyric.text}」沒有對應的音，請改選別的音軌，或自己輸入歌詞",
            )
        words[index] = lyric
    sung, lyrics = [notes[min(words)]], [words[min(words)]]
    for index in range(min(words) + 1, len(notes)):
        note = notes[index]
        if index in words or note.start - sung[-1].end < TOUCHING:
            sung.append(note)
            lyrics.append(words.get(index, Lyric(HOLD, note.place)))
    return sung, lyrics
