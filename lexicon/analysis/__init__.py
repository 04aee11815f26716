"""From text to spoken Taiwanese: words, readings, tone groups and sandhi."""

from lexicon.analysis.edits import Choice, GroupEnd, NeutralTone
from lexicon.analysis.long_texts import read_stream, split_sentences
from lexicon.analysis.speaking import read, say_phrase
from lexicon.analysis.words import Certainty, Passage, Source, Word

__all__ = [
    "Certainty",
    "Choice",
    "GroupEnd",
    "NeutralTone",
    "Passage",
    "Source",
    "Word",
    "read",
    "read_stream",
    "say_phrase",
    "split_sentences",
]
