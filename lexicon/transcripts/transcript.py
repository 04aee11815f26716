"""A transcript: utterances, each with a speaker, a time and words."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from lexicon.errors import InputError
from lexicon.phonology import Reading, System, Tone, parse_reading

LONGEST_HOURS = 1000
_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ufeff]+")


@dataclass(frozen=True, slots=True)
class Word:
    """
    A word, a punctuation mark or a note. Only a word has a reading, and it may lack characters.

    `guessed` marks a reading that a program chose and nobody has confirmed. `homograph` is the
    number that tells 愛1 from 愛2 in a corpus that numbers them.
    """

    han: str = ""
    reading: Reading | None = None
    guessed: bool = False
    homograph: str = ""

    @property
    def is_punctuation(self) -> bool:
        return self.reading is None and all(map(is_punctuation, self.han))


@dataclass(frozen=True, slots=True)
class Utterance:
    """Times are seconds into the recording, and None where they are not known."""

    words: tuple[Word, ...] = ()
    speaker: str = ""
    start: float | None = None
    end: float | None = None

    def __post_init__(self) -> None:
        times = [time for time in (self.start, self.end) if time is not None]
        if not all(0 <= time <= LONGEST_HOURS * 3600 for time in times):
            raise InputError(
                f"a time must be from 0 to {LONGEST_HOURS} hours",
                f"時間必須在 0 到 {LONGEST_HOURS} 小時之間",
            )
        if times != sorted(times):
            raise InputError("it ends before it starts", "結束時間早於開始時間")


@dataclass(frozen=True, slots=True)
class Transcript:
    """`recording` is the name of the sound file, and `duration` its length in seconds."""

    utterances: tuple[Utterance, ...] = ()
    title: str = ""
    recording: str = ""
    duration: float | None = None

    @property
    def speakers(self) -> list[str]:
        """In the order in which they first speak. "" stands for lines with no speaker."""
        return list(dict.fromkeys(utterance.speaker for utterance in self.utterances))


def is_punctuation(character: str) -> bool:
    return unicodedata.category(character)[0] in "PS"


def one_line(text: str) -> str:
    r"""
    >>> one_line(" 阿媽\r\n\t講 ")
    '阿媽 講'
    """
    return _BLANKS.sub(" ", text).strip()


# A long transcript has the same few thousand words again and again.
@lru_cache(maxsize=1 << 13)
def word_reading(text: str, system: System = System.TAILO) -> Reading:
    """
    A word's reading, in the form that it keeps when it is stored as Tâi-lô.

    All that follows `--` in a word is neutral, so a full tone after tone 0 begins a new one.

    >>> str(word_reading("ho2ah0.")), str(word_reading("a0ma2"))
    ('hó--ah', '--a má')
    """
    typed = parse_reading(text, system)
    joints = ["--" if typed.joints[0].endswith("--") else "", *typed.joints[1:]]
    is_neutral = [syllable.tone is Tone.NEUTRAL for syllable in typed.syllables]
    for at in range(1, len(joints)):
        if joints[at] == "-" and is_neutral[at - 1] and not is_neutral[at]:
            joints[at] = " "
    return parse_reading(Reading(typed.syllables, tuple(joints), typed.cases).spell())


def located(error: ValueError, english: str, chinese: str) -> InputError:
    """The same error, opening with where it was found."""
    return InputError(f"{english}: {error}", f"{chinese}：{getattr(error, 'chinese', error)}")
