"""How much typing completion saves, on running text that no word count was taken from."""

from collections import Counter
from functools import partial
from pathlib import Path

from lexicon.dictionary import Dictionary
from lexicon.phonology import Reading, SyllableError, System, parse_reading
from lexicon.phonology.spelling import spell_toneless
from lexicon.training import corpora
from lexicon.training.corpus_words import Word, words_of

LETTERS_TYPED = 5
CANDIDATES_READ = 5
# Candidates are picked with the digits 1 to 9.
CANDIDATES_OFFERED = 9


def measure(dictionary: Dictionary, data: Path, part: corpora.Part) -> dict[str, float]:
    figures = {}
    for name, corpus in (("news", corpora.news), ("essays", corpora.essays)):
        lines = corpus(data, part)
        words = Counter(word for line in lines for word in words_of(line) if word)
        for measure_name, figure in _measure_words(dictionary, words).items():
            figures[f"{name}_{measure_name}"] = figure
    return figures


def _measure_words(dictionary: Dictionary, words: Counter[Word]) -> dict[str, float]:
    """A word that is never offered is typed in full, as it would be with no completion."""
    systems = (System.TAILO, System.POJ, System.FORPA, System.TLPA)
    found = dict.fromkeys(systems, 0)
    long_words = keys = keys_in_full = 0
    for word, count in words.items():
        in_full = len(word.tailo) + 1  # with the space that ends it
        keys_in_full += count * in_full
        reading = _parsed(word.tailo)
        entries = dictionary.find(word.han, reading) if reading else []
        if not reading or not entries:
            keys += count * in_full
            continue
        is_offered = partial(_is_offered, dictionary, {entry.id for entry in entries})
        letters = _letters(reading, System.TAILO)
        prefixes = (letters[:length] for length in range(1, len(letters) + 1))
        typed = next((text for text in prefixes if is_offered(text, CANDIDATES_OFFERED)), None)
        keys += count * (len(typed) + 1 if typed else in_full)
        # An entry that was itself learned from the corpora is not a dictionary's word.
        if len(reading.syllables) > 1 and not entries[0].guessed:
            long_words += count
            for system in systems:
                start = _letters(reading, system)[:LETTERS_TYPED]
                found[system] += count * is_offered(start, CANDIDATES_READ)
    return {
        "words": words.total(),
        "keys_a_word": keys / words.total(),
        "keys_a_word_in_full": keys_in_full / words.total(),
        "long_dictionary_words": long_words,
        **{f"in_five_after_five_{system}": found[system] / long_words for system in systems},
    }


def _parsed(tailo: str) -> Reading | None:
    try:
        return parse_reading(tailo)
    except SyllableError:
        return None


def _letters(reading: Reading, system: System) -> str:
    return "".join(spell_toneless(syllable, system) for syllable in reading.syllables)


def _is_offered(dictionary: Dictionary, ids: set[str], typed: str, among: int) -> bool:
    return any(candidate.id in ids for candidate in dictionary.complete(typed)[:among])
