"""From a dictionary word, as it is written, to its spoken tones."""

import unicodedata
from collections.abc import Sequence

from .reading import Reading
from .sandhi import apply_sandhi, neutral_kind
from .spoken import Accent, Break, Spoken, Written
from .tones import Tone
from .typed import CANDIDATE, plain_hyphens

# A subject keeps its tone before its predicate in these words, but not in others (面熟), so they
# are listed: the readings, and the characters. The subject is all but the last syllable.
# The list is model-labelled.
SUBJECT_PREDICATE = {
    "te7 tang7": "地動",
    "tue7 tang7": "地動",
    "thau5 thiann3": "頭疼 頭痛",
    "thau5 hin5": "頭眩",
    "tshui3 ta1": "喙焦",
    "pak4 too2 iau1": "腹肚枵",
    "pak4 too2 thiann3": "腹肚疼 腹肚痛",
    "tshui3 khi2 thiann3": "喙齒疼 喙齒痛",
    "tshun1 hun1": "春分",
    "tshiu1 hun1": "秋分",
    "he7 tsi3": "夏至",
    "ha7 tsi3": "夏至",
    "sng1 kang3": "霜降",
}


def break_in(joint: str) -> Break:
    """
    What the text between two syllables ends. A `#` marks the end of a tone group.

    >>> [break_in(joint).name for joint in ("-", "--", " ", " # ", ", ", "。")]
    ['NONE', 'NONE', 'WORD', 'GROUP', 'CLAUSE', 'SENTENCE']
    """
    marks = set(plain_hyphens(joint))
    if marks & set(".!?。！？\n"):
        return Break.SENTENCE
    if marks & set(",;:，、；：…()（）/─"):
        return Break.CLAUSE
    if "#" in marks:
        return Break.GROUP
    return Break.NONE if marks <= {"-"} or "--" in joint else Break.WORD


def characters_of(han: str, count: int) -> list[str]:
    """
    One character for each of `count` syllables; "" where it is romanized or cannot be told.

    >>> characters_of("阿sa力", 3), characters_of("火車", 3)
    (['阿', '', '力'], ['', '', ''])
    """
    text = CANDIDATE.sub("a", han)
    letters = [letter for letter in text if unicodedata.category(letter) in ("Lo", "Ll", "Nl")]
    if len(letters) != count:
        return [""] * count
    return ["" if letter == "a" else letter for letter in letters]


def written_word(reading: Reading, han: str = "", after: Break = Break.SENTENCE) -> list[Written]:
    """A reading's syllables with the breaks and neutral tones that its spelling shows."""
    characters = characters_of(han, len(reading.syllables))
    breaks = [*map(break_in, reading.joints[1:]), after]
    written = []
    is_neutral = False
    for index, syllable in enumerate(reading.syllables):
        # All that follows `--` is neutral, to the end of the word.
        is_neutral = "--" in reading.joints[index] or (is_neutral and not breaks[index - 1])
        kind = neutral_kind(syllable) if is_neutral or syllable.tone is Tone.NEUTRAL else None
        written.append(Written(syllable, characters[index], breaks[index], kind))
    if is_subject_predicate(written):
        written[-2] = written[-2]._replace(after=max(written[-2].after, Break.GROUP))
    return written


def is_subject_predicate(word: Sequence[Written]) -> bool:
    """Whether the syllable before the word's last keeps its tone, as in 地動."""
    if len(word) not in (2, 3):
        return False
    sounds = " ".join(f"{item.syllable.letters}{item.syllable.tone.value}" for item in word)
    han = "".join(item.han for item in word)
    return sounds in SUBJECT_PREDICATE and han in SUBJECT_PREDICATE[sounds]


def say_reading(reading: Reading, han: str = "", accent: Accent = Accent.SOUTH) -> list[Spoken]:
    """
    A word or phrase said alone. Its groups end at punctuation and `#`.

    >>> from lexicon.phonology import parse_reading, spell_spoken
    >>> spell_spoken(say_reading(parse_reading("kin-á-ji̍t"), "今仔日"))
    'kin7-a1-jit8'
    """
    return apply_sandhi(written_word(reading, han), accent)
