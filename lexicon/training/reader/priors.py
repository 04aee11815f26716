"""How likely each way of saying a word is, before its context is seen.

For the news, the worth of each kind of evidence is learned: every block of the corpus is
predicted from the dictionaries and the other blocks.
"""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from lexicon.training.reader.regression import fit_shared_weights
from lexicon.training.reader.support import Options, Saying, Support, discounted

# Evidence is weighed separately for words that the news has never, seldom or often used.
BANDS = (0.5, 2.0, 6.0, math.inf)
# In everyday speech: the glossary's share, and how many uses each other source is worth at most.
GLOSSARY_SHARE = 0.75
NEWS_USES, ESSAY_USES, DICTIONARY_USES = 8.0, 6.0, 2.0
UNLISTED_DISCOUNT = 0.25


class NewsPrior:
    def __init__(self, options: Mapping[str, Options]) -> None:
        cases = [case for word, ways in options.items() for case in _held_out_cases(word, ways)]
        self._weights = fit_shared_weights(cases) if cases else None

    def scores(self, word: str, ways: Options, without_block: str = "") -> list[float]:
        """Give log probabilities. A way that only the block left out uses gets next to none."""
        if self._weights is None or len(ways) == 1:
            return everyday_scores(ways, [0.0] * len(ways))
        spreads = _spreads(ways, without_block)
        odds = np.exp(np.array(_evidence(word, ways, spreads)) @ self._weights)
        return logs((odds * _is_proposed(ways, spreads)).tolist())


def everyday_scores(ways: Options, news: Sequence[float]) -> list[float]:
    """Lean from the news towards the glossary, the essays and words that dictionaries list."""
    supports = list(ways.values())
    essays = sum(each.essays for each in supports) + ESSAY_USES
    listings = sum(each.dictionary for each in supports) + 0.1
    others = shares(
        [
            (
                NEWS_USES * math.exp(score)
                + ESSAY_USES * each.essays / essays
                + DICTIONARY_USES * each.dictionary / listings
            )
            * (1 if each.listed else UNLISTED_DISCOUNT)
            for each, score in zip(supports, news, strict=True)
        ]
    )
    glossary = shares([each.glossary for each in supports])
    return logs(
        [
            GLOSSARY_SHARE * chosen + (1 - GLOSSARY_SHARE) * other * (not each.other_accent)
            for chosen, other, each in zip(glossary, others, supports, strict=True)
        ]
    )


def shares(weights: Sequence[float]) -> list[float]:
    total = sum(weights) or 1.0
    return [weight / total for weight in weights]


def logs(weights: Sequence[float]) -> list[float]:
    return [math.log(share + 1e-4) for share in shares(weights)]


def _spreads(ways: Options, without_block: str) -> list[float]:
    return [max(each.spread - discounted(each.news[without_block]), 0) for each in ways.values()]


def _is_proposed(ways: Options, spreads: Sequence[float]) -> list[bool]:
    return [
        bool(spread > 0.01 or each.dictionary or each.glossary or each.spelled_out)
        for each, spread in zip(ways.values(), spreads, strict=True)
    ]


def _held_out_cases(word: str, ways: Options) -> Iterator[tuple[list[list[float]], list[float]]]:
    if len(ways) < 2:
        return
    blocks = sorted({block for each in ways.values() for block in each.news})
    # Common words need no help from a prior, and a few of their blocks are enough.
    for block in blocks[:: len(blocks) // 6 + 1]:
        spreads = _spreads(ways, block)
        proposed = np.flatnonzero(_is_proposed(ways, spreads))
        rows, uses = _evidence(word, ways, spreads), [each.news[block] for each in ways.values()]
        if len(proposed) > 1:
            yield [rows[at] for at in proposed], [discounted(uses[at]) for at in proposed]


def _evidence(word: str, ways: Options, spreads: Sequence[float]) -> list[list[float]]:
    band = next(at for at, limit in enumerate(BANDS) if sum(spreads) < limit)
    rows = []
    for (saying, support), spread in zip(ways.items(), spreads, strict=True):
        row = _describe(word, saying, support, spread)
        blank = [0.0] * len(row)
        rows.append(blank * band + row + blank * (len(BANDS) - band - 1))
    return rows


def _describe(word: str, saying: Saying, support: Support, spread: float) -> list[float]:
    is_same, is_used = saying.han == word, spread > 0.01
    return [
        math.log(spread + 0.3),
        is_used,
        is_used and support.listed,
        is_used and is_same,
        is_same,
        is_same and support.listed,
        is_same and len(word) == 1,
        support.listed,
        support.spelled_out,
        support.glossary,
        math.log(support.dictionary + 0.05),
        math.log(support.essays + 0.5),
        len(set(word) & set(saying.han)) / len(word),
        max(len(saying.han) - len(word), 0),
        max(len(word) - len(saying.han), 0),
    ]
