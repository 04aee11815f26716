"""Syllables, spelling systems, tones and sandhi. Pure: no files, and no other part of ours."""

from .conversion import convert
from .parsing import parse
from .reading import Reading, parse_reading
from .sandhi import apply_sandhi
from .script import from_script, to_script
from .spelling import System, spell
from .spoken import Accent, Break, Neutral, Role, Rule, Spoken, Written, spell_spoken
from .syllable import Syllable, SyllableError
from .tones import Tone
from .words import say_reading

__all__ = [
    "Accent",
    "Break",
    "Neutral",
    "Reading",
    "Role",
    "Rule",
    "Spoken",
    "Syllable",
    "SyllableError",
    "System",
    "Tone",
    "Written",
    "apply_sandhi",
    "convert",
    "from_script",
    "parse",
    "parse_reading",
    "say_reading",
    "spell",
    "spell_spoken",
    "to_script",
]
