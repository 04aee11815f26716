"""`usiann say`: speak a text into a sound file."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from lexicon.analysis import Certainty, Passage, read_stream
from lexicon.errors import InputError
from lexicon.home import data_home
from lexicon.phonology import Spoken
from lexicon.speech import AUDIO_FORMATS, plan, write_audio
from lexicon.speech.voices import find_voice
from webapp.clips import clips_of
from webapp.commands._texts import PROGRESS_DELAY_SECONDS, added_words, text_chunks, text_options

SYLLABLES_AT_ONCE = 150
MOST_WORDS_NAMED = 10
LONGEST_WORD_SHOWN = 20


@click.command("say")
@text_options
@click.option(
    "--out",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write: NAME.wav, NAME.mp3 or NAME.ogg.",
)
@click.option(
    "--rate",
    type=click.FloatRange(0.5, 2),
    default=1.0,
    show_default=True,
    help="Higher is faster.",
)
@click.option("--voice", default="default", show_default=True, help="Or psola, or an added voice.")
@click.option(
    "--format", "audio_format", type=click.Choice(AUDIO_FORMATS), help="By default, that of --out."
)
def command(
    text: str | None,
    path: Path | None,
    encoding: str | None,
    out: Path,
    rate: float,
    voice: str,
    audio_format: str | None,
    **reading_options: Any,
) -> None:
    """Say Mandarin or Taiwanese TEXT in Taiwanese, into a sound file.

    A file already at --out is replaced only when the new one is complete.
    """
    if math.isnan(rate):
        raise click.BadParameter("nan is not in the range 0.5<=x<=2.", param_hint="--rate")
    audio_format = _format_for(out, audio_format)
    _check_destination(out, path)
    speaker = find_voice(voice, data_home())
    text = "".join(text_chunks(text, path, encoding))
    unknown: dict[str, None] = {}
    with tqdm(total=len(text), unit=" characters", delay=PROGRESS_DELAY_SECONDS) as bar:
        passages = read_stream([text], dictionary=added_words(), **reading_options)
        clips = _clips(passages, bar, unknown)
        write_audio(out, (speaker.render(plan(clip, rate)) for clip in clips), audio_format)
    if unknown:
        named = ", ".join(map(repr, list(unknown)[:MOST_WORDS_NAMED]))
        others = " and others" if len(unknown) > MOST_WORDS_NAMED else ""
        click.echo(f"Unknown, and not spoken: {named}{others}.", err=True)


def _format_for(out: Path, asked: str | None) -> str:
    extension = out.suffix.lower().removeprefix(".")
    if asked and extension in AUDIO_FORMATS and asked != extension:
        raise click.UsageError(f"--format is {asked}, but --out ends in .{extension}.")
    if not asked and extension not in AUDIO_FORMATS:
        raise click.UsageError("End --out in .wav, .mp3 or .ogg, or give --format.")
    return asked or extension


def _check_destination(out: Path, source: Path | None) -> None:
    if not out.parent.is_dir():
        raise click.UsageError(f"There is no folder {out.parent} to write in.")
    if out.exists() and not out.is_file():
        raise click.UsageError(f"{out} is not an ordinary file.")
    if source and source.exists() and out.exists() and out.samefile(source):
        raise click.UsageError("--out is the text file itself. Choose another name.")


def _clips(
    passages: Iterable[Passage], bar: tqdm, unknown: dict[str, None]
) -> Iterator[list[Spoken]]:
    """Yield what to say, advancing the bar and noting the first few words that are left out."""
    is_silent = True
    problem = None
    for passage in passages:
        for word in passage.words:
            problem = problem or word.problem
            if word.certainty is Certainty.UNKNOWN and len(unknown) <= MOST_WORDS_NAMED:
                unknown[word.source[:LONGEST_WORD_SHOWN]] = None
        for clip in clips_of(passage.words, SYLLABLES_AT_ONCE):
            is_silent = False
            yield clip.spoken
            bar.update(clip.end - bar.n)
    if is_silent:
        raise problem or InputError(
            "There is nothing to say: give Han characters or romanized Taiwanese.",
            "沒有可以唸的內容，請輸入漢字或台語羅馬字。",
        )
