"""The Taiwan Language Phonetic Alphabet, from which Tâi-lô descends."""

from .alphabet import Alphabet

ALPHABET = Alphabet("TLPA", initials={"ts": "c", "tsh": "ch"}, finals={})
