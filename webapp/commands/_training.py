"""What `train` and `evaluate` share: finding a model's training code by its name."""

import pkgutil
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from lexicon.home import MODELS

data_option = click.option(
    "--data",
    required=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    callback=lambda context, option, folder: _data_root(folder),
    help="The folder that holds corpora/, lexicon/ and suisiann/.",
)


def find_step(name: str, step: str) -> Callable[..., Any]:
    """The function `step` ("train" or "evaluate") of the model called `name`."""
    names = names_with(step)
    if name not in names:
        raise click.UsageError(f"There is no “{name}” to {step}. Choose from: {', '.join(names)}.")
    try:
        found: Callable[..., Any] = getattr(import_module(f"lexicon.training.{name}"), step)
    except ModuleNotFoundError as error:
        raise click.ClickException(
            f"{error.name} is not installed. In the checkout, run: pip install '.[training]'"
        ) from error
    return found


def names_with(step: str) -> list[str]:
    """Read from the source, since importing the trainers would need all their libraries."""
    folder = MODELS.parent / "training"
    names = []
    for module in pkgutil.iter_modules([str(folder)]):
        path = (
            folder / module.name / "__init__.py" if module.ispkg else folder / f"{module.name}.py"
        )
        source = path.read_text(encoding="utf-8")
        if f"\ndef {step}(data" in source or f'"{step}"' in source.partition("__all__")[2]:
            names.append(module.name)
    return names


def _data_root(folder: Path) -> Path:
    """People also point at the corpus itself, one level down."""
    return folder.resolve().parent if folder.name in ("corpora", "suisiann", "lexicon") else folder
