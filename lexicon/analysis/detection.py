"""Tell Mandarin from Taiwanese, and ForPA from Tâi-lô."""

import re

from lexicon.analysis.characters import HAN, standard_forms, to_traditional
from lexicon.analysis.numbers.patterns import half_width
from lexicon.analysis.romanized import count_spellings
from lexicon.analysis.tables import shared_tables, taiwanese_table
from lexicon.analysis.words import Source

SAMPLE_LENGTH = 240
SAMPLES = 3
HAN_RUN = re.compile(f"[{HAN}]+")
LATIN = re.compile("[A-Za-zÀ-ɏ]")
# In log odds, how much a romanized syllable with a tone says that the text is Taiwanese.
ROMANIZED_SYLLABLE = 3.0
ONE_TAIWANESE_WORD, ANY_OTHER_TEXT = 1.5, -0.5


def cues(text: str) -> set[str]:
    """List a text's Han characters and their pairs, with a space at the ends of a run.

    >>> sorted(cues("食飯。"))
    [' 食', '食', '食飯', '飯', '飯 ']
    """
    found = set()
    for run in HAN_RUN.findall(text):
        found.update(run)
        found.update(f" {run} "[at : at + 2] for at in range(len(run) + 1))
    return found


def detect(text: str) -> Source:
    """
    >>> [detect(text).value for text in ("他今天心情很好", "伊今仔日心情真好", "i1 gin1-a4-rit6")]
    ['mandarin', 'taiwanese', 'forpa']
    """
    sample = half_width(_sample(text))
    toned, only_tailo, only_forpa = count_spellings(sample) if LATIN.search(sample) else (0, 0, 0)
    weights = shared_tables()["taiwanese_cues"]
    han = standard_forms(to_traditional(sample))
    odds = sum(weights.get(cue, 0.0) for cue in cues(han))
    if HAN_RUN.search(sample) and odds + ROMANIZED_SYLLABLE * toned + _leaning(han) < 0:
        return Source.MANDARIN
    return Source.FORPA if only_forpa > only_tailo else Source.TAIWANESE


def _leaning(text: str) -> float:
    """In doubt a text is Mandarin, which more people write, unless it is one Taiwanese word."""
    word = "".join(HAN_RUN.findall(text))
    is_word = len(word) > 1 and any(
        way.attested for way in taiwanese_table().listing(word).candidates
    )
    return ONE_TAIWANESE_WORD if is_word else ANY_OTHER_TEXT


def _sample(text: str) -> str:
    """Take stretches from all through a long text, since its heading may be in another language."""
    if len(text) <= SAMPLE_LENGTH * SAMPLES:
        return text
    step = len(text) // SAMPLES
    return "\n".join(text[at * step : at * step + SAMPLE_LENGTH] for at in range(SAMPLES))
