"""Why we believe that a Taiwanese word translates a Mandarin one, and how strongly.

Weights add up across sources. One edited dictionary's word counts 1.
"""

import re
from collections.abc import Container, Iterator
from difflib import SequenceMatcher
from enum import Enum, auto
from typing import NamedTuple

from lexicon.dictionary.han import HAN_RANGES
from lexicon.dictionary.record import Example, Kind, Record, Source, Tier


class Basis(Enum):
    STATED = auto()  # the source gives it as an equivalent
    COMPARED = auto()  # one place says it so, in a table of the dialects' vocabulary
    LEARNED = auto()
    DEFINITION = auto()
    EXAMPLE = auto()
    SYNONYM = auto()


class Evidence(NamedTuple):
    mandarin: str
    source: str
    basis: Basis
    weight: float


STATED_WEIGHTS = {
    Tier.OFFICIAL: 2.0,
    Tier.WORD_LIST: 4.0,
    Tier.GLOSSARY: 5.0,
    Tier.EDITED: 1.0,
    Tier.LEARNED: 0.0,
    Tier.CROWD: 0.4,
}
# Added in full for the word that its source calls the usual one.
USUAL_WEIGHTS = {Tier.GLOSSARY: 14.0, Tier.LEARNED: 2.5}
ONE_PLACE_WEIGHT = 0.5
FIRST_PHRASE_WEIGHT = 2.0
LATER_SENTENCE_WEIGHT = 0.6
WHOLE_EXAMPLE_WEIGHT = 1.2
ALIGNED_WEIGHT = 0.8
LOOSELY_ALIGNED_WEIGHT = 0.2
LONGEST_PHRASE = 9
LONGEST_ALIGNED_WORD = 4

_PHRASE = re.compile(f"[{HAN_RANGES}]{{1,{LONGEST_PHRASE}}}")
_ASIDE = re.compile(r"[（(][^（()）]*[)）]")
_LEAD_IN = re.compile(
    "^(?:又|也|亦|多|常|通常|一般)?(?:用來|用以)?"
    "(?:引申為|引申指|引申|泛指|意指|是指|指(?![甲頭紋責示導揮點教使定印環南標])|形容|比喻|表示"
    "|即(?![使將時刻席])|就是|俗稱|稱為|稱呼|戲稱|謔稱|尊稱|相當於華語的|華語稱為?|華語的)(?=.)"
)
_TAIL = re.compile("(?<=.)(?:的樣子|的意思|的俗稱|的別稱|的通稱|的總稱|之意)$|(?<=..)[的地]$")


def evidence_in(record: Record, source: Source, vocabulary: Container[str]) -> Iterator[Evidence]:
    """All that one record suggests about its Mandarin."""
    weight = STATED_WEIGHTS[source.tier]
    weight += USUAL_WEIGHTS.get(source.tier, 1.0) * (record.strength or 0.0)
    basis = Basis.LEARNED if source.tier is Tier.LEARNED else Basis.STATED
    if record.comparison:
        basis, weight = Basis.COMPARED, ONE_PLACE_WEIGHT
    for mandarin in record.mandarin:
        yield Evidence(mandarin, source.name, basis, weight)
    if record.kind is Kind.SHARED:
        yield Evidence(record.han, source.name, Basis.STATED, weight)
    if record.kind is Kind.NAME:
        return

    for position, sense in enumerate(record.senses):
        fading = 0.5 + 0.5 / (1 + position)
        for phrase, weight in definition_phrases(sense.definition):
            yield Evidence(phrase, source.name, Basis.DEFINITION, weight * fading)
        for example in sense.examples:
            for word, weight in aligned_words(record.han, example, vocabulary):
                yield Evidence(word, source.name, Basis.EXAMPLE, weight)


def definition_phrases(definition: str) -> Iterator[tuple[str, float]]:
    """The short phrases of a definition. Those that open it are usually plain equivalents.

    >>> list(definition_phrases("疲倦、疲勞。形容沒有力氣的樣子。"))
    [('疲倦', 2.0), ('疲勞', 1.8), ('沒有力氣', 0.6)]
    """
    for number, sentence in enumerate(re.split("[。！？]", _ASIDE.sub("", definition))):
        clauses = re.split("[、，；：「」]", sentence)
        # A list of short words names the thing; a long sentence only mentions its words.
        is_list = all(len(clause) <= LONGEST_PHRASE for clause in clauses)
        for position, clause in enumerate(clauses):
            phrase = _TAIL.sub("", _LEAD_IN.sub("", clause))
            if not _PHRASE.fullmatch(phrase):
                continue
            if number == 0 and (is_list or position == 0):
                yield phrase, FIRST_PHRASE_WEIGHT * 0.9**position
            else:
                yield phrase, LATER_SENTENCE_WEIGHT * (1.0 if is_list else 0.5)


def aligned_words(
    han: str, example: Example, vocabulary: Container[str]
) -> Iterator[tuple[str, float]]:
    """What stands in a word's place when its example is translated.

    >>> example = Example(han="伊的頭毛真長。", mandarin="他的頭髮真長。")
    >>> list(aligned_words("頭毛", example, {"頭髮"}))
    [('頭髮', 0.8)]
    """
    start = example.han.find(han) if han and example.mandarin else -1
    if start < 0:
        return
    if example.han.rstrip("。！？") == han:
        for phrase in _PHRASE.findall(example.mandarin):
            yield phrase, WHOLE_EXAMPLE_WEIGHT
        return

    end = start + len(han)
    first, last, is_tight = len(example.mandarin), 0, True
    matcher = SequenceMatcher(None, example.han, example.mandarin, autojunk=False)
    for change, han_start, han_end, other_start, other_end in matcher.get_opcodes():
        if han_end <= start or han_start >= end:
            continue
        if change == "equal":
            other_start += max(start - han_start, 0)
            other_end -= max(han_end - end, 0)
        elif han_start < start or han_end > end:
            is_tight = False
        first, last = min(first, other_start), max(last, other_end)

    stretch = example.mandarin[first:last]
    if is_tight and stretch in vocabulary:
        yield stretch, ALIGNED_WEIGHT
        return
    if len(stretch) > len(han) + LONGEST_ALIGNED_WORD // 2:
        return
    for length in range(2, LONGEST_ALIGNED_WORD + 1):
        for offset in range(len(stretch) - length + 1):
            word = stretch[offset : offset + length]
            if word in vocabulary and word not in example.han:
                yield word, LOOSELY_ALIGNED_WEIGHT
