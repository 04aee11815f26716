"""What the published dictionaries attest, for checking and measuring only.

The files are read here directly, so that a fault in the product's own readers cannot vouch
for itself. Nothing that ships is computed from this module.
"""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from lexicon.errors import InputError
from lexicon.phonology import Syllable, SyllableError, System, parse_reading
from lexicon.tables import read_tables

Sound = tuple[Syllable, ...]

TAIHOA_POJ, TAIHOA_OTHER_POJ, TAIHOA_HAN, TAIHOA_MANDARIN = 1, 2, 3, 4
MOE_OTHER_READINGS = ("又唸作", "俗唸作", "合音唸作")
# Labels such as 【替】 and (白).
LABEL = re.compile(r"【.*?】|\(.*?\)")
MEANING_SEPARATORS = re.compile("[、，。；,;/ ]+")


class Attestation(NamedTuple):
    """One dictionary's spelling, sound and Mandarin explanation of a word."""

    source: str
    han: str
    sound: Sound
    meaning: str

    @property
    def equivalents(self) -> list[str]:
        """The Mandarin words that the explanation opens with."""
        return [word for word in MEANING_SEPARATORS.split(self.meaning.split("。")[0]) if word]


class Attestations:
    def __init__(self, attestations: Iterable[Attestation]) -> None:
        self.all = list(attestations)
        self._by_sound: dict[Sound, list[Attestation]] = defaultdict(list)
        for attestation in self.all:
            self._by_sound[attestation.sound].append(attestation)

    def sounding(self, sound: Sound) -> list[Attestation]:
        return self._by_sound.get(sound, [])

    def has(self, han: str, sound: Sound) -> bool:
        return any(attestation.han == han for attestation in self.sounding(sound))


def read_attestations(data: Path) -> Attestations:
    folder = data / "lexicon"
    return Attestations([*_moe(folder / "moe"), *_taihoa(folder / "taihoa"), *_chhoetaigi(folder)])


def sounds(text: str, system: System = System.TAILO) -> Iterator[Sound]:
    """Yield each legal reading in a field that may hold several."""
    for reading in re.split("[/,、]", LABEL.sub("", text)):
        try:
            yield parse_reading(reading, system).syllables
        except SyllableError:
            continue


def _moe(folder: Path) -> Iterator[Attestation]:
    definitions = defaultdict(list)
    for row in _rows(folder, "義項.csv"):
        definitions[row["詞目id"]].append(row["解說"])
    for name in ("詞目", *MOE_OTHER_READINGS):
        for row in _rows(folder, f"{name}.csv"):
            for sound in sounds(row["羅馬字"]):
                for definition in definitions.get(row["詞目id"], [""]):
                    yield Attestation("moe", LABEL.sub("", row["漢字"]), sound, definition)
    for row in _rows(folder, "詞彙比較.csv"):
        for sound in sounds(row["羅馬字"]):
            yield Attestation("moe-comparison", row["漢字"], sound, row["華語詞目"])


def _taihoa(folder: Path) -> Iterator[Attestation]:
    for row in read_tables(_find(folder, "*.xlsx").read_bytes())[0].rows:
        readings = f"{row.cell(TAIHOA_POJ)}/{row.cell(TAIHOA_OTHER_POJ)}"
        for sound in sounds(readings, System.POJ_NUMBER):
            yield Attestation("taihoa", row.cell(TAIHOA_HAN), sound, row.cell(TAIHOA_MANDARIN))


def _chhoetaigi(folder: Path) -> Iterator[Attestation]:
    for source in ("itaigi", "kichhoo"):
        for row in _rows(folder / source, "*.csv"):
            for sound in sounds(f"{row['KipUnicode']}/{row.get('KipUnicodeOthers', '')}"):
                yield Attestation(source, row.get("HanLoTaibunKip", ""), sound, row["HoaBun"])


def _rows(folder: Path, pattern: str) -> Iterator[dict[str, str]]:
    with _find(folder, pattern).open(encoding="utf-8-sig", newline="") as lines:
        yield from csv.DictReader(lines, restval="")


def _find(folder: Path, pattern: str) -> Path:
    for path in sorted(folder.glob(pattern)):
        return path
    raise InputError(
        f"{folder / pattern} is missing. Give --data the folder that holds corpora/ and lexicon/.",
        f"找不到 {folder / pattern}。請用 --data 指定含有 corpora/ 和 lexicon/ 的資料夾。",
    )
