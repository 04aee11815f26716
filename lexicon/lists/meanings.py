"""An entry's meanings, cut down to fit a card."""

from collections.abc import Sequence

from lexicon.dictionary.entry import Entry
from lexicon.lists.cards import LONGEST_MEANING

MEANINGS_SHOWN = 3


def short_mandarin(entry: Entry) -> str:
    """A card is learned by heart, so a program's guesses are a last resort, and end in ?."""
    given = [word.text for word in entry.mandarin if not word.guessed]
    return _first_few(given or [f"{word.text}?" for word in entry.mandarin], "、")


def short_english(entry: Entry) -> str:
    return _first_few([gloss.text for gloss in entry.english], "; ")


def _first_few(meanings: Sequence[str], separator: str) -> str:
    return separator.join(meanings[:MEANINGS_SHOWN])[:LONGEST_MEANING]
