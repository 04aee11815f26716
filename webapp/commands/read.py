"""`usiann read`: print a text as Taiwanese, with its written and spoken tones."""

import json
import shutil
import sys
import tempfile
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

import click

from lexicon.analysis import Certainty, Passage, Word, split_sentences
from lexicon.phonology import Break, System, spell
from webapp.commands._texts import passages, text_options
from webapp.passages import sentences_json, word_json

SEPARATORS = {Break.NONE: "-", Break.WORD: " "}
GROUP_END = " | "


@click.command("read")
@text_options
@click.option("--json", "as_json", is_flag=True, help="Print what /api/read returns.")
def command(as_json: bool, **options: Any) -> None:
    """Read Mandarin or Taiwanese TEXT as spoken Taiwanese.

    Mandarin is translated word by word. A ? follows a doubtful word, [brackets] hold an
    unknown one, and | ends a tone group.
    """
    (_print_json if as_json else _print_lines)(passages(**options))


def _print_lines(parts: Iterable[Passage]) -> None:
    for number, passage in enumerate(parts):
        if not number:
            click.echo(f"from     {passage.source}")
        spans = [(first, end) for first, end, _ in split_sentences(passage.words)]
        for first, end in spans or [(0, len(passage.words))]:
            click.echo(_interlinear(passage.words[first:end]))


def _interlinear(words: Sequence[Word]) -> str:
    spoken = "".join(
        spell(item.syllable, System.TAILO_NUMBER) + SEPARATORS.get(item.after, GROUP_END)
        for word in words
        for item in word.spoken
    )
    rows = {
        "source": "".join(word.source for word in words),
        "han": "".join(word.han for word in words),
        "written": " ".join(map(_written, words)).replace(" --", "--"),
        "spoken": spoken.removesuffix(GROUP_END),
    }
    return "".join(f"\n{label:<9}{_on_one_line(row)}" for label, row in rows.items())


def _written(word: Word) -> str:
    if word.reading is None:
        return f"[{word.source}]" if word.certainty is Certainty.UNKNOWN else word.source
    return word.reading.spell() + ("?" if word.certainty is Certainty.DOUBTFUL else "")


def _on_one_line(text: str) -> str:
    """Control characters are dropped too, since a terminal would obey them."""
    runs = groupby(text, key=lambda character: character < " " or "\x7f" <= character <= "\x9f")
    return " ".join(" ".join("".join(run) for is_control, run in runs if not is_control).split())


def _print_json(parts: Iterable[Passage]) -> None:
    """Stream one JSON object. The sentences wait on disk until the words are all out."""
    words = sentences = 0
    with tempfile.TemporaryFile("w+", encoding="utf-8") as waiting:
        for passage in parts:
            if not words:
                sys.stdout.write(f'{{"from": "{passage.source}", "words": [')
            sys.stdout.write(_items([word_json(word) for word in passage.words], words))
            described = sentences_json(passage.words, words)
            waiting.write(_items(described, sentences))
            words, sentences = words + len(passage.words), sentences + len(described)
        sys.stdout.write('], "sentences": [')
        waiting.seek(0)
        shutil.copyfileobj(waiting, sys.stdout)
    sys.stdout.write("]}\n")


def _items(items: list[dict[str, Any]], already_written: int) -> str:
    separator = ", " if items and already_written else ""
    return separator + json.dumps(items, ensure_ascii=False)[1:-1]
