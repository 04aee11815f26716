"""Where tone groups end in running text, and which syllables are neutral."""

from lexicon.analysis.groups.marking import mark_groups

__all__ = ["mark_groups"]
