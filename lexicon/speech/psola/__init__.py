"""TD-PSOLA: new pitch and length for a waveform, by laying its periods out again."""

from lexicon.speech.psola.repitching import repitch

__all__ = ["repitch"]
