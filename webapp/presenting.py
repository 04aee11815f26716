"""Spoken syllables as pages and the API show them: spellings, sound, times and pitch."""

import math
from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

from flask import has_request_context, request

from lexicon.analysis import say_phrase
from lexicon.phonology import Accent, Reading, Spoken, System, say_reading, spell, to_script
from lexicon.speech import plan

# The five-level staff on the voice's range: its mid tone is 3, and it spans 14 semitones.
MIDDLE_HERTZ = 214.0
SEMITONES_A_LEVEL = 3.5


def say_entry(han: str, reading: Reading, accent: Accent) -> list[Spoken]:
    """A headword or an example. One of several words needs its tone groups found first."""
    if any(" " in joint for joint in reading.joints):
        return say_phrase(han, reading, accent)
    return say_reading(reading, han, accent)


def audio_url(spoken: Sequence[Spoken], **options: object) -> str:
    """The address that says exactly these syllables. `options` are rate, voice and format."""
    root = request.script_root if has_request_context() else ""
    return f"{root}/audio?{urlencode({'script': to_script(spoken), **options}, safe=',*')}"


def syllable_json(spoken: Spoken, han: str = "") -> dict[str, str]:
    return {
        "han": han,
        "tailo": spell(spoken.written, System.TAILO_NUMBER),
        "forpa": spell(spoken.written, System.FORPA),
        "spoken_tailo": spell(spoken.syllable, System.TAILO_NUMBER),
        "spoken_forpa": spell(spoken.syllable, System.FORPA),
        "role": spoken.role,
        "rule": spoken.rule,
        "after": spoken.after.name.lower(),
    }


def sound_json(spoken: Sequence[Spoken], rate: float = 1.0) -> dict[str, Any]:
    """A clip's address, with the times and pitch of the very plan that the voice renders."""
    planned = plan(spoken, rate)
    syllables = []
    for syllable in planned.syllables:
        curve = syllable.pitch_curve()
        levels = [level_of(hertz) for _, hertz in curve]
        syllables.append(
            {"start": syllable.start, "end": syllable.end, "pitch": curve, "levels": levels}
        )
    return {
        "audio": audio_url(spoken) if rate == 1 else audio_url(spoken, rate=rate),
        "duration": planned.duration,
        "syllables": syllables,
    }


def level_of(hertz: float) -> float:
    """
    A pitch on the five-level staff, from 1 (low) to 5 (high).

    >>> level_of(214), level_of(262)
    (3.0, 4.0)
    """
    return round(3 + 12 * math.log2(hertz / MIDDLE_HERTZ) / SEMITONES_A_LEVEL, 2)
