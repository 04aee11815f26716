"""Training and scoring the choice between 阮 and 咱 for 我們."""

from collections.abc import Callable, Sequence
from pathlib import Path

from lexicon.analysis.we import FILE_NAME, Context, chance_of_listener, includes_listener
from lexicon.files import write_atomically
from lexicon.training import corpora
from lexicon.training.we import baselines
from lexicon.training.we.baselines import Guess
from lexicon.training.we.examples import Example, corpus_examples
from lexicon.training.we.model import Genres, fit_model

__all__ = ["evaluate", "train"]

FOLDS = 10

Method = Callable[[Sequence[Example]], Guess]
Outcome = tuple[bool, bool]  # what is right, and what was guessed


def train(data: Path, out: Path) -> None:
    lines = corpora.essays(data, "train", "dev")
    model = fit_model(corpus_examples(lines), Genres(lines))
    write_atomically(out / FILE_NAME, model.tobytes())


def evaluate(data: Path) -> dict[str, float]:
    """Score the shipped model on the test part and, that being small, cross-validate too.

    Folds by line put the rest of each article in training, which flatters every method.
    """
    lines = corpora.essays(data, "train", "dev")
    seen, test = corpus_examples(lines), corpus_examples(corpora.essays(data, "test"))
    genres = Genres(lines)

    def ours(examples: Sequence[Example]) -> Guess:
        model = fit_model(examples, genres)
        return lambda use: chance_of_listener(model, Context.around(use.text, use.at)) > 0.5

    methods: dict[str, Method] = {
        "ours": ours,
        "naive Bayes": baselines.naive_bayes,
        "layered patterns": baselines.layered_patterns,
        "combined votes": baselines.combined_votes,
    }
    articles = sorted({example.article for example in seen})
    by_article = [articles.index(example.article) % FOLDS for example in seen]
    by_line = [number % FOLDS for number in range(len(seen))]
    figures = {"uses in the test part": float(len(test))}
    for name, method in methods.items():
        guess = _shipped_guess if method is ours else method(seen)
        figures |= _scores(f"test, {name}", [(use.includes_listener, guess(use)) for use in test])
        figures |= _scores(f"folds by article, {name}", _cross_validate(method, seen, by_article))
        figures |= _scores(f"folds by line, {name}", _cross_validate(method, seen, by_line))
    return figures


def _shipped_guess(example: Example) -> bool:
    return includes_listener(example.text, example.at) > 0.5


def _cross_validate(method: Method, examples: list[Example], folds: list[int]) -> list[Outcome]:
    outcomes = []
    placed = list(zip(examples, folds, strict=True))
    for held_out in range(FOLDS):
        guess = method([use for use, fold in placed if fold != held_out])
        outcomes += [(use.includes_listener, guess(use)) for use, f in placed if f == held_out]
    return outcomes


def _scores(name: str, outcomes: list[Outcome]) -> dict[str, float]:
    recalls = []
    for reading in (False, True):
        guesses = [guessed for right, guessed in outcomes if right == reading]
        recalls.append(guesses.count(reading) / len(guesses))
    accuracy = sum(right == guessed for right, guessed in outcomes) / len(outcomes)
    return {name: accuracy, f"{name}, mean recall": sum(recalls) / 2}
