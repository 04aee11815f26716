"""Rules for the grammar of everyday speech, which a corpus of news does not teach."""

from lexicon.analysis.grammar.applying import apply_mandarin_rules, apply_taiwanese_rules
from lexicon.analysis.grammar.measures import split_measures

__all__ = ["apply_mandarin_rules", "apply_taiwanese_rules", "split_measures"]
