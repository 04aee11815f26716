"""Turn what the sources say into a table's listings, with weights for each word's contexts."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import pairwise

from lexicon.analysis.choosing import PADDING, arc, features, padded
from lexicon.analysis.tables import Candidate, Listing
from lexicon.training.reader.priors import NewsPrior, everyday_scores
from lexicon.training.reader.regression import Choice, fit_choices
from lexicon.training.reader.support import Example, Options, discounted

MOST_CANDIDATES = 7
RAREST_CANDIDATE = 0.006
BLOCKS_TO_ATTEST = 3
CONTEXT_PENALTY = 1.5
SMALLEST_WEIGHT = 0.12
ESSAY_IMPORTANCE = 0.2
# A use this unlikely is a slip or another accent; fitting it would take an outsized weight.
IMPLAUSIBLE = -6.5
TRANSITION_WEIGHT = 0.5
LEAST_TRANSITIONS = 3


def make_listings(
    options: Mapping[str, Options], classes: Mapping[str, str], examples: Sequence[Example]
) -> dict[str, Listing]:
    prior = NewsPrior(options)
    kept = {word: _likeliest(word, ways, prior) for word, ways in options.items() if ways}
    candidates = {word: _candidates(word, ways, prior) for word, ways in kept.items()}
    choices = list(_choices(kept, candidates, classes, examples, prior))
    evidence: dict[str, dict[str, list[float]]] = defaultdict(dict)
    for (word, feature), weights in fit_choices(choices, CONTEXT_PENALTY).items():
        row = [weights.get(at, 0.0) for at in range(len(kept[word]))]
        if max(row) - min(row) >= SMALLEST_WEIGHT:
            evidence[word][feature] = list(map(_short, row))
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
        arc(last, first): math.log((count + 1) / (lefts[last] * rights[first] / total + 1))
        for (last, first), count in pairs.items()
        if count >= LEAST_TRANSITIONS
    }
    return {
        name: round(TRANSITION_WEIGHT * score, 2)
        for name, score in scores.items()
        if abs(score) > 0.7
    }


def _choices(
    kept: Mapping[str, Options],
    candidates: Mapping[str, Sequence[Candidate]],
    classes: Mapping[str, str],
    examples: Sequence[Example],
    prior: NewsPrior,
) -> Iterable[Choice]:
    @cache
    def from_other_blocks(word: str, block: str) -> list[float]:
        if sum(len(support.news) for support in kept[word].values()) > 60:
            return [candidate.news for candidate in candidates[word]]  # one block hardly matters
        return prior.scores(word, kept[word], block)

    for pieces, said, everyday, block in examples:
        words = padded([piece.key for piece in pieces])
        kinds = padded([classes.get(piece.key, piece.listing.word_class) for piece in pieces])
        for at, (piece, saying) in enumerate(zip(pieces, said, strict=True), PADDING):
            ways = kept.get(piece.key, {})
            if len(ways) < 2 or saying is None or saying not in ways:
                continue
            right, context = list(ways).index(saying), features(words, kinds, at)
            if everyday:
                priors = [candidate.everyday for candidate in candidates[piece.key]]
                if priors[right] > IMPLAUSIBLE:
                    weight = ESSAY_IMPORTANCE if block else 1.0
                    yield Choice(piece.key, priors, context, right, weight)
            elif (priors := from_other_blocks(piece.key, block))[right] > IMPLAUSIBLE:
                uses = ways[saying].news[block]
                yield Choice(piece.key, priors, context, right, discounted(uses) / uses)


def _likeliest(word: str, ways: Options, prior: NewsPrior) -> Options:
    news = prior.scores(word, ways)
    scores = zip(ways, news, everyday_scores(ways, news), strict=True)
    chance = {saying: math.exp(one) + math.exp(other) for saying, one, other in scores}
    ranked = sorted(ways, key=lambda saying: (-chance[saying], saying))[:MOST_CANDIDATES]
    return {saying: ways[saying] for saying in ranked if chance[saying] > RAREST_CANDIDATE}


def _candidates(word: str, ways: Options, prior: NewsPrior) -> tuple[Candidate, ...]:
    news = prior.scores(word, ways)
    scores = zip(ways.items(), news, everyday_scores(ways, news), strict=True)
    return tuple(
        Candidate(
            *saying,
            _short(in_news),
            _short(everyday),
            support.listed or len(support.news) >= BLOCKS_TO_ATTEST,
        )
        for (saying, support), in_news, everyday in scores
    )


def _short(number: float) -> float:
    """Round a number so that it takes little room as JSON."""
    return round(number, 1) or 0
