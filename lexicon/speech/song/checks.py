"""What a song must be for the voice to sing it."""

import math

from lexicon.errors import InputError
from lexicon.speech.song.pitches import SINGABLE, pitch_name
from lexicon.speech.song.places import ScoreError
from lexicon.speech.song.score import (
    LONGEST_SECONDS,
    MARGIN_SECONDS,
    MOST_NOTES,
    SHORTEST_SECONDS,
    Song,
)

MINUTES = LONGEST_SECONDS // 60
ROUNDING = 1e-6


def check_song(song: Song) -> None:
    if not song.syllables:
        raise InputError(
            "there is nothing to sing: write notes such as hué:G4:1 tshia:A4:1",
            "沒有可以唱的內容，請寫上音符，例如 hué:G4:1 tshia:A4:1",
        )
    seconds = song.seconds(song.beats) - MARGIN_SECONDS - ROUNDING
    if seconds > LONGEST_SECONDS:
        length = "{}:{:02}".format(*divmod(math.ceil(seconds), 60))
        raise InputError(
            f"the song lasts {length} and the limit is {MINUTES} minutes: "
            "shorten it, or raise the tempo",
            f"這首歌長 {length}，上限是 {MINUTES} 分鐘，請縮短或加快速度",
        )
    if len(song.notes) > MOST_NOTES:
        raise too_many_notes()
    _check_range(song)
    _check_lengths(song)


def too_many_notes() -> InputError:
    return InputError(
        f"the song is over the limit of {MINUTES} minutes or {MOST_NOTES:,} notes: shorten it",
        f"這首歌超過 {MINUTES} 分鐘或 {MOST_NOTES:,} 個音的上限，請縮短",
    )


def _check_range(song: Song) -> None:
    lowest, highest = pitch_name(SINGABLE[0]), pitch_name(SINGABLE[-1])
    for note in song.notes:
        if note.pitch not in SINGABLE:
            name = pitch_name(note.pitch)
            raise ScoreError(
                note.place,
                f"{name} is outside the voice's range, {lowest} to {highest}: "
                "change the note or the key",
                f"{name} 超出音域（{lowest} 到 {highest}），請改音或移調",
            )


def _check_lengths(song: Song) -> None:
    for _, notes in song.syllables:
        if song.seconds(notes[-1].end) - song.seconds(notes[0].start) < SHORTEST_SECONDS - ROUNDING:
            raise ScoreError(
                notes[0].place,
                f"a syllable needs at least {SHORTEST_SECONDS} seconds: "
                "lengthen the note, or lower the tempo",
                f"一個音節至少要 {SHORTEST_SECONDS} 秒，請加長這個音或放慢速度",
            )
