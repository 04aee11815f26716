"""Lend the text reader to the dictionary's importers, which may not import it themselves."""

from lexicon.analysis import read
from lexicon.analysis.words import Certainty
from lexicon.dictionary import Dictionary
from lexicon.phonology import Reading, SyllableError, parse_reading

WESTERN_PUNCTUATION = str.maketrans("，、；：。！？", ",,;:.!?")


def guess_reading(text: str, dictionary: Dictionary | None = None) -> Reading | None:
    """The reading of a Taiwanese word or phrase, or None if any of it cannot be read."""
    words = read(text, source="taiwanese", dictionary=dictionary).words
    if any(word.certainty is Certainty.UNKNOWN for word in words):
        return None
    tailo = ""
    for word in words:
        if word.reading is None:
            tailo += word.source.translate(WESTERN_PUNCTUATION)
            continue
        spelled = word.reading.spell()
        follows_a_word = tailo and not tailo.endswith((" ", "-"))
        tailo += f" {spelled}" if follows_a_word and not spelled.startswith("--") else spelled
    try:
        return parse_reading(tailo)
    except SyllableError:
        return None
