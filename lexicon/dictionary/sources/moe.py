"""教育部臺灣台語常用詞辭典. Its licence forbids changes, so its text passes through as it is."""

import re
from collections import defaultdict
from collections.abc import Iterator

from lexicon.dictionary.han import clean, has_private_use
from lexicon.dictionary.record import (
    Example,
    Kind,
    Link,
    LocalReading,
    OtherReading,
    Record,
    Sense,
    Tier,
)
from lexicon.dictionary.sources import fields, moe_tables
from lexicon.dictionary.sources.publication import (
    Problem,
    Publication,
    Report,
    Tables,
    other_readings,
    readings_or_guess,
)
from lexicon.phonology import Reading, SyllableError, parse_reading
from lexicon.tables import Row

LABEL = re.compile("【(.)】")
READING_LABELS = ("文", "白", "俗")
KINDS = {"臺華共同詞": Kind.SHARED, "單字不成詞者": Kind.CHARACTER}
APPENDIX = "附錄"
# Words that appear only as another's synonym or antonym. Half of them have no reading.
ONLY_LINKED = "近反義詞不單列詞目者"
PROVERBS = "俗諺"
HUNDRED_SURNAMES = "百家姓"
APPENDICES_OF_WORDS = {PROVERBS, "外來詞", "節氣"}
STROKE_COUNT = re.compile("(首字)?([一二三四五六七八九十]+|其他筆)畫")


def read(tables: Tables, report: Report) -> Iterator[Record]:
    yield from _Headwords(tables, report).records()
    yield from _local_words(tables, report)
    yield from _names(tables, moe_tables.SURNAMES, report)
    yield from _names(tables, moe_tables.GIVEN_NAMES, report)


class _Headwords:
    """The table of headwords, joined to the tables that refer to it by id."""

    def __init__(self, tables: Tables, report: Report) -> None:
        self._tables = tables
        self._report = report
        self._rows = {row.cell(0): row for row in tables.get(moe_tables.HEADWORDS, [])}
        self._senses = self._by_headword(moe_tables.SENSES)
        sense_ids = {row.cell(1) for row in tables.get(moe_tables.SENSES, [])}
        self._examples = self._grouped(moe_tables.EXAMPLES, sense_ids)
        self._variants = self._by_headword(moe_tables.VARIANTS)
        self._local_sounds = self._by_headword(moe_tables.LOCAL_SOUNDS)
        self._other_readings = {
            label: self._by_headword(label)
            for label in (moe_tables.ALSO_READ, moe_tables.COMMONLY_READ, moe_tables.CONTRACTED)
        }
        self._synonyms = self._links(moe_tables.SYNONYMS)
        self._antonyms = self._links(moe_tables.ANTONYMS)

    def records(self) -> Iterator[Record]:
        for row in self._tables.get(moe_tables.HEADWORDS, []):
            _, kind, _, written, _ = row.cells
            if (written or kind != ONLY_LINKED) and (record := self._record(row)):
                yield record

    def _record(self, row: Row) -> Record | None:
        word_id, kind, labelled_han, written, category_list = row.cells
        han = _unlabelled(labelled_han)
        readings = _headword_readings(written) or _readings(
            moe_tables.HEADWORDS, row.line, written, self._report
        )
        if not readings or not _can_be_shown(moe_tables.HEADWORDS, row.line, han, self._report):
            return None
        categories = _categories(category_list)
        is_name = kind == APPENDIX and APPENDICES_OF_WORDS.isdisjoint(categories)
        others, notes = self._others(word_id)
        return Record(
            han=han,
            reading=readings[0],
            kind=Kind.NAME if is_name else KINDS.get(kind, Kind.WORD),
            senses=tuple(map(self._sense, self._senses.get(word_id, []))),
            labels=tuple(LABEL.findall(written + labelled_han)),
            other_readings=other_readings(readings) + others,
            variants=tuple(clean(variant.cell(1)) for variant in self._variants.get(word_id, [])),
            synonyms=tuple(self._synonyms.get(word_id, ())),
            antonyms=tuple(self._antonyms.get(word_id, ())),
            localities=tuple(self._localities(word_id)),
            categories=categories,
            notes=notes,
        )

    def _sense(self, row: Row) -> Sense:
        _, sense_id, part_of_speech, definition = row.cells
        rows = sorted(self._examples.get(sense_id, []), key=lambda row: row.cell(1).zfill(4))
        examples = tuple(Example(*map(clean, example.cells[2:])) for example in rows)
        return Sense(clean(definition), part_of_speech, examples)

    def _others(self, word_id: str) -> tuple[tuple[OtherReading, ...], tuple[str, ...]]:
        """Other readings, and notes for those that are another name: Báng-kah(艋舺)."""
        others, notes = [], []
        for label, rows in self._other_readings.items():
            for row in rows.get(word_id, []):
                readings = _readings(label, row.line, row.cell(1), self._report)
                others += [OtherReading(reading, label) for reading in readings]
                notes += [f"{label} {remark}" for remark in fields.remarks(row.cell(1))]
        return tuple(others), tuple(notes)

    def _localities(self, word_id: str) -> Iterator[LocalReading]:
        for row in self._local_sounds.get(word_id, []):
            for place, cell in zip(moe_tables.PLACES, row.cells[1:], strict=True):
                for text in filter(None, map(str.strip, cell.split(","))):
                    yield LocalReading(place, text, next(iter(fields.try_readings(text)), None))

    def _links(self, table: str) -> dict[str, dict[Link, None]]:
        """Each word's links, in order. The tables give many pairs in one direction only."""
        links: dict[str, dict[Link, None]] = defaultdict(dict)
        for word_id, rows in self._by_headword(table).items():
            for row in rows:
                _, other_id, other_han = row.cells
                links[word_id][self._link_to(other_id, other_han)] = None
                links[other_id][self._link_to(word_id, "")] = None
        return links

    def _link_to(self, word_id: str, fallback_han: str) -> Link:
        if word_id not in self._rows:
            return Link(_unlabelled(fallback_han))
        _, _, han, written, _ = self._rows[word_id].cells
        return Link(_unlabelled(han), next(iter(_headword_readings(written)), None))

    def _by_headword(self, table: str) -> dict[str, list[Row]]:
        return self._grouped(table, set(self._rows))

    def _grouped(self, table: str, known_ids: set[str]) -> dict[str, list[Row]]:
        """A table's rows by the id in their first column."""
        groups = defaultdict(list)
        rows = self._tables.get(table, [])
        if rows and not known_ids:
            reason = "not used until the table that it refers to (詞目 or 義項) is added"
            self._report(Problem(table, 1, reason))
            return {}
        for row in rows:
            if row.cell(0) in known_ids:
                groups[row.cell(0)].append(row)
            else:
                self._report(Problem(table, row.line, f"left out: no entry has id {row.cell(0)}"))
        return groups


