"""`usiann evaluate`: measure a model on data that it was not trained on."""

from pathlib import Path

import click

from webapp.commands._training import NAMES, data_option, find_step


@click.command("evaluate", epilog=f"Names: all, {', '.join(NAMES['evaluate'])}.")
@click.argument("name", default="all")
@data_option
def command(name: str, data: Path) -> None:
    """Print the figures of the model NAME on its test split."""
    for model in NAMES["evaluate"] if name == "all" else [name]:
        click.secho(model, bold=True)
        for measure, figure in find_step(model, "evaluate")(data).items():
            click.echo(f"  {measure}: {round(figure, 4):g}")
