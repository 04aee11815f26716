"""`usiann lookup`: search the dictionary."""

import unicodedata

import click

from lexicon.dictionary import Dictionary, Entry, progress_bar
from lexicon.home import data_home
from lexicon.phonology import Accent, System, spell_spoken
from webapp.api.lookup import MOST_RESULTS, USUAL_RESULTS, lookup_json
from webapp.presenting import say_entry

MOST_MEANINGS = 5


@click.command("lookup")
@click.argument("query", nargs=-1, required=True)
@click.option("--limit", type=click.IntRange(1, MOST_RESULTS), default=USUAL_RESULTS)
@click.option("--accent", type=click.Choice([accent.value for accent in Accent]), default="south")
@click.option("--json", "as_json", is_flag=True, help="Print what /api/lookup returns.")
def command(query: tuple[str, ...], limit: int, accent: str, as_json: bool) -> None:
    """Look up Mandarin, Taiwanese Han, English, Tâi-lô, POJ or ForPA.

    In QUERY, ? stands for one character or syllable and * for any; ~ang finds rhymes.
    """
    with progress_bar() as progress:
        dictionary = Dictionary.open(data_home(), progress)
    text = " ".join(query)
    if as_json:
        click.echo(lookup_json(dictionary, text, limit, accent=Accent(accent)))
        return
    results = dictionary.search(text, limit)
    for hit in results.hits:
        click.echo(_described(hit.entry, Accent(accent)))
    click.echo(f"{len(results.hits)} of {results.total:,}" if results.total else "No word found.")
    if results.suggestions:
        click.echo(_printable(f"Did you mean: {', '.join(results.suggestions)}"))


def _described(entry: Entry, accent: Accent) -> str:
    spoken = say_entry(entry.han, entry.reading, accent)
    mandarin = [word.text + "?" * word.guessed for word in entry.mandarin]
    rows = {
        "written": f"{entry.tailo}  (ForPA {entry.reading.spell(System.FORPA)})",
        "spoken": f"{spell_spoken(spoken)}  (ForPA {spell_spoken(spoken, System.FORPA)})",
        "Mandarin": "、".join(mandarin[:MOST_MEANINGS]),
        "English": "; ".join(gloss.text for gloss in entry.english[:MOST_MEANINGS]),
        "meaning": "".join(sense.definition for sense in entry.senses[:MOST_MEANINGS]),
        "sources": ", ".join(entry.sources),
    }
    lines = [entry.han + ("  (the reading is a guess)" if entry.guessed else "")]
    lines += [f"  {label:<9}{row}" for label, row in rows.items() if row]
    return "".join(f"{_printable(line)}\n" for line in lines)


def _printable(text: str) -> str:
    """A word list may hold control characters, which a terminal would obey."""
    return "".join(" " if unicodedata.category(sign) == "Cc" else sign for sign in text)
