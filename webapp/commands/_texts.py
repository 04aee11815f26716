"""What `read` and `say` share: their options, and reading TEXT or a file of any length."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import click
from tqdm import tqdm

from lexicon.analysis import Passage, read_stream
from lexicon.analysis.speaking import SOURCES, TONES
from lexicon.decoding import decode_text
from lexicon.phonology import Accent

Command = TypeVar("Command", bound=Callable[..., Any])

CHUNK_CHARACTERS = 20_000
PROGRESS_DELAY_SECONDS = 1

OPTIONS = (
    click.argument("text", required=False),
    click.option(
        "--file",
        "path",
        type=click.Path(exists=True, dir_okay=False, allow_dash=True, path_type=Path),
        help="A text file of any length, or - for standard input.",
    ),
    click.option("--encoding", help="The file's encoding, if it is guessed wrongly."),
    click.option("--from", "source", type=click.Choice(SOURCES), default="auto", show_default=True),
    click.option(
        "--accent",
        type=click.Choice([accent.value for accent in Accent]),
        default="south",
        show_default=True,
    ),
    click.option(
        "--tones",
        type=click.Choice(TONES),
        default="written",
        show_default=True,
        help="With spoken, romanized words are said exactly as typed.",
    ),
    click.option("--literary", is_flag=True, help="Use literary readings, as for a poem."),
)


def text_options(command: Command) -> Command:
    """Add the options that `passages` takes."""
    for option in reversed(OPTIONS):
        command = option(command)
    return command


def passages(
    text: str | None, path: Path | None, encoding: str | None, **options: Any
) -> Iterator[Passage]:
    """Read the text part by part, showing progress on standard error if it takes a while."""
    if (text is None) == (path is None):
        raise click.UsageError("Give either TEXT or --file.")
    if path is not None:
        text = decode_text(
            sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes(), encoding
        )
    assert text is not None
    return read_stream(_with_progress(text), **options)


def _with_progress(text: str) -> Iterator[str]:
    with tqdm(total=len(text), unit=" characters", delay=PROGRESS_DELAY_SECONDS) as bar:
        for start in range(0, len(text), CHUNK_CHARACTERS):
            yield text[start : start + CHUNK_CHARACTERS]
            bar.update(min(CHUNK_CHARACTERS, len(text) - start))
