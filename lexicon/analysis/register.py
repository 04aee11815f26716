"""Whether a sentence is news or everyday speech, which are put into Taiwanese differently."""

from collections.abc import Sequence

from lexicon.analysis.pieces import Piece

# All are in formality, the log odds that a sentence is news.
ALL_EVERYDAY, ALL_NEWS = -3.0, 1.2
# A word or two on their own are somebody's question, not a headline.
SHORT_TEXT = 4.0
# A text that stops at a comma was cut from a long sentence, and those are mostly formal.
UNFINISHED = 4.0
COMMAS = frozenset("，、,")


def everyday_share(sentence: Sequence[Piece]) -> float:
    """Say how far a sentence is everyday speech (1) rather than news (0)."""
    weights = [piece.listing.formality for piece in sentence if piece.listing.candidates]
    formality = sum(weights) - SHORT_TEXT / max(len(weights), 1) ** 2
    if sentence[-1].text in COMMAS:
        formality += UNFINISHED
    return min(max((ALL_NEWS - formality) / (ALL_NEWS - ALL_EVERYDAY), 0.0), 1.0)
