"""Study lists: words from what a learner pastes or opens, and out to a spreadsheet or Anki."""

from lexicon.lists.anki import anki_deck
from lexicon.lists.cards import MAX_WORDS, Card
from lexicon.lists.intake import read_cards, translate_cards
from lexicon.lists.spreadsheet import to_csv

__all__ = ["MAX_WORDS", "Card", "anki_deck", "read_cards", "to_csv", "translate_cards"]
