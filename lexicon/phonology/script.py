"""
Spoken syllables as a short, URL-safe text that holds all that a voice needs.

Syllables are in ForPA, the only system with a digit for every spoken tone. A `*` marks a spreading
neutral tone, and one sign after each syllable says what ends there.
"""

import re
from collections.abc import Sequence

from .parsing import parse
from .spelling import System, spell
from .spoken import Break, Rule, Spoken
from .syllable import SyllableError
from .tones import Tone

SIGNS = {Break.NONE: "-", Break.WORD: "_", Break.GROUP: "~", Break.CLAUSE: ",", Break.SENTENCE: "."}
BREAKS = {sign: kind for kind, sign in SIGNS.items()} | {"": Break.SENTENCE}
ITEM = re.compile(r"([a-z]{1,9}[0-9])(\*?)([-_~,.]|\Z)")


def to_script(spoken: Sequence[Spoken]) -> str:
    """
    >>> from lexicon.phonology import parse_reading, say_reading
    >>> to_script(say_reading(parse_reading("hōo # tsin tuā, âng--ê")))
    'ho2~zin2_dua2,ang5-e0*'
    """
    items = (
        spell(item.syllable, System.FORPA)
        + ("*" if item.rule is Rule.NEUTRAL_SPREADING else "")
        + SIGNS[item.after]
        for item in spoken
    )
    return "".join(items)[:-1]  # the last syllable always ends a sentence


def from_script(script: str) -> list[Spoken]:
    """The syllables of a script. Written tones are not in it, so each is as typed."""
    spoken = []
    position = 0
    while position < len(script):
        match = ITEM.match(script, position)
        if not match:
            raise SyllableError(
                "tone",
                f"the script has no ForPA syllable with a tone digit at position {position}",
                f"第 {position} 個字元起不是帶聲調數字的 ForPA 音節",
            )
        syllable = parse(match[1], System.FORPA)
        rule = Rule.AS_TYPED
        if syllable.tone is Tone.NEUTRAL:
            rule = Rule.NEUTRAL_SPREADING if match[2] else Rule.NEUTRAL_LOW
        spoken.append(Spoken(syllable, syllable, rule, BREAKS[match[3]]))
        position = match.end()
    return spoken
