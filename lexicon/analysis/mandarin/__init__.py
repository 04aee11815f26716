"""Mandarin readings of a text, in Taiwan's standard or the Mainland's."""

from lexicon.analysis.mandarin.readings import MandarinCharacter, Standard, read_mandarin

__all__ = ["MandarinCharacter", "Standard", "read_mandarin"]
