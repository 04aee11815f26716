"""The notes, words and tempos of a MIDI file, timed in beats."""

import io
import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import mido

from lexicon.errors import InputError
from lexicon.speech.song.places import BarPlace
from lexicon.speech.song.score import Note, Tempo

LARGEST_BYTES = 500_000
DRUM_CHANNEL = 9
MIDI_TEMPO = 120.0  # until the file says otherwise
LONGEST_DELAY = 0x0FFFFFFF  # ticks, by the standard
# No real file has such a run, and mido would take minutes to read it as one number.
_ENDLESS_NUMBER = re.compile(rb"(?<![\x80-\xff])[\x80-\xff]{10000}")


class Part(NamedTuple):
    """What one channel of one track plays. Tracks are counted from 1."""

    track: int
    name: bytes
    notes: list[Note]


class Words(NamedTuple):
    start: float
    text: bytes


@dataclass
class Performance:
    parts: list[Part] = field(default_factory=list)
    lyrics: list[Words] = field(default_factory=list)
    tempos: list[Tempo] = field(default_factory=list)
    bar: float = 4

    def place(self, beat: float) -> BarPlace:
        bar, beat = divmod(beat, self.bar)
        return BarPlace(int(bar) + 1, round(beat + 1, 2))


def is_midi(data: bytes) -> bool:
    return data.startswith(b"MThd") or data[8:12] == b"RMID"


def read_performance(data: bytes) -> Performance:
    file = _open(data)
    tracks = [_timed(track, file.ticks_per_beat) for track in file.tracks]
    found = Performance()
    events = sorted((event for track in tracks for event in track), key=lambda event: event[0])
    for _, message in events:
        if message.type == "time_signature" and 0 < message.numerator <= 4 * message.denominator:
            found.bar = max(1, message.numerator * 4 / message.denominator)
            break
    changes = {beat: each.tempo for beat, each in events if each.type == "set_tempo" and each.tempo}
    speeds = {0.0: MIDI_TEMPO} | {beat: mido.tempo2bpm(tempo) for beat, tempo in changes.items()}
    found.tempos = [Tempo(*change) for change in speeds.items()]
    found.lyrics = _lyrics(tracks)
    for number, (track, timed) in enumerate(zip(file.tracks, tracks, strict=True), start=1):
        for notes in _notes_by_channel(timed, found):
            found.parts.append(Part(number, track.name.encode("latin-1"), notes))
    return found


def _open(data: bytes) -> mido.MidiFile:
    if len(data) > LARGEST_BYTES:
        raise InputError(
            f"the MIDI file is over the limit of {LARGEST_BYTES // 1000} kB: save the melody alone",
            f"MIDI 檔超過 {LARGEST_BYTES // 1000} kB 的上限，請只存主旋律",
        )
    if not is_midi(data) or _ENDLESS_NUMBER.search(data):
        raise _unreadable()
    try:
        file = mido.MidiFile(file=io.BytesIO(data[data.find(b"MThd") :]), clip=True)
    except (OSError, EOFError, ValueError, LookupError, TypeError, mido.KeySignatureError):
        raise _unreadable() from None
    if file.ticks_per_beat <= 0:
        raise InputError(
            "the MIDI file is timed in film frames: save it with bars and beats",
            "這個 MIDI 檔以影格計時，請改存成以小節和拍子計時",
        )
    return file


def _timed(track: mido.MidiTrack, ticks_per_beat: int) -> list[tuple[float, mido.Message]]:
    timed, ticks = [], 0
    for message in track:
        if message.time > LONGEST_DELAY:
            raise _unreadable()
        ticks += message.time
        timed.append((ticks / ticks_per_beat, message))
    return timed


def _lyrics(tracks: list[list[tuple[float, mido.Message]]]) -> list[Words]:
    """The track with most words. Karaoke files keep them as text events, with @ before a title."""
    for kind in ("lyrics", "text"):
        by_track = [
            [
                Words(beat, message.text.encode("latin-1"))  # mido's default keeps the bytes
                for beat, message in track
                if message.type == kind and not message.text.startswith(("@", "%"))
            ]
            for track in tracks
        ]
        fullest = max(by_track, key=len, default=[])
        # Text at a single moment is a credit or a comment.
        if len({words.start for words in fullest}) > (kind == "text"):
            return fullest
    return []


def _notes_by_channel(
    track: list[tuple[float, mido.Message]], performance: Performance
) -> list[list[Note]]:
    channels: dict[int, list[Note]] = defaultdict(list)
    sounding: dict[tuple[int, int], float] = {}

    def release(key: tuple[int, int], beat: float) -> None:
        start = sounding.pop(key, beat)
        if beat > start:
            channels[key[0]].append(Note(start, beat - start, key[1], performance.place(start)))

    for beat, message in track:
        if message.type in ("note_on", "note_off") and message.channel != DRUM_CHANNEL:
            key = message.channel, message.note
            is_struck = message.type == "note_on" and message.velocity
            # A repeated note may be struck just before the earlier one is let go.
            if is_struck or sounding.get(key) != beat:
                release(key, beat)
            if is_struck:
                sounding[key] = beat
    for key in list(sounding):
        release(key, track[-1][0])
    return list(channels.values())


def _unreadable() -> InputError:
    return InputError(
        "this is not a MIDI file, or it is damaged: save it again as a standard MIDI file",
        "這不是 MIDI 檔，或檔案已損毀，請另存為標準 MIDI 檔",
    )
