"""Turn counted uses and dictionary weights into a table's listings."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from lexicon.analysis.choosing import PADDING, arc, features, padded
from lexicon.analysis.pieces import Piece
from lexicon.analysis.tables import Candidate, Listing
from lexicon.training.reader.regression import Choice, fit_choices

MOST_CANDIDATES = 7
RAREST_CANDIDATE = 0.004
CONTEXT_PENALTY = 2.0
SMALLEST_WEIGHT = 0.12
ESSAY_IMPORTANCE = 0.5
# How many uses in the news a dictionary's say is worth, and a use in the essays.
DICTIONARY_IN_NEWS, ESSAYS_IN_NEWS = 1.2, 0.1
# Everyday speech listens to the dictionaries more, and to at most this many uses in the news.
DICTIONARY_EVERYDAY, NEWS_EVERYDAY, ESSAYS_EVERYDAY = 4.0, 6.0, 12.0
GLOSSARY_SHARE = 0.75
TRANSITION_WEIGHT = 0.15
LEAST_TRANSITIONS = 3


class Saying(NamedTuple):
    """Han and numbered Tâi-lô, one character a syllable."""

    han: str
    tailo: str


@dataclass(slots=True)
class Support:
    """What speaks for one way of saying a word."""

    news: int = 0
    essays: int = 0
    dictionary: float = 0.0
    glossary: float = 0.0
    attested: bool = False


class Example(NamedTuple):
    """A line of a corpus, and how each of its pieces was said, where that is known."""

    pieces: list[Piece]
    said: list[Saying | None]
    everyday: bool


Options = dict[Saying, Support]


def news_scores(supports: Sequence[Support], without: int = -1) -> list[float]:
    """Log probabilities in the news, leaving out one use of the candidate `without`."""
    listed = _shares([each.dictionary + 2 * each.glossary for each in supports])
    essays = _capped([each.essays for each in supports], 3 / ESSAYS_IN_NEWS)
    return _logs(
        each.news - (at == without) + ESSAYS_IN_NEWS * essays[at] + DICTIONARY_IN_NEWS * listed[at]
        for at, each in enumerate(supports)
    )


def everyday_scores(supports: Sequence[Support]) -> list[float]:
    """Log probabilities in everyday speech, where the glossary has the largest say."""
    listed = _shares([each.dictionary for each in supports])
    news = _capped([each.news for each in supports], NEWS_EVERYDAY)
    essays = _capped([each.essays for each in supports], ESSAYS_EVERYDAY)
    rest = _shares(
        [
            (news[at] + essays[at] + DICTIONARY_EVERYDAY * listed[at]) * (0.3 + each.attested)
            for at, each in enumerate(supports)
        ]
    )
    glossary = _shares([each.glossary for each in supports])
    return _logs(
        GLOSSARY_SHARE * chosen + (1 - GLOSSARY_SHARE) * other
        for chosen, other in zip(glossary, rest, strict=True)
    )


def make_listings(
    options: Mapping[str, Options], classes: Mapping[str, str], examples: Sequence[Example]
) -> dict[str, Listing]:
    kept = {word: _likeliest(ways) for word, ways in options.items() if ways}
    candidates = {word: _candidates(ways) for word, ways in kept.items()}
    evidence: dict[str, dict[str, list[float]]] = defaultdict(dict)
    fitted = fit_choices(list(_choices(kept, candidates, classes, examples)), CONTEXT_PENALTY)
    for (word, feature), weights in fitted.items():
        row = [weights.get(at, 0.0) for at in range(len(kept[word]))]
        if max(row) - min(row) >= SMALLEST_WEIGHT:
            evidence[word][feature] = [round(weight, 1) or 0 for weight in row]
    return {
        word: Listing(classes[word], candidates.get(word, ()), evidence.get(word, {}))
        for word in classes
    }


def count_transitions(examples: Iterable[Example]) -> dict[str, float]:
    """Score each pair of syllables that meet at a word edge, by how much oftener than chance."""
    pairs: Counter[tuple[Candidate, Candidate]] = Counter()
    for example in examples:
        for left, right in pairwise(example.said):
            if left and right:
                last = Candidate(left.han[-1], left.tailo.rpartition("-")[2])
                pairs[last, Candidate(right.han[0], right.tailo.partition("-")[0])] += 1
    lefts: Counter[Candidate] = Counter()
    rights: Counter[Candidate] = Counter()
    for (last, first), count in pairs.items():
        lefts[last] += count
        rights[first] += count
    total = pairs.total()
    scores = {
        arc(*pair): TRANSITION_WEIGHT
        * math.log((count + 1) / (lefts[pair[0]] * rights[pair[1]] / total + 1))
        for pair, count in pairs.items()
        if count >= LEAST_TRANSITIONS
    }
    return {name: round(score, 2) for name, score in scores.items() if abs(score) > 0.1}


def _choices(
    kept: Mapping[str, Options],
    candidates: Mapping[str, Sequence[Candidate]],
    classes: Mapping[str, str],
    examples: Sequence[Example],
) -> Iterable[Choice]:
    for pieces, said, everyday in examples:
        words = padded([piece.key for piece in pieces])
        word_classes = padded(
            [classes.get(piece.key, piece.listing.word_class) for piece in pieces]
        )
        for at, (piece, saying) in enumerate(zip(pieces, said, strict=True), PADDING):
            ways = kept.get(piece.key, {})
            if len(ways) < 2 or saying not in ways:
                continue
            right = list(ways).index(saying)
            context = features(words, word_classes, at)
            if everyday:
                priors = [candidate.everyday for candidate in candidates[piece.key]]
                yield Choice(piece.key, priors, context, right, ESSAY_IMPORTANCE)
            else:
                yield Choice(piece.key, news_scores(list(ways.values()), right), context, right)


def _likeliest(ways: Options) -> Options:
    supports = list(ways.values())
    scores = zip(news_scores(supports), everyday_scores(supports), strict=True)
    chance = {
        saying: math.exp(a) + math.exp(b) for saying, (a, b) in zip(ways, scores, strict=True)
    }
    ranked = sorted(ways, key=lambda saying: (-chance[saying], saying))[:MOST_CANDIDATES]
    return {saying: ways[saying] for saying in ranked if chance[saying] > RAREST_CANDIDATE}


def _candidates(ways: Options) -> tuple[Candidate, ...]:
    supports = list(ways.values())
    scores = zip(news_scores(supports), everyday_scores(supports), strict=True)
    return tuple(
        Candidate(*saying, round(news, 1) or 0, round(everyday, 1) or 0, ways[saying].attested)
        for saying, (news, everyday) in zip(ways, scores, strict=True)
    )


def _shares(weights: Sequence[float]) -> list[float]:
    total = sum(weights) or 1.0
    return [weight / total for weight in weights]


def _capped(counts: Sequence[float], most: float) -> list[float]:
    total = sum(counts)
    return [count * most / (most + total) for count in counts]


def _logs(weights: Iterable[float]) -> list[float]:
    return [math.log(share) for share in _shares([max(weight, 0) + 0.002 for weight in weights])]
