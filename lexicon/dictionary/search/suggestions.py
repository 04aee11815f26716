"""Did you mean: the words that are one slip away from a query."""

from string import ascii_lowercase

from lexicon.dictionary.han import fold, has_han
from lexicon.dictionary.index.english import english_key
from lexicon.dictionary.index.keys import NUMBER_MASK
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.search.romanization import typed_sounds

MOST_SUGGESTIONS = 5
MISSPELT_LETTERS = range(3, 25)
# Shorter words have hundreds of neighbours that differ in one character.
MISSPELT_CHARACTERS = range(3, 9)


def suggest(stack: Stack, text: str) -> tuple[str, ...]:
    if has_han(text):
        key = fold(text)
        words = _same_sound(stack, key) + _one_character_off(stack, key)
    else:
        words = _one_letter_off(stack, text)
    return tuple(word for word in dict.fromkeys(words) if word != text)[:MOST_SUGGESTIONS]


def slips(letters: str) -> list[str]:
    """Every spelling with one letter dropped, added or changed, or with two swapped.

    >>> {"lksu", "liiksu", "leksu", "lisku"} <= set(slips("liksu"))
    True
    """
    found = []
    for index in range(len(letters) + 1):
        head, tail = letters[:index], letters[index:]
        found += [head + tail[1:], head + tail[1:2] + tail[:1] + tail[2:]]
        found += [head + letter + rest for letter in ascii_lowercase for rest in (tail, tail[1:])]
    return found


def _one_letter_off(stack: Stack, text: str) -> list[str]:
    """The same letters in other tones come first, then misspellings, commonest first."""
    retoned: list[int] = []
    readings: set[int] = set()
    for typed in typed_sounds(text):
        retoned += stack.numbers(lambda layer: layer.sounds.starts, typed.letters)
        if len(typed.letters) in MISSPELT_LETTERS:
            spellings = slips(typed.letters)
            for layer in stack.layers:
                readings.update(layer.sounds.starts.cheapest(spellings).values())

    english: dict[str, int] = {}
    key = english_key(text)
    if text.isascii() and len(key) in MISSPELT_LETTERS and not any(map(str.isdigit, key)):
        for layer in stack.layers:
            english |= layer.english.cheapest(slips(key))

    numbers = retoned + [posting & NUMBER_MASK for posting in sorted(readings)]
    tailo = [heading.tailo for heading in stack.headings(numbers[:MOST_SUGGESTIONS])]
    english_words = sorted(english, key=english.__getitem__)
    return english_words[:1] + tailo + english_words[1:]


def _one_character_off(stack: Stack, key: str) -> list[str]:
    if len(key) not in MISSPELT_CHARACTERS:
        return []
    neighbours = [
        neighbour
        for layer in stack.layers
        for rows in (layer.han_rows, layer.mandarin_rows)
        for neighbour in rows.one_off(key)
    ]
    neighbours.sort(key=lambda neighbour: neighbour[0] & NUMBER_MASK)
    return [word for _, word in neighbours]


def _same_sound(stack: Stack, key: str) -> list[str]:
    """Words that the characters spell by sound, as 今阿日 does 今仔日, or with two swapped."""
    if not 2 <= len(key) < MISSPELT_CHARACTERS.stop:
        return []
    swapped = [key[:at] + key[at + 1] + key[at] + key[at + 2 :] for at in range(len(key) - 1)]
    words = [word for layer in stack.layers for word in layer.han.cheapest(swapped)]
    characters = [stack.numbers(lambda layer: layer.han, character)[:1] for character in key]
    if not all(characters):
        return words
    tailo = "-".join(item.tailo for item in stack.headings([first for (first,) in characters]))
    for typed in typed_sounds(tailo)[:1]:
        numbers = stack.numbers(lambda layer: layer.sounds.starts, typed.letters)
        homophones = [heading.han for heading in stack.headings(numbers[:MOST_SUGGESTIONS])]
        words = [han for han in homophones if set(han) & set(key)] + words
    return words
