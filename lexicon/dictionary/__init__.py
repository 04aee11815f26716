"""The dictionary: its sources merged into entries, their index, and search."""

from lexicon.dictionary.dictionary import Dictionary
from lexicon.dictionary.entry import Category, CharacterReading, Entry
from lexicon.dictionary.progress import Progress, progress_bar
from lexicon.dictionary.record import Kind, Record, Source, Tier
from lexicon.dictionary.results import Completion, Field, Hit, Manner, Match, Results, Snippet

__all__ = [
    "Category",
    "CharacterReading",
    "Completion",
    "Dictionary",
    "Entry",
    "Field",
    "Hit",
    "Kind",
    "Manner",
    "Match",
    "Progress",
    "Record",
    "Results",
    "Snippet",
    "Source",
    "Tier",
    "progress_bar",
]
