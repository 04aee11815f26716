"""From a text's words to syllables that are ready for tone sandhi."""

from collections.abc import Sequence
from itertools import repeat
from typing import cast

import numpy as np

from lexicon.analysis.groups.layout import Layout
from lexicon.analysis.groups.network import shipped_network
from lexicon.analysis.groups.rules import decide
from lexicon.analysis.words import Word
from lexicon.phonology import Break, Neutral, Syllable, Written
from lexicon.phonology.sandhi import neutral_kind
from lexicon.phonology.words import written_word

# What each written break becomes where a tone group ends, and where none does.
ENDING = np.array([max(written, Break.GROUP) for written in Break], dtype=object)
RUNNING_ON = np.array([min(written, Break.WORD) for written in Break], dtype=object)


def mark_groups(words: Sequence[Word]) -> list[list[Written]]:
    """Give each word's syllables their breaks and neutral tones. Other words get none.

    A comma or colon ends a group unless speakers run on, as they do after 講：.
    """
    readings = [word.reading for word in words if word.reading]
    if len(readings) < 2 and not any(" " in reading.joints for reading in readings):
        return [_said_alone(word) for word in words]

    layout = Layout(words)
    is_neutral, is_final = decide(layout, shipped_network().score(layout))
    ending, running_on = ENDING.take(layout.after), RUNNING_ON.take(layout.after)
    breaks = np.where(is_final, ending, running_on).tolist()

    # Punctuation holds None, but its places are in no word's span.
    syllables = cast(list[Syllable], layout.syllables)
    neutrals: list[Neutral | None] = [None] * len(layout)
    for place in np.flatnonzero(is_neutral).tolist():
        neutrals[place] = neutral_kind(syllables[place])
    fields = zip(syllables, layout.characters, breaks, neutrals, strict=True)
    # As `Written._make` does, but with no Python call for each syllable.
    written = list(map(tuple.__new__, repeat(Written), fields))
    return [written[start:end] for start, end in layout.spans]


def _said_alone(word: Word) -> list[Written]:
    """Say a lone word as its dictionary entry does."""
    if word.reading is None:
        return []
    return written_word(word.reading, "".join(han or "a" for han in word.characters))
