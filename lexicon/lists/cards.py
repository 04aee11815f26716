"""One word of a study list."""

from dataclasses import dataclass

from lexicon.errors import InputError
from lexicon.phonology import Reading

MAX_WORDS = 1000
LONGEST_WORD = 200
LONGEST_MEANING = 1000


@dataclass(frozen=True)
class Card:
    """`guessed` marks a reading that no dictionary or teacher vouched for."""

    han: str
    reading: Reading
    mandarin: str = ""
    english: str = ""
    notes: str = ""
    guessed: bool = False
    entry_id: str = ""


def check_count(count: int) -> None:
    if count > MAX_WORDS:
        raise InputError(
            f"a study list holds at most {MAX_WORDS:,} words: split it into several",
            f"一份詞單最多 {MAX_WORDS:,} 個詞，請分成幾份",
        )
