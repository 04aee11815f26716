"""`usiann data`: add, download, list and remove dictionaries, word lists and voices."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click
from tqdm import tqdm

from lexicon.dictionary import Dictionary
from lexicon.dictionary.builtin import built_in_sources
from lexicon.dictionary.layers import is_built
from lexicon.dictionary.progress import progress_bar
from lexicon.dictionary.record import Record, Source
from lexicon.dictionary.sources import registry
from lexicon.dictionary.sources.catalogue import PUBLICATIONS
from lexicon.dictionary.sources.fetch import download
from lexicon.dictionary.sources.gathering import Gathering
from lexicon.dictionary.sources.installing import install, uninstall
from lexicon.dictionary.sources.pins import PINS
from lexicon.dictionary.sources.publication import Problem
from lexicon.dictionary.sources.wordlist.headings import Column
from lexicon.dictionary.sources.wordlist.reader import Options
from lexicon.errors import InputError
from lexicon.files import write_atomically
from lexicon.home import data_home
from lexicon.phonology import Reading, System
from lexicon.speech import voices
from webapp.guessing import guess_reading

ROMANIZATIONS = [system.value for system in (System.TAILO, System.POJ, System.FORPA, System.TLPA)]
OFFER_MARKER = "offered"
LATER = "To get the full dictionary later, run: usiann data fetch"


@click.group("data")
def command() -> None:
    """Manage dictionaries, word lists and voices."""


def _parse_columns(_: click.Context, __: click.Parameter, text: str | None) -> tuple[Column, ...]:
    try:
        return tuple(Column(name.strip().lower()) for name in text.split(",")) if text else ()
    except ValueError:
        raise click.BadParameter(f"each name must be one of {', '.join(Column)}") from None


@command.command()
@click.argument("path", type=click.Path(exists=True, path_type=Path))
@click.option("--name", help="What to call a word list or voice. By default, its file's name.")
@click.option("--encoding", help="A text file's encoding, such as big5, if it cannot be told.")
@click.option(
    "--columns",
    callback=_parse_columns,
    metavar="A,B,...",
    help=f"What a word list's columns hold, from the left: {', '.join(Column)}.",
)
@click.option(
    "--romanization",
    type=click.Choice(ROMANIZATIONS, case_sensitive=False),
    help="The spelling of a word list's readings or of recordings' names.",
)
@click.option("--preview", is_flag=True, help="Print the words as they are read, and add nothing.")
def add(
    path: Path,
    name: str | None,
    encoding: str | None,
    columns: tuple[Column, ...],
    romanization: str | None,
    preview: bool,
) -> None:
    """Add a dictionary, a word list, a folder of them, or a folder of recordings."""
    home = data_home()
    if path.is_dir() and voices.is_voice_folder(path):
        if preview:
            raise click.UsageError("--preview is for dictionaries and word lists, not recordings.")
        _add_voice(home, path, name, System(romanization or System.TAILO))
        return
    options = Options(encoding, columns, System(romanization) if romanization else None)
    gathering = Gathering(_guesser(home), options, _print_problem)
    gathering.add_path(path, name)
    if preview:
        for copy in gathering.copies.values():
            for record in registry.records_of(copy, _print_problem):
                click.echo(_preview_line(record))
    else:
        _install(home, gathering, _print_problem)


@command.command()
@click.option("--mirror", metavar="URL", help="Download URL/SOURCE/FILE instead of the originals.")
def fetch(mirror: str | None) -> None:
    """Download and add the four published dictionaries."""
    _fetch(data_home(), mirror, _print_problem)


@command.command()
def offer() -> None:
    """On a terminal, ask once whether to download the full dictionary. It never fails."""
    if not _is_on_a_terminal():
        return
    try:
        _offer(data_home())
    except (InputError, OSError) as error:
        click.echo(f"{error}\n{LATER}", err=True)
    except click.Abort:
        click.echo()


@command.command("list")
def list_sources() -> None:
    """Show what is installed, with counts and licences."""
    home = data_home()
    installed = registry.installed_sources(home)
    for heading, sources in (("Built in", built_in_sources()), ("Added", installed)):
        click.echo(f"{heading}:" if sources else f"{heading}: nothing")
        for source in sorted(sources, key=lambda source: source.tier):
            click.echo(_describe(source))
    for at, voice in enumerate(voices.list_voices(home)):
        if at == 0:
            click.echo("Voices:")
        click.echo(f"  {voice}")
    if _missing_publications(home):
        click.echo("To get the full dictionary, run: usiann data fetch")


@command.command()
@click.argument("name")
def remove(name: str) -> None:
    """Remove a dictionary, word list or voice that was added."""
    home = data_home()
    is_source = any(label.name == name for label in registry.read_registry(home))
    if not is_source and name in voices.list_voices(home):
        voices.remove_voice(name, home)
    elif not is_source and any(source.name == name for source in built_in_sources()):
        raise InputError(f"{name} is built in, and cannot be removed.")
    else:
        with progress_bar() as progress:
            uninstall(home, name, progress)
    click.echo(f"Removed {name}.")


def _is_on_a_terminal() -> bool:
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))


def _offer(home: Path) -> None:
    marker = registry.registry_path(home).with_name(OFFER_MARKER)
    if marker.exists() or not _missing_publications(home):
        return
    megabytes = round(sum(pin.size for pin in PINS) / 1_000_000)
    click.echo("The full dictionary adds definitions, examples and regional readings.")
    if click.confirm(f"Download it now ({megabytes} MB, a few minutes)?", default=True):
        # Nobody who is starting the program for the first time can mend the dictionaries' rows.
        _fetch(home, None, report=lambda problem: None)
    else:
        click.echo(LATER)
    write_atomically(marker, b"")


def _missing_publications(home: Path) -> set[str]:
    return set(PUBLICATIONS) - {label.name for label in registry.read_registry(home)}


def _fetch(home: Path, mirror: str | None, report: Callable[[Problem], None]) -> None:
    size = sum(pin.size for pin in PINS)
    with tqdm(desc="Downloading", total=size, unit="B", unit_scale=True) as bar:
        files = download(PINS, mirror, lambda received: bar.update(received - bar.n))
    gathering = Gathering(_guesser(home), Options(), report)
    for file_name, data in files.items():
        gathering.add_file(file_name, data)
    _install(home, gathering, report)


def _install(home: Path, gathering: Gathering, report: Callable[[Problem], None]) -> None:
    earlier = {label.name for label in registry.read_registry(home)}
    try:
        with progress_bar() as progress:
            sources = install(home, gathering.copies.values(), report, progress)
    except OSError as error:
        raise InputError(
            f"Could not write to {home}: {error.strerror or error}. The dictionary is unchanged."
        ) from error
    for source in sources:
        verb = "Replaced" if source.name in earlier else "Added"
        click.echo(f"{verb} {source.name}: {_words(source.count)}.")


def _add_voice(home: Path, folder: Path, name: str | None, system: System) -> None:
    dictionary = _dictionary_if_built(home)
    wanted = dictionary.attested_syllables() if dictionary else None
    click.echo(str(voices.add_voice(folder, home, name, wanted, system)))


def _guesser(home: Path) -> Callable[[str], Reading | None]:
    return partial(guess_reading, dictionary=_dictionary_if_built(home))


def _dictionary_if_built(home: Path) -> Dictionary | None:
    """A dictionary only improves an import, which is no reason to wait for one to be built."""
    return Dictionary.open(home) if is_built(home) else None


def _print_problem(problem: Problem) -> None:
    place = f"{problem.table}, line {problem.line}" if problem.line else problem.table
    tqdm.write(f"{place}: {problem.reason}", file=sys.stderr)


def _preview_line(record: Record) -> str:
    readings = [record.reading, *(other.reading for other in record.other_readings)]
    tailo = "/".join(map(str, readings)) + (" (guessed)" if record.guessed else "")
    meanings = ("; ".join(texts) for texts in (record.mandarin, record.english, record.notes))
    return "\t".join(("/".join((record.han, *record.variants)), tailo, *meanings))


def _describe(source: Source) -> str:
    count = _words(source.count or sum(1 for _ in source.records()))
    title = source.title if source.title != source.name else "word list"
    about = "; ".join(filter(None, (title, source.credit, source.licence)))
    return f"  {source.name:<12} {count:>14}  {about}"


def _words(count: int) -> str:
    return "1 word" if count == 1 else f"{count:,} words"
