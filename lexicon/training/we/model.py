"""Fitting the 我們 model: logistic regression over characters, cue words and genre."""

from collections import Counter
from collections.abc import Sequence

import marisa_trie
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix, diags
from scipy.sparse.linalg import norm, svds

from lexicon.analysis import we
from lexicon.analysis.we import Context
from lexicon.training.corpora import ParallelLine
from lexicon.training.linear import Choice, fit_weights
from lexicon.training.we.examples import Example, articles, everyday_examples

LINES_PER_PASSAGE = 30
FEWEST_PASSAGES = 2
GENRES = 30
GENRE_STRENGTH = 0.35
PENALTY = 0.03
# Uses in one article are much alike, so each counts for less the more there are.
ARTICLE_DISCOUNT = 0.3
# Three uses in four are 咱. This shift in the log-odds evens out the two recalls.
TOWARDS_EXCLUSIVE = 0.7


class Genres:
    """The main ways in which passages differ in wording, found with no labels."""

    def __init__(self, lines: list[ParallelLine]) -> None:
        passages = [
            _grams("".join(line.mandarin for line in article[start : start + LINES_PER_PASSAGE]))
            for article in articles(lines)
            for start in range(0, len(article), LINES_PER_PASSAGE)
        ]
        spread = Counter(gram for passage in passages for gram in passage)
        self.grams = sorted(gram for gram, count in spread.items() if count >= FEWEST_PASSAGES)
        self._columns = {gram: column for column, gram in enumerate(self.grams)}
        self.rarities = np.log(8 * len(passages) / (3 + np.array([spread[g] for g in self.grams])))
        matrix = self.vectors(passages)
        _, strengths, directions = svds(matrix, GENRES, v0=np.ones(min(matrix.shape)))
        self.directions: NDArray[np.float64] = directions.T * np.sqrt(strengths)

    def vectors(self, bags: Sequence[dict[str, float]]) -> csr_matrix:
        """Weight each bag's grams by rarity, and scale it to length one."""
        known = [{self._columns[g]: s for g, s in b.items() if g in self._columns} for b in bags]
        strengths = [strength for bag in known for strength in bag.values()]
        columns = [column for bag in known for column in bag]
        shape = (len(bags), len(self.grams))
        matrix = csr_matrix((strengths, columns, np.cumsum([0, *map(len, known)])), shape)
        matrix = matrix @ diags(self.rarities)
        return csr_matrix(diags(1 / norm(matrix, axis=1)) @ matrix)


def fit_model(examples: Sequence[Example], genres: Genres) -> marisa_trie.RecordTrie:
    contexts = [Context.around(example.text, example.at) for example in examples]
    topics = genres.vectors([we.topic_features(context) for context in contexts])
    scores = topics @ genres.directions
    centre = scores.mean(axis=0)
    scale = GENRE_STRENGTH / np.sqrt(scores.var(axis=0).sum())
    sizes = Counter(example.article for example in examples)
    genre_names = [f"genre {number}" for number in range(GENRES)]

    choices = []
    for example, context, topic, score in zip(examples, contexts, topics, scores, strict=True):
        clues = we.local_features(context)
        clues.update(zip((genres.grams[i] for i in topic.indices), topic.data, strict=True))
        clues.update(zip(genre_names, (score - centre) * scale, strict=True))
        importance = sizes[example.article] ** -ARTICLE_DISCOUNT
        choices.append(Choice([{}, clues], int(example.includes_listener), importance))
    weights = fit_weights(choices, PENALTY)

    # Genre scores are sums over grams, so their weights fold into the grams' own.
    by_genre = scale * np.array([weights.pop(name) for name in genre_names])
    weights[we.BIAS_KEY] -= centre @ by_genre + TOWARDS_EXCLUSIVE
    weights |= _remark_weights()
    weights[we.VERSION_KEY] = we.VERSION
    shared = genres.directions @ by_genre
    rows = [
        (gram, (round(rarity, 1), round(weight + weights.pop(gram, 0), 2)))
        for gram, rarity, weight in zip(genres.grams, genres.rarities, shared, strict=True)
    ]
    rows += [(name, (0, round(weight, 2))) for name, weight in weights.items()]
    return marisa_trie.RecordTrie(we.RECORD, rows)


def _remark_weights() -> dict[str, float]:
    choices = [
        Choice([{}, we.local_features(Context(use.text, use.at))], int(use.includes_listener))
        for use in everyday_examples()
    ]
    return {we.REMARK + name: weight for name, weight in fit_weights(choices, PENALTY).items()}


def _grams(spaced: str) -> dict[str, float]:
    text = "".join(spaced.split())
    counts = Counter(text[at : at + length] for at in range(len(text)) for length in (1, 2))
    return {gram: count**0.5 for gram, count in counts.items() if gram.isprintable()}
