"""The contrasts that learners drill, as minimal sets around a syllable."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from lexicon.phonology import Syllable, SyllableError
from lexicon.phonology.syllable import NASAL_INITIALS

INITIAL_SETS = ("p/ph/b", "t/th/l", "k/kh/g", "ts/tsh/j", "b/m", "g/ng")
CODA_SETS = ("-p/-t/-k/-h", "-m/-n/-ng")


def minimal_sets(syllable: Syllable) -> Iterator[tuple[str, list[Syllable]]]:
    """Each contrast that the syllable takes part in, with its legal rivals."""
    for name, part, choices in _contrasts(syllable):
        rivals = []
        if getattr(syllable, part) in choices:
            for choice in choices:
                with suppress(SyllableError):
                    rivals.append(replace(syllable, **{part: choice}))  # type: ignore[arg-type]
        if len(rivals) > 1:
            yield name, [rival for rival in rivals if rival != syllable]


def _contrasts(syllable: Syllable) -> Iterator[tuple[str, str, list[str]]]:
    for name in INITIAL_SETS:
        yield name, "initial", name.split("/")
    for name in CODA_SETS:
        yield name, "coda", name.replace("-", "").split("/")
    if syllable.initial not in NASAL_INITIALS:
        yield "o/oo", "nucleus", ["o", "oo"]
        oral = syllable.nucleus.removesuffix("nn")
        pair = ["oo", "onn"] if syllable.nucleus in ("oo", "onn") else [oral, f"{oral}nn"]
        yield "oral/nasal", "nucleus", pair
