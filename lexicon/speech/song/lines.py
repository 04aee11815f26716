"""The lines of a song, for showing its words as they are sung."""

from lexicon.speech.song.score import Song, Sung

LONG_LINE = 16
SHORT_LINE = 4
BREATH = 0.5  # beats of rest


def karaoke_lines(song: Song) -> list[list[Sung]]:
    """The writer's own lines. One that is too long to follow is cut where the singer breathes."""
    written: list[list[Sung]] = []
    for sung in song.syllables:
        if sung.lyric.starts_line or not written:
            written.append([])
        written[-1].append(sung)
    return [part for line in written for part in _cut(line)]


def _cut(line: list[Sung]) -> list[list[Sung]]:
    parts = []
    while len(line) > LONG_LINE:
        end = max(range(SHORT_LINE, LONG_LINE - 2), key=lambda at: _pause(line[at - 1], line[at]))
        parts.append(line[:end])
        line = line[end:]
    return [*parts, line]


def _pause(last: Sung, following: Sung) -> tuple[bool, float, float]:
    """How good a place to cut this is: at a rest or a comma, after a long note, and late."""
    rest = following.notes[0].start - last.notes[-1].end
    length = following.notes[0].start - last.notes[0].start
    return rest >= BREATH or following.lyric.starts_phrase, round(length, 2), last.notes[0].start
