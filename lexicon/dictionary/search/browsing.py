"""Ways into the dictionary other than a query: by character, syllable, or likeness of meaning."""

from collections import defaultdict

from lexicon.dictionary.entry import CharacterReading, Entry
from lexicon.dictionary.han import fold
from lexicon.dictionary.identity import syllable_key
from lexicon.dictionary.index.keys import NUMBER_MASK
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.search import meaning
from lexicon.phonology import Reading, Syllable, parse

# A reading that no entry gives the character needs this many words, or it may be a misprint.
FEWEST_WITNESSES = 3
MOST_DESCRIBING_WORDS = 3
DEFINITION_CHARACTERS = 10


def character(stack: Stack, han: str, limit: int) -> list[CharacterReading]:
    key = fold(han)
    if len(key) != 1:
        return []
    own: dict[str, list[Entry]] = defaultdict(list)
    for entry in stack.entries(stack.numbers(lambda layer: layer.han, key)):
        if len(entry.reading.syllables) == 1:
            own[syllable_key(entry.reading.syllables[0])].append(entry)
    words = _words_by_syllable(stack, key)

    readings = []
    for sound in dict.fromkeys([*own, *words]):
        entries, numbers = own.get(sound, []), words.get(sound, [])
        if entries or len(numbers) >= FEWEST_WITNESSES:
            readings.append(
                CharacterReading(
                    Reading.of(parse(sound)),
                    tuple(dict.fromkeys(label for entry in entries for label in entry.labels)),
                    entries[0] if entries else None,
                    tuple(stack.entries(numbers[:limit])),
                    len(numbers),
                )
            )
    return sorted(readings, key=lambda reading: (reading.entry is None, -reading.total))


def _words_by_syllable(stack: Stack, key: str) -> dict[str, list[int]]:
    """The longer words that have a character, commonest first, by how they read it."""
    postings: dict[str, list[int]] = defaultdict(list)
    for layer in stack.layers:
        rows, offsets = layer.han_rows.places(layer.han_rows.is_symbol(key))
        lengths = layer.han_rows.lengths[rows]
        aligned = (lengths == layer.syllable_rows.lengths[rows]) & (lengths > 1)
        rows, offsets = rows[aligned], offsets[aligned]
        sounds = layer.syllable_rows.symbols_at(rows, offsets)
        for sound, posting in zip(sounds, layer.han_rows.postings[rows].tolist(), strict=True):
            postings[sound].append(posting)
    return {
        sound: list(dict.fromkeys(posting & NUMBER_MASK for posting in sorted(found)))
        for sound, found in postings.items()
    }


def with_syllable(stack: Stack, syllable: Syllable, limit: int) -> list[Entry]:
    """Words that are the syllable alone, then longer ones that have it; each commonest first."""
    ranked: list[tuple[bool, int]] = []
    for layer in stack.layers:
        table = layer.syllable_rows
        rows, _ = table.places(table.is_symbol(syllable_key(syllable)))
        is_longer = (table.lengths[rows] > 1).tolist()
        ranked += zip(is_longer, table.postings[rows].tolist(), strict=True)
    numbers = dict.fromkeys(posting & NUMBER_MASK for _, posting in sorted(ranked))
    return stack.entries(list(numbers)[:limit])


def related(stack: Stack, entry: Entry, limit: int) -> list[Entry]:
    """Words for the same Mandarin, then those whose meaning is worded most alike."""
    words = [word.text for word in entry.mandarin[:MOST_DESCRIBING_WORDS]]
    numbers = [
        number
        for word in words
        for number in stack.numbers(lambda layer: layer.mandarin, fold(word))[: limit // 2]
    ]
    definitions = [sense.definition[:DEFINITION_CHARACTERS] for sense in entry.senses[:1]]
    description = " ".join([*words, *definitions, *(gloss.text for gloss in entry.english[:1])])
    numbers += meaning.closest(stack, meaning.description_terms(description), 2 * limit)
    shown = {entry.id, *(relative.id for relative in entry.synonyms + entry.antonyms)}
    others = stack.entries(list(dict.fromkeys(numbers)))
    return [other for other in others if other.id not in shown and other.han != entry.han][:limit]
