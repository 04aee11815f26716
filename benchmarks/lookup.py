"""/api/lookup and /api/complete against an empty Flask route, under the same gunicorn.

No query is asked twice, and each is followed by a request for the empty route, so that both
meet the same load on the machine.
"""

import random
from collections import defaultdict
from collections.abc import Iterator
from statistics import median, quantiles
from string import ascii_lowercase
from urllib.parse import urlencode

from benchmarks.harness import Server, serving, timed
from lexicon.dictionary import Dictionary, Entry
from lexicon.home import data_home
from lexicon.phonology import System
from lexicon.phonology.spelling import spell_toneless

COMMON_WORDS = 20_000
SAMPLED_WORDS = 400
PATTERNS = ["*", "?", "??", "?*?", "*仔", "*人*", "*a*", "?-á", "t*", "*a*a*a*", "~ang", "~a"]
DESCRIPTIONS = ["很累想睡覺", "下雨天用來擋雨的東西", "捨不得花錢", "how to say thank you"]

Queries = dict[str, str]
"""Each query with its kind."""


def main() -> None:
    home = data_home()
    dictionary = Dictionary.open(home)
    words = random.Random(0).sample(dictionary.common(COMMON_WORDS), SAMPLED_WORDS)
    print(f"{len(dictionary):,} entries, {dictionary.pronunciations:,} pronunciations")
    with serving(home) as server:
        report(server, "/api/lookup", dict(lookups(words)))
        report(server, "/api/complete", dict(completions(words)))
        print(f"worker: {max(server.worker_megabytes()):.0f} MB")


def lookups(words: list[Entry]) -> Iterator[tuple[str, str]]:
    for number, word in enumerate(words):
        yield word.han, "Han"
        yield word.tailo, "Tâi-lô"
        yield letters_of(word), "toneless"
        yield word.reading.spell(System.POJ if number % 2 else System.FORPA), "POJ, ForPA"
        for mandarin in word.mandarin[:1]:
            yield mandarin.text, "Mandarin"
        for gloss in word.english[: number % 2]:
            yield gloss.text[:60], "English"
        if number % 10 == 0:
            yield word.han[0] + "?", "wildcard, rhyme"
            yield letters_of(word) + "x", "misspelt"
    yield from ((letter, "one letter") for letter in ascii_lowercase)
    yield from ((pattern, "wildcard, rhyme") for pattern in PATTERNS)
    yield from ((description, "description") for description in DESCRIPTIONS)


def completions(words: list[Entry]) -> Iterator[tuple[str, str]]:
    for word in words:
        yield word.han[0], "character"
        for length in range(1, 7):
            yield letters_of(word)[:length], "one letter" if length == 1 else "letters"


def letters_of(word: Entry) -> str:
    return "".join(spell_toneless(syllable) for syllable in word.reading.syllables)


def report(server: Server, route: str, queries: Queries) -> None:
    connection = server.connect()
    by_kind = defaultdict(list)
    empty = []
    for query, kind in queries.items():
        by_kind[kind].append(timed(connection, f"{route}?{urlencode({'q': query})}")[0])
        empty.append(timed(connection, "/empty")[0])
    baseline = median(empty)
    by_kind["all"] = [seconds for times in by_kind.values() for seconds in times]
    print(f"\n{route}, in empty routes of {baseline * 1000:.2f} ms")
    print(f"  {'':<16}{'queries':>8}{'median':>8}{'99th':>8}")
    for kind, times in by_kind.items():
        slow = quantiles(times, n=100, method="inclusive")[-1]
        print(f"  {kind:<16}{len(times):>8}{median(times) / baseline:>8.1f}{slow / baseline:>8.1f}")


if __name__ == "__main__":
    main()
