"""What `train` and `evaluate` share: finding a model's training code by its name."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import click

# Modules of lexicon.training, listed because importing them needs the training extra.
TRAINED = ("equivalents", "reader", "groups", "we", "polyphones", "voice")
NAMES = {"train": TRAINED, "evaluate": (*TRAINED, "glossary", "search", "tone_judge")}

data_option = click.option(
    "--data",
    required=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    callback=lambda context, option, folder: _data_root(folder),
    help="The folder that holds corpora/, lexicon/ and suisiann/.",
)


def find_step(name: str, step: str) -> Callable[..., Any]:
    """The function `step` ("train" or "evaluate") of the model called `name`."""
    names = NAMES[step]
    if name not in names:
        raise click.UsageError(f"There is no “{name}” to {step}. Choose from: {', '.join(names)}.")
    try:
        found: Callable[..., Any] = getattr(import_module(f"lexicon.training.{name}"), step)
    except ModuleNotFoundError as error:
        raise click.ClickException(
            f"{error.name} is not installed. In the checkout, run: pip install '.[training]'"
        ) from error
    return found


def _data_root(folder: Path) -> Path:
    """People also point at the corpus itself, one level down."""
    return folder.resolve().parent if folder.name in ("corpora", "suisiann", "lexicon") else folder
