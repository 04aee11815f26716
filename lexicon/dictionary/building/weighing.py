"""How common each word is, and how good a translation of each Mandarin word."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from lexicon.dictionary.building.evidence import Basis, Evidence
from lexicon.dictionary.building.examples import words_in
from lexicon.dictionary.building.mandarin import Mandarin
from lexicon.dictionary.building.merging import Draft, Merger
from lexicon.dictionary.han import fold
from lexicon.dictionary.record import Kind, Tier
from lexicon.phonology import Reading

# Being listed is worth this many sightings in the corpora, which are mostly news.
LISTED_COUNTS = {
    Tier.OFFICIAL: 1.5,
    Tier.WORD_LIST: 10.0,
    Tier.GLOSSARY: 20.0,
    Tier.EDITED: 0.15,
    Tier.LEARNED: 0.0,
    Tier.CROWD: 0.02,
}
MINOR_KIND_SHARE = 0.1
# What only a corpus or the crowd has is often a phrase (已經佇) or a joke.
UNLISTED_SHARE = 0.2
EXAMPLE_COUNT = 3.0
# A word written as in Mandarin is about this common, for each unit of Mandarin probability.
MANDARIN_COUNT = 1e5
RAREST, COMMONEST = 0.002, 50_000.0

# A phrase that opens this many definitions names a class (植物名), not the word.
MOST_DEFINITIONS_OPENED = 30
SYNONYM_SHARE = 0.3
LOWEST_SHARED_WEIGHT = 1.0


class Equivalent(NamedTuple):
    """All the evidence for one Mandarin word. `best` is the most direct piece of it."""

    key: str
    weight: float
    best: Evidence


def count_words(
    merger: Merger, corpus_counts: Iterable[tuple[str, Reading, int]], mandarin: Mandarin
) -> None:
    """Set each draft's count from the corpora, the dictionaries' examples, and who lists it."""
    for han, reading, count in corpus_counts:
        if draft := merger.find(han, reading):
            draft.count += count
    for _, example in merger.examples():
        for han, reading in words_in(example):
            if draft := merger.find(han, reading):
                draft.count += EXAMPLE_COUNT
    for draft in merger.drafts:
        listed: dict[str, float] = {}
        for source, record in draft.says:
            is_minor = record.kind in (Kind.CHARACTER, Kind.NAME) or record.comparison
            worth = LISTED_COUNTS[source.tier] * (MINOR_KIND_SHARE if is_minor else 1.0)
            listed[source.name] = max(worth, listed.get(source.name, 0.0))
        draft.count += sum(listed.values())
        if all(say.source.tier >= Tier.LEARNED for say in draft.says):
            draft.count *= UNLISTED_SHARE
        elif all(say.record.kind is Kind.CHARACTER for say in draft.says):
            draft.count *= MINOR_KIND_SHARE
        elif len(draft.han) > 1 and merger.find(draft.han, None) is draft:
            draft.count += MANDARIN_COUNT * 10 ** mandarin.log_probability(draft.han)


def commonness(count: float) -> float:
    """A count on a logarithmic scale from 0 to 1.

    >>> commonness(0), round(commonness(10), 2), commonness(10**6)
    (0.0, 0.5, 1.0)
    """
    bounded = min(max(count, RAREST), COMMONEST)
    return math.log(bounded / RAREST) / math.log(COMMONEST / RAREST)


def settle_evidence(merger: Merger) -> None:
    """Drop the names of classes, then let synonyms lend each other their equivalents."""
    opened = Counter(
        phrase
        for draft in merger.drafts
        for phrase in {item.mandarin for item in draft.evidence if item.basis is Basis.DEFINITION}
    )
    classes = {phrase for phrase, count in opened.items() if count > MOST_DEFINITIONS_OPENED}
    for draft in merger.drafts:
        draft.evidence = [
            item
            for item in draft.evidence
            if item.basis is not Basis.DEFINITION or item.mandarin not in classes
        ]

    loans = []
    for draft in merger.drafts:
        links = [link for say in draft.says for link in say.record.synonyms]
        for synonym in filter(None, (merger.find(link.han, link.reading) for link in links)):
            for _, weight, best in equivalents(synonym):
                if weight >= LOWEST_SHARED_WEIGHT:
                    lent = SYNONYM_SHARE * min(weight, 2.0)
                    loans.append((draft, best._replace(basis=Basis.SYNONYM, weight=lent)))
    for draft, evidence in loans:
        draft.evidence.append(evidence)


def equivalents(draft: Draft) -> list[Equivalent]:
    """A word's Mandarin equivalents, the surest first. A source that repeats itself counts once."""
    pieces: dict[str, dict[tuple[str, Basis], Evidence]] = {}
    for item in draft.evidence:
        by_origin = pieces.setdefault(fold(item.mandarin), {})
        known = by_origin.get((item.source, item.basis))
        if known and item.basis is Basis.COMPARED:
            item = item._replace(weight=known.weight + item.weight)
        if known is None or item.weight > known.weight:
            by_origin[item.source, item.basis] = item
    found = [
        Equivalent(
            key,
            sum(item.weight for item in by_origin.values()),
            min(by_origin.values(), key=lambda item: (item.basis.value, -item.weight)),
        )
        for key, by_origin in pieces.items()
        if key
    ]
    return sorted(found, key=lambda equivalent: -equivalent.weight)
