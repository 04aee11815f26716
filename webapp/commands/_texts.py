"""What `read` and `say` share: their options, and reading TEXT or a file of any length."""

import codecs
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import click
from tqdm import tqdm

from lexicon.analysis import Passage, read_stream
from lexicon.analysis.speaking import SOURCES, TONES
from lexicon.decoding import encoding_of
from lexicon.dictionary import Dictionary, progress_bar
from lexicon.dictionary.sources.registry import registry_path
from lexicon.errors import InputError
from lexicon.home import data_home
from lexicon.phonology import Accent

Command = TypeVar("Command", bound=Callable[..., Any])

HEAD_BYTES = 256 * 1024  # enough to tell the encoding by
CHUNK_BYTES = 64 * 1024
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
    chunks = text_chunks(text, path, encoding)
    return read_stream(chunks, dictionary=added_words(), **options)


def text_chunks(text: str | None, path: Path | None, encoding: str | None) -> Iterable[str]:
    if (text is None) == (path is None):
        raise click.UsageError("Give either TEXT or --file.")
    return _file_chunks(path, encoding) if path else [_whole_characters(text or "")]


def added_words() -> Dictionary | None:
    """Open the dictionary only if something was added to it, since that needs an index."""
    if not registry_path(data_home()).exists():
        return None
    with progress_bar() as progress:
        return Dictionary.open(data_home(), progress)


def _whole_characters(text: str) -> str:
    """Bytes of an argument that the system could not decode arrive as lone surrogates."""
    return text.encode(errors="replace").decode()


def _file_chunks(path: Path, encoding: str | None) -> Iterator[str]:
    size = None if str(path) == "-" else path.stat().st_size
    with (
        click.open_file(str(path), "rb") as file,
        tqdm(total=size, unit="B", unit_scale=True, delay=PROGRESS_DELAY_SECONDS) as bar,
    ):
        data = file.read(HEAD_BYTES)
        codec = encoding_of(data, encoding)
        decoder = codecs.getincrementaldecoder(codec)()
        line = 1
        while True:
            try:
                text = decoder.decode(data, final=not data)
            except UnicodeDecodeError as error:
                line += error.object[: error.start].decode(codec, "replace").count("\n")
                raise InputError(
                    f"Line {line} is not valid {codec}. Save the file as UTF-8, or use --encoding."
                ) from None
            yield text if bar.n else text.removeprefix("\ufeff")
            if not data:
                return
            line += text.count("\n")
            bar.update(len(data))
            data = file.read(CHUNK_BYTES)
