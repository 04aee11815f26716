"""Numbered notation (簡譜): lines of notes, with their words under them."""

import re
from dataclasses import dataclass, field

from lexicon.speech.song.headings import MIDDLE_C, NARROW, Heading
from lexicon.speech.song.lyrics import HOLD, VERSE_NUMBER, count_verses, split_lines
from lexicon.speech.song.numbered_line import Melody
from lexicon.speech.song.places import ScoreError, TextPlace, lines_of
from lexicon.speech.song.score import Lyric, Song
from lexicon.speech.song.verses import repeat_tune

_STARTS_WITH_A_NOTE = re.compile(r"[\s|:({~-]*[#♯b♭]?[0-9]|[\s|-]+$")
_ITEM = re.compile(r"[^\s:|]:[^\s:|]*:[^\s|]")


@dataclass
class Staff:
    """Lines of notes, as indexes into the melody, and the lines of words that follow them."""

    notes: range
    words: list[TextPlace] = field(default_factory=list)


def is_numbered(text: str) -> bool:
    """
    >>> is_numbered("1 2 3 -\\n來唱歌"), is_numbered("tempo 90\\nlâi:C4:1")
    (True, False)
    """
    lines = [line.text.translate(NARROW) for line in lines_of(text, "score")]
    return any(map(_is_notes, lines)) and not any(map(_ITEM.search, lines))


def parse_numbered(text: str, lyrics: str = "") -> Song:
    """`lyrics` are the words for the whole tune, if the score has none under its notes.

    >>> song = parse_numbered("1=D\\n5, 1_ (2_ 3) |\\nlâi tshiùnn-kua")
    >>> [[(note.pitch, note.beats) for note in sung.notes] for sung in song.syllables]
    [[(57, 1.0)], [(62, 0.5)], [(64, 0.5), (66, 1.0)]]
    """
    melody = Melody(Heading())
    staves = _read_staves(text, melody)
    if typed := list(lines_of(lyrics, "lyrics")):
        staves = [Staff(range(len(melody.notes)), typed)]
    verses = [_verses(staff, melody) for staff in staves if staff.notes]
    heading = melody.heading
    tune = Song(
        syllables=(),
        beats=float(melody.beat),
        tempos=tuple(heading.tempos),
        bar=heading.bar or 4,
        pickup=float(melody.pickup),
        tonic=heading.tonic or MIDDLE_C,
    )
    count = max(map(len, verses), default=0)
    for staff_verses in verses:
        if len(staff_verses) not in (1, count):
            raise ScoreError(
                staff_verses[0][0].place,
                f"these notes have {len(staff_verses)} verses, and others have {count}",
                f"這裡有 {len(staff_verses)} 段歌詞，別處卻有 {count} 段",
            )
    # Notes with one line of words are a refrain, sung in every verse.
    whole_verses = (
        [lyric for each in verses for lyric in each[number % len(each)]] for number in range(count)
    )
    return repeat_tune(tune, melody.notes, (_with_holds(each, melody) for each in whole_verses))


def _is_notes(line: str) -> bool:
    return bool(_STARTS_WITH_A_NOTE.match(line)) and not VERSE_NUMBER.match(line)


def _read_staves(text: str, melody: Melody) -> list[Staff]:
    staves = [Staff(range(0))]
    for whole_line in lines_of(text, "score"):
        line = melody.heading.read(whole_line, float(melody.beat))
        if _is_notes(line.text.translate(NARROW)):
            if staves[-1].words:
                staves.append(Staff(range(len(melody.notes), len(melody.notes))))
            melody.read(line)
            staves[-1].notes = range(staves[-1].notes.start, len(melody.notes))
        elif line.text.strip():
            if all(index in melody.held for index in staves[-1].notes):
                raise ScoreError(
                    line,
                    "words go under their notes; begin a title or a comment with #",
                    "歌詞要寫在音符的下一行；標題或註解請以 # 開頭",
                )
            staves[-1].words.append(line)
    melody.finish()
    return staves


def _verses(staff: Staff, melody: Melody) -> list[list[Lyric]]:
    notes = [melody.notes[index] for index in staff.notes if index not in melody.held]
    if not notes:
        return [[]]
    lyrics = split_lines(staff.words)
    size = len(notes)
    return [lyrics[size * n : size * (n + 1)] for n in range(count_verses(lyrics, notes))]


def _with_holds(verse: list[Lyric], melody: Melody) -> list[Lyric]:
    """One lyric for each note of the melody."""
    words = iter(verse)
    return [
        Lyric(HOLD, note.place) if index in melody.held else next(words)
        for index, note in enumerate(melody.notes)
    ]
