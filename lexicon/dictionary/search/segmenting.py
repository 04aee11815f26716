"""Finding the dictionary's words inside a longer text."""

from collections.abc import Callable, Iterator

from lexicon.dictionary.han import fold
from lexicon.dictionary.index.keys import KeyTable
from lexicon.dictionary.index.layer import Layer
from lexicon.dictionary.index.stack import Stack

LONGEST_WORD = 8
LONGEST_LISTED_WORD = 12


def _words_at(stack: Stack, table: Callable[[Layer], KeyTable], key: str, start: int) -> list[str]:
    """The keys of a table that the text has at an offset, longest first."""
    stretch = key[start : start + LONGEST_WORD]
    heads = [stretch[:length] for length in range(len(stretch), 0, -1)]
    present = {head for layer in stack.layers for head in table(layer).cheapest(heads)}
    return [head for head in heads if head in present]


def listed_words(stack: Stack, text: str) -> list[tuple[int, str, int]]:
    """Each offset and stretch of a text that a word list has, with the number of its entry."""
    tables = [layer.listed for layer in stack.layers if len(layer.listed.postings)]
    if not tables:
        return []
    folded = "".join(fold(character)[:1] or " " for character in text)
    places = [
        (start, end)
        for start in range(len(text))
        for end in range(start + 1, min(start + LONGEST_LISTED_WORD, len(text)) + 1)
    ]
    stretches = [folded[start:end] for start, end in places]
    present = {stretch for table in tables for stretch in table.cheapest(stretches)}
    return [
        (start, text[start:end], number)
        for (start, end), stretch in zip(places, stretches, strict=True)
        if stretch in present
        for number in stack.numbers(lambda layer: layer.listed, stretch)
    ]


def longest_words(stack: Stack, key: str, mandarin: bool = False) -> Iterator[tuple[str, bool]]:
    """Cover a text from the left with the longest words, each with whether it is Mandarin.

    A character that starts no word is yielded alone.
    """
    start = 0
    while start < len(key):
        own = next(iter(_words_at(stack, lambda layer: layer.han, key, start)), key[start])
        others = _words_at(stack, lambda layer: layer.mandarin, key, start) if mandarin else []
        word = max([own, *others[:1]], key=len)
        yield word, word != own
        start += len(word)