def _unlabelled(text: str) -> str:
    return clean(LABEL.sub("", text)).strip()


def _headword_readings(written: str) -> list[Reading]:
    """The readings exactly as written, brackets and all; none if that cannot be done."""
    try:
        return [parse_reading(text) for text in _unlabelled(written).split("/")]
    except SyllableError:
        return []


def _readings(table: str, line: int, written: str, report: Report) -> list[Reading]:
    return readings_or_guess(table, line, written, "", "", report)[0]


def _can_be_shown(table: str, line: int, han: str, report: Report) -> bool:
    if has_private_use(han):
        report(Problem(table, line, "left out: it has a private-use character"))
    return not has_private_use(han)


def _categories(category_list: str) -> tuple[str, ...]:
    """Subjects. Proverbs and surnames are filed by stroke count, which is no subject.

    >>> _categories("全部,首字六畫"), _categories("天文,地理")
    (('俗諺',), ('天文', '地理'))
    """
    categories = []
    for name in category_list.split(","):
        if strokes := STROKE_COUNT.fullmatch(name):
            categories.append(PROVERBS if strokes[1] else HUNDRED_SURNAMES)
        elif name not in ("", "全部"):
            categories.append(name)
    return tuple(categories)


def _local_words(tables: Tables, report: Report) -> Iterator[Record]:
    """What each of ten places calls a thing."""
    table = moe_tables.LOCAL_WORDS
    for row in tables.get(table, []):
        mandarin, place, han, written = row.cells
        if readings := readings_or_guess(table, row.line, written, han, "", report)[0]:
            yield Record(
                han=fields.without_brackets(clean(han)),
                reading=readings[0],
                mandarin=fields.mandarin_words(mandarin),
                localities=(LocalReading(place, written, readings[0]),),
                comparison=True,
            )


def _names(tables: Tables, table: str, report: Report) -> Iterator[Record]:
    """How characters are read in people's names."""
    is_surname = table == moe_tables.SURNAMES
    for row in tables.get(table, []):
        han, written, _, origin = map(clean, row.cells)
        readings = _readings(table, row.line, written, report)
        if readings and _can_be_shown(table, row.line, han, report):
            yield Record(
                han=han,
                reading=readings[0],
                kind=Kind.NAME if is_surname else Kind.CHARACTER,
                labels=(origin,) if origin in READING_LABELS else (),
                categories=(moe_tables.SURNAMES,) if is_surname else (),
            )


MOE = Publication(
    name="moe",
    title="教育部臺灣台語常用詞辭典",
    tier=Tier.OFFICIAL,
    credit="Ministry of Education, Taiwan",
    licence="CC BY-ND 3.0 TW",
    recognise=moe_tables.recognise,
    read=read,
)
