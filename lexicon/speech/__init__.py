"""Spoken syllables to sound: `plan` decides lengths and pitch, and a `Voice` renders the plan."""

from lexicon.speech.encoding import AUDIO_FORMATS, encode, write_audio
from lexicon.speech.frames import SAMPLE_RATE
from lexicon.speech.phones import Phone
from lexicon.speech.planning import plan
from lexicon.speech.plans import Plan, PlannedSyllable, Voice
from lexicon.speech.trained import default_voice

__all__ = [
    "AUDIO_FORMATS",
    "SAMPLE_RATE",
    "Phone",
    "Plan",
    "PlannedSyllable",
    "Voice",
    "default_voice",
    "encode",
    "plan",
    "write_audio",
]
