"""`usiann serve`: the web server."""

import click

from webapp.config import Config
from webapp.serving import default_workers, serve


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets others in.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(1, 65535))
@click.option("--workers", type=click.IntRange(min=1), help="By default one a core, up to four.")
def command(host: str, port: int, workers: int | None) -> None:
    """Serve the dictionary. The first start builds its index."""
    Config.from_environment()  # a mistake in it is clearer here than in a worker's traceback
    serve(host, port, workers or default_workers())
