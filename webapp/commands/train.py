"""`usiann train`: make one of the shipped models again."""

from pathlib import Path

import click

from lexicon.home import MODELS
from webapp.commands._training import NAMES, data_option, find_step


@click.command("train", epilog=f"Names: {', '.join(NAMES['train'])}.")
@click.argument("name")
@data_option
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default=MODELS,
    help="Where to write the model. By default it replaces the shipped one.",
)
def command(name: str, data: Path, out: Path) -> None:
    """Train the model NAME from the source data."""
    train = find_step(name, "train")
    out.mkdir(parents=True, exist_ok=True)
    train(data, out)
