"""From a text to what is said: words, then tone groups, then sandhi."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain, pairwise
from typing import TYPE_CHECKING

from lexicon.analysis.detection import detect
from lexicon.analysis.edits import Edit, apply_choices, apply_marks
from lexicon.analysis.groups import mark_groups
from lexicon.analysis.reader import find_words
from lexicon.analysis.words import Passage, Source, Word
from lexicon.dictionary.collector import collector_paused
from lexicon.errors import InputError
from lexicon.phonology import Accent, Break, Reading, Spoken, Written, apply_sandhi
from lexicon.phonology.sandhi import as_typed
from lexicon.phonology.words import characters_of, written_word

if TYPE_CHECKING:
    from lexicon.dictionary import Dictionary

SOURCES = ("auto", *(source.value for source in Source))
TONES = ("written", "spoken")


@collector_paused()  # or a long text takes a third longer
def read(
    text: str,
    source: str = "auto",
    accent: Accent = Accent.SOUTH,
    tones: str = "written",
    literary: bool = False,
    dictionary: Dictionary | None = None,
    edits: Sequence[Edit] = (),
) -> Passage:
    """Read Mandarin or Taiwanese text as spoken Taiwanese.

    With `tones="spoken"`, romanized words are said exactly as typed. A `dictionary` supplies
    words that the reader's own tables lack.

    >>> passage = read("他今天心情很好")
    >>> passage.source.value, "".join(word.han for word in passage.words)
    ('mandarin', '伊今仔日心情真好')
    """
    _require("from", source, SOURCES)
    _require("tones", tones, TONES)
    language = detect(text) if source == "auto" else Source(source)
    spoken_tones = tones == "spoken"
    words = find_words(
        text, language, literary=literary, dictionary=dictionary, spoken_tones=spoken_tones
    )
    if edits:
        apply_choices(words, edits)
    written = mark_groups(words)
    for word, syllables in zip(words, written, strict=True):
        if word.group_ends is not None:
            _group_number(syllables, word)
    if edits:
        apply_marks(words, written, edits)

    spoken = tuple(apply_sandhi(list(chain.from_iterable(written)), Accent(accent)))
    done = 0
    for place, syllables in enumerate(written):
        if syllables:
            word, said = words[place], spoken[done : done + len(syllables)]
            done += len(syllables)
            if spoken_tones and word.typed:
                said = _exactly_as_typed(word, syllables)
            words[place] = tuple.__new__(Word, (*word[:-1], said))  # `_replace`, but quick
    return Passage(language, words)


def say_phrase(han: str, reading: Reading, accent: Accent = Accent.SOUTH) -> list[Spoken]:
    """Find the spoken tones of a phrase or sentence whose reading is known.

    >>> from lexicon.phonology import parse_reading, spell_spoken
    >>> spell_spoken(say_phrase("老師的筆", parse_reading("lāu-su ê pit")))
    'lau3-su1 e7 pit4'
    """
    characters = characters_of(han, len(reading.syllables))
    if not any(characters):
        guessed = [
            each
            for word in find_words(reading.spell(), Source.TAIWANESE)
            for each in word.characters
        ]
        characters = guessed if len(guessed) == len(characters) else characters
    starts = [at for at, joint in enumerate(reading.joints) if not at or joint.strip("-")]
    words = []
    for start, end in pairwise([*starts, len(characters)]):
        joint = reading.joints[start]
        joints = ("--" if joint.endswith("--") else "", *reading.joints[start + 1 : end])
        part = Reading(reading.syllables[start:end], joints, reading.cases[start:end])
        words.append(Word(joint.rstrip("-"), 0))
        words.append(Word("", 0, "", part, tuple(characters[start:end]), typed=True))
    words.append(Word(reading.ending, 0))
    return apply_sandhi(list(chain.from_iterable(mark_groups(words))), accent)


def _require(name: str, value: str, allowed: Sequence[str]) -> None:
    if value not in allowed:
        listed = ", ".join(allowed)
        raise InputError(f"“{name}” must be one of: {listed}.", f"「{name}」只能是：{listed}。")


def _group_number(syllables: list[Written], word: Word) -> None:
    """Inside a number the rules settle the groups; only its end is left to the model."""
    assert word.reading is not None and word.group_ends is not None
    last = len(syllables) - 1
    for at, spelled in enumerate(written_word(word.reading, after=syllables[last].after)):
        after = max(spelled.after, Break.GROUP) if at in word.group_ends else spelled.after
        syllables[at] = syllables[at]._replace(after=after, neutral=spelled.neutral)


def _exactly_as_typed(word: Word, marked: Sequence[Written]) -> tuple[Spoken, ...]:
    """Keep the pauses that were found, but no neutral tone that the writer did not type."""
    assert word.reading is not None
    spelled = written_word(word.reading)
    merged = [own._replace(after=found.after) for own, found in zip(spelled, marked, strict=True)]
    return tuple(as_typed(merged))
