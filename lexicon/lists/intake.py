"""Make cards from pasted text or a word-list file, with help from the dictionary."""

import re

from lexicon.dictionary import Dictionary
from lexicon.dictionary.sources.fields import tidy
from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.publication import Problem
from lexicon.dictionary.sources.wordlist.headings import is_heading
from lexicon.dictionary.sources.wordlist.loose import LIST_MARKER
from lexicon.dictionary.sources.wordlist.reader import Options, read_word_list
from lexicon.dictionary.sources.wordlist.stored import ListedWord
from lexicon.lists.cards import LONGEST_MEANING, LONGEST_WORD, Card, check_count
from lexicon.lists.meanings import short_english, short_mandarin
from lexicon.tables import read_tables

# Far more than the longest study list needs, and little enough to read within a request.
MAX_UNPACKED_BYTES = 5_000_000
ROWS_ABOVE_THE_WORDS = 20


def read_cards(
    data: bytes, dictionary: Dictionary, guess: Guess
) -> tuple[list[Card], list[Problem]]:
    """Read a word list in any form that the dictionary can import."""
    tables = read_tables(data, is_heading=is_heading, max_bytes=MAX_UNPACKED_BYTES)
    check_count(sum(len(table.rows) for table in tables) - ROWS_ABOVE_THE_WORDS)
    cards: list[Card] = []
    problems: list[Problem] = []

    def report(problem: Problem) -> None:
        problems.append(problem)
        check_count(len(problems))

    for word in read_word_list(tables, guess, Options(), report):
        cards.append(_card_for(word, dictionary))
        check_count(len(cards))
    return cards, problems


def translate_cards(text: str, dictionary: Dictionary) -> tuple[list[Card], list[Problem]]:
    """Give each Mandarin word in the text its usual Taiwanese."""
    words = [
        (number, word[:LONGEST_WORD])
        for number, line in enumerate(text.splitlines(), 1)
        for word in re.split(r"[\s、,，;；]+", LIST_MARKER.sub("", tidy(line)))
        if word
    ]
    check_count(len(words))
    cards, problems = [], []
    for number, word in words:
        if entries := dictionary.translate(word):
            entry = entries[0]
            is_guess = entry.guessed or any(m.guessed for m in entry.mandarin if m.text == word)
            cards.append(
                Card(entry.han, entry.reading, word, short_english(entry), "", is_guess, entry.id)
            )
        else:
            reason = f"left out: the dictionary has no Taiwanese for “{word[:30]}”"
            problems.append(Problem("", number, reason, f"未收入：查不到「{word[:30]}」的台語"))
    return cards, problems


def _card_for(word: ListedWord, dictionary: Dictionary) -> Card:
    """What the list says stands. The dictionary only adds a meaning where there is none."""
    han, reading, guessed = word.han.split("/")[0], word.readings[0], word.guessed
    mandarin, english = word.mandarin, word.english
    entry = next(iter(dictionary.find(han, reading)), None) if han else None
    if entry and guessed:
        # It is no guess when the dictionary has the word, and reads it in just one way.
        guessed = entry.guessed or len(dictionary.find(han)) > 1
    if entry and not mandarin and not english:
        mandarin, english = short_mandarin(entry), short_english(entry)
    texts = (text[:LONGEST_MEANING] for text in (mandarin, english, word.notes))
    mandarin, english, notes = texts
    return Card(han, reading, mandarin, english, notes, guessed, entry.id if entry else "")
