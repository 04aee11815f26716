"""`usiann index`: build the search index ahead of the first start."""

import click

from lexicon.dictionary import Dictionary
from lexicon.dictionary.progress import progress_bar
from lexicon.home import data_home


@click.command("index")
def command() -> None:
    """Build the search index, if it is missing or out of date."""
    with progress_bar() as progress:
        dictionary = Dictionary.open(data_home(), progress)
    click.echo(f"The dictionary has {len(dictionary):,} words.", err=True)
