"""Sentences joined into clips that a voice renders in one go."""

from collections.abc import Iterator
from typing import NamedTuple

from lexicon.analysis import Word, split_sentences
from lexicon.phonology import Spoken


class Clip(NamedTuple):
    spoken: list[Spoken]
    end: int  # the offset in the text where it stops


def clips_of(words: list[Word], most_syllables: int) -> Iterator[Clip]:
    spoken: list[Spoken] = []
    end = 0
    for sentence in split_sentences(words):
        if spoken and len(spoken) + len(sentence.spoken) > most_syllables:
            yield Clip(spoken, end)
            spoken = []
        spoken += sentence.spoken
        end = words[sentence.end - 1].end
    if spoken:
        yield Clip(spoken, end)
