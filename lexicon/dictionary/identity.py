"""What makes two records the same word, and the id that follows from it."""

import base64
import hashlib

from lexicon.dictionary.han import fold, has_han
from lexicon.phonology import Reading, Syllable

ID_LENGTH = 12


def syllable_key(syllable: Syllable) -> str:
    return f"{syllable.letters}{syllable.tone.tailo_number}"


def sound_key(reading: Reading) -> str:
    """The syllables and neutral tones, whatever the capitals, spaces and punctuation.

    >>> from lexicon.phonology import parse_reading
    >>> sound_key(parse_reading("Āu--ji̍t")), sound_key(parse_reading("āu ji̍t"))
    ('au7 -jit8', 'au7 jit8')
    """
    return " ".join(
        ("-" if "--" in joint else "") + syllable_key(syllable)
        for joint, syllable in zip(reading.joints, reading.syllables, strict=True)
    )


def han_key(han: str) -> str:
    """The folded characters; nothing for a word that is written in romanization only."""
    return fold(han) if has_han(han) else ""


def entry_id(folded_han: str, sound: str) -> str:
    """The id of the word with these keys. People bookmark it: never change how it is made.

    >>> entry_id("火車", "hue2 tshia1")
    'jnlte3e4sg7q'
    """
    digest = hashlib.sha256(f"{folded_han}|{sound}".encode()).digest()
    return base64.b32encode(digest)[:ID_LENGTH].decode().lower()
