"""A user's corrections to a reading of a text, as data that a link can carry."""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lexicon.analysis.tables import Candidate
from lexicon.analysis.words import Certainty, Word
from lexicon.errors import InputError
from lexicon.phonology import Break, Reading, SyllableError, System, Written, parse_reading
from lexicon.phonology.sandhi import neutral_kind
from lexicon.phonology.words import characters_of

LONGEST_CHOICE = 400
MOST_EDITS = 2000


class Choice(NamedTuple):
    """Say the word that starts at this offset another way."""

    at: int
    han: str
    reading: Reading


class GroupEnd(NamedTuple):
    """End a tone group after one syllable of the word at this offset, or do not."""

    at: int
    syllable: int
    wanted: bool


class NeutralTone(NamedTuple):
    """Make one syllable of the word at this offset neutral, or give it its full tone."""

    at: int
    syllable: int
    wanted: bool


Edit = Choice | GroupEnd | NeutralTone


def _malformed() -> InputError:
    return InputError(
        'Give edits as a JSON list of {"at", "han", "tailo"}, {"at", "syllable", "group_end"} '
        'or {"at", "syllable", "neutral"}.',
        'edits 必須是 JSON 陣列，每一項是 {"at", "han", "tailo"}、{"at", "syllable", "group_end"} '
        '或 {"at", "syllable", "neutral"}。',
    )


def parse_edits(value: object) -> list[Edit]:
    """Read edits from JSON text, or from what JSON decodes to.

    >>> parse_edits('[{"at": 0, "syllable": 1, "group_end": true}]')
    [GroupEnd(at=0, syllable=1, wanted=True)]
    """
    if isinstance(value, str):
        try:
            value = json.loads(value or "[]")
        except (ValueError, RecursionError):
            raise _malformed() from None
    if not isinstance(value, list):
        raise _malformed()
    if len(value) > MOST_EDITS:
        raise InputError(f"The limit is {MOST_EDITS:,} edits.", f"修改最多 {MOST_EDITS:,} 項。")
    return [_parse_edit(item) for item in value]


def _parse_edit(item: object) -> Edit:
    match item:
        case {"at": int(at), "han": str(han), "tailo": str(tailo)}:
            if len(han) + len(tailo) > LONGEST_CHOICE or not han.isprintable():
                raise _malformed()
            try:
                return Choice(at, han, parse_reading(tailo))
            except SyllableError as error:
                raise InputError(f"In an edit: {error}", f"修改有誤：{error.chinese}") from None
        case {"at": int(at), "syllable": int(syllable), "group_end": bool(wanted)}:
            return GroupEnd(at, syllable, wanted)
        case {"at": int(at), "syllable": int(syllable), "neutral": bool(wanted)}:
            return NeutralTone(at, syllable, wanted)
    raise _malformed()


def apply_choices(words: list[Word], edits: Iterable[Edit]) -> None:
    """Replace words. The reader's own choice stays among the alternatives, to go back to."""
    places = {word.start: place for place, word in enumerate(words)}
    for edit in edits:
        if not isinstance(edit, Choice):
            continue
        word = words[_place(places, edit)]
        own = (
            (Candidate(word.han, word.reading.spell(System.TAILO_NUMBER)),) if word.reading else ()
        )
        words[places[edit.at]] = word._replace(
            han=edit.han,
            reading=edit.reading,
            characters=tuple(characters_of(edit.han, len(edit.reading.syllables))),
            certainty=Certainty.SURE,
            alternatives=tuple(
                other
                for other in (*own, *word.alternatives)
                if (other.han, other.reading.syllables) != (edit.han, edit.reading.syllables)
            ),
            group_ends=None,
        )


def apply_marks(words: Sequence[Word], written: list[list[Written]], edits: Iterable[Edit]) -> None:
    """Move group ends and neutral tones. An edit to a syllable that is gone does nothing."""
    places = {word.start: place for place, word in enumerate(words)}
    for edit in edits:
        if isinstance(edit, Choice):
            continue
        place = _place(places, edit)
        syllables = written[place]
        if not 0 <= edit.syllable < len(syllables):
            continue
        item = syllables[edit.syllable]
        if isinstance(edit, NeutralTone):
            kind = neutral_kind(item.syllable) if edit.wanted else None
            syllables[edit.syllable] = item._replace(neutral=kind)
        elif edit.wanted:
            syllables[edit.syllable] = item._replace(after=max(item.after, Break.GROUP))
        else:
            is_last = edit.syllable == len(syllables) - 1
            syllables[edit.syllable] = item._replace(after=Break.WORD if is_last else Break.NONE)


def _place(places: dict[int, int], edit: Edit) -> int:
    if edit.at not in places:
        raise InputError(
            f"An edit is at offset {edit.at}, where no word starts. Read the text without edits.",
            f"有一項修改在位置 {edit.at}，但沒有詞從那裡開始。請清除修改後重新朗讀。",
        )
    return places[edit.at]
