"""`usiann sing`: sing a score, numbered notation or a MIDI file into a sound file."""

import os
import re
import sys
from functools import cache
from pathlib import Path

import click

from lexicon.decoding import decode_text
from lexicon.dictionary import Dictionary
from lexicon.dictionary.progress import progress_bar
from lexicon.errors import InputError
from lexicon.home import data_home
from lexicon.phonology import System, spell
from lexicon.speech import AUDIO_FORMATS, write_audio
from lexicon.speech.song import read_song, sing
from lexicon.speech.song.midi_file import is_midi
from lexicon.speech.song.reading import KEY_RANGE
from lexicon.speech.song.score import TEMPO_RANGE
from lexicon.speech.voices import find_voice
from webapp.singing import lyric_reader

LARGEST_BYTES = 1_000_000  # more than any song within the limits
MIDI_SUFFIXES = (".mid", ".midi", ".kar", ".rmi")
FILE_NAME = re.compile(r"[^\n]*\.(txt|score|mid|midi|kar|rmi)", re.IGNORECASE)
TYPED_SCORE = re.compile(r"\s|^$|[:：][^\\/]|^[0-7-]+$")


@click.command("sing")
@click.argument("score")
@click.option(
    "--out",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write: .wav, .mp3 or .ogg.",
)
@click.option("--lyrics", help="Words for numbered notation or MIDI: the text, or a file of it.")
@click.option("--tempo", type=click.FloatRange(*TEMPO_RANGE), help="Beats a minute.")
@click.option("--key", type=click.IntRange(*KEY_RANGE), default=0, help="Semitones up or down.")
@click.option("--accompaniment", is_flag=True, help="Add plucked chords.")
@click.option("--voice", default="default", help="default, psola, or a voice that was added.")
@click.option("--track", type=click.IntRange(1), help="The MIDI track that has the melody.")
@click.option("--encoding", help="The encoding of the words, such as big5, if it cannot be told.")
def command(
    score: str,
    out: Path,
    lyrics: str | None,
    tempo: float | None,
    key: int,
    accompaniment: bool,
    voice: str,
    track: int | None,
    encoding: str | None,
) -> None:
    """Sing SCORE: a text or MIDI file, the score itself, or - for standard input."""
    audio_format = out.suffix.lower().removeprefix(".")
    if audio_format not in AUDIO_FORMATS:
        raise click.BadParameter("the name must end in .wav, .mp3 or .ogg", param_hint="--out")
    if not out.parent.is_dir():
        raise click.BadParameter(f"there is no folder {out.parent}", param_hint="--out")
    singer = find_voice(voice, data_home())
    song = read_song(
        _content(score, encoding),
        lyric_reader(cache(_dictionary)),
        lyrics=_words(lyrics or "", encoding),
        tempo=tempo,
        key=key,
        track=track,
        encoding=encoding,
    )
    write_audio(out, [sing(song, singer, accompaniment)], audio_format)
    guesses = [sung for sung in song.syllables if sung.lyric.guessed]
    listed = dict.fromkeys(f"{g.lyric.han}({spell(g.syllable, System.TAILO)})" for g in guesses)
    if listed:
        click.echo(f"Guessed readings: {' '.join(listed)}", err=True)


def _content(argument: str, encoding: str | None) -> str | bytes:
    """The text of a score, or the bytes of a MIDI file."""
    if TYPED_SCORE.search(argument) and not _is_file(argument):
        return argument
    data = _file_bytes(argument)
    if is_midi(data) or argument.lower().endswith(MIDI_SUFFIXES):
        return data
    return decode_text(data, encoding)


def _words(argument: str, encoding: str | None) -> str:
    return decode_text(_file_bytes(argument), encoding) if _is_file(argument) else argument


def _is_file(argument: str) -> bool:
    # Path.exists raises an error for a name as long as a score.
    exists = os.path.exists(argument)  # noqa: PTH110
    return exists or argument == "-" or bool(FILE_NAME.fullmatch(argument))


def _file_bytes(argument: str) -> bytes:
    if argument == "-":
        data = sys.stdin.buffer.read(LARGEST_BYTES + 1)
    else:
        with Path(argument).open("rb") as file:
            data = file.read(LARGEST_BYTES + 1)
    if len(data) > LARGEST_BYTES:
        raise InputError("the file is over the limit of 5 minutes or 1 MB: shorten the song")
    return data


def _dictionary() -> Dictionary:
    with progress_bar() as progress:
        return Dictionary.open(data_home(), progress)
