"""The sources that come with the package: our glossary, taibun, and learned equivalents."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from lexicon.dictionary.bundled import (
    GLOSSARY,
    glossary_rows,
    model_rows,
    package_data,
    taibun_table,
)
from lexicon.dictionary.han import clean, has_private_use
from lexicon.dictionary.record import Kind, Record, Source, Tier
from lexicon.home import MODELS
from lexicon.phonology import Reading, SyllableError, parse_reading

# Below these, a learned pair is more often a slip of alignment than a translation.
FEWEST_SIGHTINGS = 2
LOWEST_PROBABILITY = 0.08
MOST_SHARE_ALONE = 0.003

CEDICT = Source(
    "cc-cedict",
    "CC-CEDICT",
    Tier.EDITED,
    credit="MDBG and the CC-CEDICT editors",
    licence="CC BY-SA 4.0",
)


def word_counts() -> Iterator[tuple[str, Reading, int]]:
    """How often each word occurs in the corpora that the models were trained on."""
    for row in model_rows("frequencies"):
        for reading in _readings(row["tailo"]):
            yield row["han"], reading, int(row["count"])


def bound_characters() -> set[str]:
    """Characters that Mandarin writes often, but almost only inside longer words: 理, 際."""
    alone: Counter[str] = Counter()
    inside: Counter[str] = Counter()
    for row in model_rows("equivalents"):
        word = row["mandarin"]
        for character in set(word):
            (alone if len(word) == 1 else inside)[character] += int(row["count"])
    # Function words are never seen alone either, but only because the table leaves them out.
    return {
        character
        for character, count in inside.items()
        if 0 < alone[character] <= count * MOST_SHARE_ALONE
    }


@cache
def built_in_sources() -> tuple[Source, ...]:
    glossary_files = sorted(GLOSSARY.glob("*.tsv"))
    models = [MODELS / f"{name}.tsv.gz" for name in ("equivalents", "frequencies")]
    models.append(MODELS / "mandarin-words.tsv.gz")
    taibun_files = [package_data("taibun", f"{name}.msgpack") for name in ("words", "prons")]
    return (
        Source(
            "glossary",
            "常用詞表 Core glossary",
            Tier.GLOSSARY,
            credit="Ū-siann (model-labelled)",
            licence="MIT",
            fingerprint=_fingerprint(glossary_files),
            records=_glossary,
        ),
        Source(
            "taibun",
            "Taibun",
            Tier.EDITED,
            credit="Andrei Harbachov",
            licence="CC BY-SA 4.0",
            fingerprint=_fingerprint(taibun_files),
            records=_taibun,
        ),
        Source(
            "learned",
            "語料推測 Learned",
            Tier.LEARNED,
            credit="iCorpus (何澤政, 薛丞宏); TGB 通訊, aligned by 薛丞宏",
            licence="iCorpus: CC BY 4.0 (the original says CC BY-NC-SA); TGB: none stated",
            fingerprint=_fingerprint(models),
            records=_learned,
        ),
    )


def _fingerprint(paths: list[Path]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _readings(text: str) -> Iterator[Reading]:
    """The readings in a field such as `tshénn/tshínn`, skipping any that is not Tâi-lô."""
    for alternative in text.split("/"):
        try:
            yield parse_reading(alternative)
        except SyllableError:
            continue


def _glossary() -> Iterator[Record]:
    """One record for each Mandarin word of a row. Its first row gives the usual equivalent."""
    rows_seen: Counter[str] = Counter()
    for row in glossary_rows():
        reading = parse_reading(row["tailo"])
        for mandarin in row["mandarin"].split("/"):
            rows_seen[mandarin] += 1
            yield Record(
                row["han"],
                reading,
                mandarin=(mandarin,),
                english=tuple(row["english"].split("; ")),
                strength=1 / rows_seen[mandarin],
            )


def _taibun() -> Iterator[Record]:
    for han, tailo in _legible_taibun("words"):
        for reading in _readings(tailo):
            # A few of its phrases have lost the end of their reading.
            if len(reading.syllables) == len(han):
                # It gives a surname's capital to the plain word too: 潤 Jūn.
                yield Record(han, reading.lower() if len(han) == 1 else reading)
    for han, fields in _legible_taibun("prons"):
        for reading in _readings("/".join(fields)):
            yield Record(han, reading, Kind.CHARACTER)


def _legible_taibun(name: str) -> Iterator[tuple[str, Any]]:
    for han, value in taibun_table(name).items():
        if not has_private_use(clean(han)):
            yield clean(han), value


def _learned() -> Iterator[Record]:
    for row in model_rows("equivalents"):
        count, probability = int(row["count"]), float(row["probability"])
        if count < FEWEST_SIGHTINGS or probability < LOWEST_PROBABILITY:
            continue
        for reading in _readings(row["tailo"]):
            yield Record(
                row["han"],
                reading,
                guessed=True,
                mandarin=(row["mandarin"],),
                strength=probability * count / (count + FEWEST_SIGHTINGS),
            )
