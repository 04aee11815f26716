"""Words as running text, in Han or a romanization, and running text as words."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from lexicon.analysis import Certainty, Source
from lexicon.analysis.reader import find_words
from lexicon.dictionary import Dictionary
from lexicon.dictionary.han import has_han, is_han
from lexicon.phonology import SyllableError, System
from lexicon.phonology.conversion import scan
from lexicon.phonology.typed import CANDIDATE, has_tone

from .transcript import Word, is_punctuation, one_line, word_reading

# A transcriber's note, or speech in another language: [笑], [m 開場白].
NOTE = re.compile(r"(\[[^\[\]<>]*\])")

LATIN_PUNCTUATION = str.maketrans("，。、？！：；「」『』（）", ",.,?!:;“”‘’()")
OPENING = ("“", "‘", "(", "[")


def in_han(words: Iterable[Word], system: System = System.TAILO) -> str:
    """
    Characters run together. A word that has none is spelled in `system`, between spaces.

    >>> in_han([Word("去"), Word("", word_reading("tshit4-tho5")), Word("。")])
    '去 tshit-thô。'
    """
    text = ""
    before = Word()
    for word in words:
        written = word.han or (word.reading.spell(system) if word.reading else "")
        is_latin = _is_latin(text[-1:]) or _is_latin(written[:1])
        follows_wide_mark = before.is_punctuation and not before.han.isascii()
        if text and is_latin and not word.is_punctuation and not follows_wide_mark:
            text += "" if written.startswith("--") else " "
        text += written
        before = word
    return text


def romanized(words: Iterable[Word], system: System = System.TAILO) -> str:
    """
    Written tones, with Latin punctuation. What has no reading stays as it is.

    >>> romanized([Word("好", word_reading("ho2")), Word("矣", word_reading("--ah")), Word("！")])
    'hó--ah!'
    """
    text = ""
    before: Word | None = None
    for word in words:
        if word.reading:
            written = word.reading.spell(system)
            clings = written.startswith("--") and before is not None and bool(before.reading)
        else:
            written = word.han.translate(LATIN_PUNCTUATION) if word.is_punctuation else word.han
            clings = word.is_punctuation and not written.startswith(OPENING)
        if text and not clings and not text.endswith(OPENING):
            text += " "
        text += written
        before = word
    return text


def segment(
    text: str, system: System = System.TAILO, dictionary: Dictionary | None = None
) -> tuple[Word, ...]:
    """
    Cut Han, romanization or a mix into words. The text itself is never rewritten.

    >>> [(word.han, str(word.reading)) for word in segment("運動 tsin1 [笑]")]
    [('運動', 'ūn-tōng'), ('', 'tsin'), ('[笑]', 'None')]
    """
    source = Source.FORPA if system is System.FORPA else Source.TAIWANESE
    words = []
    for part in NOTE.split(one_line(text)):
        if NOTE.fullmatch(part):
            words.append(Word(part))
            continue
        if system is System.TLPA:
            part = CANDIDATE.sub(_tlpa_as_tailo, part)
        for found in find_words(part, source, dictionary=dictionary):
            written = found.source.strip()
            if found.reading is None:
                words += map(Word, written.split())
            elif found.typed and not has_han(written):
                words.append(Word("", word_reading(found.reading.spell())))
            else:
                is_guess = found.certainty is not Certainty.SURE
                words.append(Word(written, word_reading(found.reading.spell()), is_guess))
    return tuple(words)


def with_characters(words: Sequence[Word], han: str) -> tuple[Word, ...] | None:
    """
    Give romanized words the characters of a parallel line, if there is one a syllable.

    >>> [word.han for word in with_characters(segment("ūn-tōng tsin hó"), "運動真好")]
    ['運動', '真', '好']
    """
    letters = [letter for letter in NOTE.sub("", han) if letter.isalnum()]
    counts = [len(word.reading.syllables) if word.reading else 0 for word in words]
    is_parallel = len(letters) == sum(counts) > 0 and all(map(is_han, letters))
    if not is_parallel or any(word.han and word.reading for word in words):
        return None
    characters = iter(letters)
    marks = {mark.translate(LATIN_PUNCTUATION): mark for mark in han if is_punctuation(mark)}
    paired = []
    for word, count in zip(words, counts, strict=True):
        own = "".join(islice(characters, count)) if count else marks.get(word.han, word.han)
        paired.append(replace(word, han=own))
    return tuple(paired)


def likeliest_system(text: str, systems: Sequence[System]) -> System:
    """
    The system that can read the most of a text's toned syllables. The earlier wins a tie.

    >>> likeliest_system("un2-dong2 zin1 her4", [System.TAILO, System.FORPA]).value
    'forpa'
    """

    def misses(system: System) -> int:
        return sum(bool(token.error) and has_tone(token.text) for token in scan(text, system))

    return min(systems, key=misses)


def _tlpa_as_tailo(run: re.Match[str]) -> str:
    """The reader knows no TLPA, which differs from Tâi-lô only in c and ch."""
    if run[0][0] in "cC":
        with suppress(SyllableError):
            return word_reading(run[0], System.TLPA).spell(System.TAILO_NUMBER)
    return run[0]


def _is_latin(character: str) -> bool:
    """Whether a character is a letter, a digit or a tone mark of an alphabet."""
    return bool(character) and unicodedata.category(character) in ("Ll", "Lu", "Lm", "Mn", "Nd")
