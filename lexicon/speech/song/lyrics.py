"""The words of a song: cutting them into syllables, reading Han, and setting them to notes."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from lexicon.phonology import Syllable, SyllableError, parse
from lexicon.phonology.typed import CANDIDATE
from lexicon.speech.song.places import Place, ScoreError, TextPlace
from lexicon.speech.song.score import Lyric, Note, Sung

HOLD = "_"
HAN = "[〇\u3400-\u9fff\ue000-\ufaff\U00020000-\U0003ffff][\ufe00-\ufe0f\U000e0100-\U000e01ef]?"
VERSE_NUMBER = re.compile(r"\s*\d[.、．]\s*(?!b\d)(?=[^\W\d_])")
_TOKEN = re.compile(
    rf"(?P<han>{HAN})(?:[(（](?P<given>{CANDIDATE.pattern})[)）])?"
    rf"|(?P<latin>{CANDIDATE.pattern})|(?P<hold>[_＿])|(?P<other>\S)"
)
PHRASE_ENDS = ",.;:!?，。、；：！？"
TOUCHING = 1e-6  # beats


class ReadWord(NamedTuple):
    """What a reader made of the text from `start` to `end`."""

    start: int
    end: int
    syllables: tuple[Syllable, ...]
    guessed: bool = False


Reader = Callable[[str], Iterable[ReadWord]]


def split_lyrics(text: TextPlace, place: Place | None = None) -> list[Lyric]:
    """The syllables and holds of some words. `place` is theirs, if they were not typed.

    >>> [lyric.text for lyric in split_lyrics(TextPlace("lyrics", 1, 1, "hué-tshia 行(kiânn)_！"))]
    ['hué', 'tshia', '行', '_']
    """
    lyrics = []
    starts_phrase = False
    for match in _TOKEN.finditer(text.text):
        where = place or text.part(*match.span())
        if other := match["other"]:
            if unicodedata.category(other)[0] in "LN":
                raise ScoreError(
                    where,
                    f"“{other}” cannot be sung: write it in Han characters or Tâi-lô",
                    f"「{other}」無法唱，請改用漢字或台羅",
                )
            starts_phrase |= other in PHRASE_ENDS
            continue
        spelled = match["given"] or match["latin"]
        syllable = _parse(spelled, where) if spelled else None
        shown = match["han"] or match["latin"] or HOLD
        han = shown[0] if match["han"] else ""
        lyrics.append(Lyric(shown, where, syllable, han, starts_phrase=starts_phrase))
        starts_phrase = False
    return lyrics


def split_lines(lines: Iterable[TextPlace]) -> list[Lyric]:
    lyrics: list[Lyric] = []
    for line in lines:
        number = VERSE_NUMBER.match(line.text)
        lyrics += as_line(split_lyrics(line.part(number.end() if number else 0)))
    return lyrics


def as_line(lyrics: list[Lyric]) -> list[Lyric]:
    """Mark the start of a line. One syllable alone on a line is only how the score was typed."""
    if len(lyrics) < 2:
        return lyrics
    return [lyrics[0]._replace(starts_line=True), *lyrics[1:]]


def count_verses(lyrics: Sequence[Lyric], notes: Sequence[Note]) -> int:
    """How many times the notes must be sung to use up the words exactly."""
    verses, left_over = divmod(len(lyrics), len(notes))
    if verses and not left_over:
        return verses
    counts = f"{len(lyrics)} syllable{'s' * (len(lyrics) != 1)} for {len(notes)}"
    counts += " note" + "s" * (len(notes) != 1)
    chinese_counts = f"{len(lyrics)} 個音節對 {len(notes)} 個音"
    if verses:
        raise ScoreError(
            lyrics[-left_over].place,
            f"the notes run out here ({counts}): add notes, or take syllables out",
            f"音符到這裡就不夠了（{chinese_counts}），請加音符或減歌詞",
        )
    raise ScoreError(
        notes[len(lyrics)].place,
        f"the words run out here ({counts}): add words, or _ to hold a syllable over a note",
        f"歌詞到這裡就不夠了（{chinese_counts}），請加歌詞，或用 _ 把前一個字延長",
    )


def set_to_notes(pairs: Iterable[tuple[Lyric, Note]]) -> tuple[Sung, ...]:
    """Give each syllable its own note, and those of the holds that follow it."""
    syllables: list[tuple[Lyric, list[Note]]] = []
    for lyric, note in pairs:
        if lyric.text != HOLD:
            syllables.append((lyric, [note]))
        elif syllables and note.start - syllables[-1][1][-1].end < TOUCHING:
            syllables[-1][1].append(note)
        else:
            raise ScoreError(
                lyric.place,
                "there is no syllable to hold at the start or after a rest: write one",
                "開頭或休止符之後沒有可以延長的字，請寫一個音節",
            )
    return tuple(Sung(lyric, tuple(notes)) for lyric, notes in syllables)


def read_han(lyrics: Sequence[Lyric], reader: Reader) -> Iterator[Lyric]:
    """Give each Han character its reading. All are read together, since context decides."""

    @cache
    def read_alone(character: str) -> list[Syllable]:
        return [syllable for word in reader(character) for syllable in word.syllables]

    in_context = _read_in_context(lyrics, reader)
    for index, lyric in enumerate(lyrics):
        if lyric.syllable:
            yield lyric
        elif index in in_context:
            syllable, guessed = in_context[index]
            yield lyric._replace(syllable=syllable, guessed=guessed)
        elif len(alone := read_alone(lyric.han)) == 1:
            yield lyric._replace(syllable=alone[0], guessed=True)
        else:
            raise ScoreError(
                lyric.place,
                f"no reading is known for {lyric.text}: give one in Tâi-lô, as in 行(kiânn)",
                f"不知道「{lyric.text}」怎麼唸，請加注台羅，例如 行(kiânn)",
            )


def _read_in_context(lyrics: Sequence[Lyric], reader: Reader) -> dict[int, tuple[Syllable, bool]]:
    if all(lyric.syllable for lyric in lyrics):
        return {}
    text, starts = "", []
    for lyric in lyrics:
        if text and (lyric.starts_line or lyric.starts_phrase):
            text += "\n" if lyric.starts_line else "，"
        starts.append(len(text))
        text += lyric.han or f"{lyric.text} "
    readings = {}
    for word in reader(text):
        indexes = range(bisect_left(starts, word.start), bisect_left(starts, word.end))
        if len(indexes) == len(word.syllables):
            for index, syllable in zip(indexes, word.syllables, strict=True):
                readings[index] = syllable, word.guessed
    return readings


def _parse(spelled: str, place: Place) -> Syllable:
    try:
        return parse(spelled)
    except SyllableError as error:
        raise ScoreError(place, str(error), error.chinese) from None
