"""Singing one tune again for each verse of the words."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from lexicon.speech.song.checks import too_many_notes
from lexicon.speech.song.lyrics import set_to_notes
from lexicon.speech.song.score import MOST_NOTES, Lyric, Note, Song, Tempo


def repeat_tune(tune: Song, notes: Sequence[Note], verses: Iterable[Sequence[Lyric]]) -> Song:
    """`tune` gives the length and tempo of one verse. Each verse has a lyric for each note."""
    pairs: list[tuple[Lyric, Note]] = []
    tempos: list[Tempo] = []
    start = 0.0
    for verse in verses:
        moved = (note._replace(start=start + note.start) for note in notes)
        pairs += zip(verse, moved, strict=True)
        if not tempos or len(tune.tempos) > 1:
            tempos += [tempo._replace(start=start + tempo.start) for tempo in tune.tempos]
        start += tune.beats
        if max(len(pairs), len(tempos)) > MOST_NOTES:
            raise too_many_notes()
    tempos = tempos or list(tune.tempos)
    return replace(tune, syllables=set_to_notes(pairs), beats=start, tempos=tuple(tempos))
