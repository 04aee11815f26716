"""Finding the dictionary's words inside a longer text."""

from collections.abc import Callable, Iterator

from lexicon.dictionary.index.keys import KeyTable
from lexicon.dictionary.index.layer import Layer
from lexicon.dictionary.index.stack import Stack

LONGEST_WORD = 8


def words_at(stack: Stack, table: Callable[[Layer], KeyTable], key: str, start: int) -> list[str]:
    """The keys of a table that the text has at an offset, longest first."""
    stretch = key[start : start + LONGEST_WORD]
    heads = [stretch[:length] for length in range(len(stretch), 0, -1)]
    present = {head for layer in stack.layers for head in table(layer).cheapest(heads)}
    return [head for head in heads if head in present]


def longest_words(stack: Stack, key: str, mandarin: bool = False) -> Iterator[tuple[str, bool]]:
    """Cover a text from the left with the longest words, each with whether it is Mandarin.

    A character that starts no word is yielded alone.
    """
    start = 0
    while start < len(key):
        own = next(iter(words_at(stack, lambda layer: layer.han, key, start)), key[start])
        others = words_at(stack, lambda layer: layer.mandarin, key, start) if mandarin else []
        word = max([own, *others[:1]], key=len)
        yield word, word != own
        start += len(word)
