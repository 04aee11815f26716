"""Read the rows of a word list, and fill in the readings that are missing."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass

from lexicon.dictionary.han import has_han, has_private_use
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.guessing import Guess, guess_reading
from lexicon.dictionary.sources.publication import Problem, Report
from lexicon.dictionary.sources.wordlist import evidence
from lexicon.dictionary.sources.wordlist.headings import READINGS, SYSTEMS, Column
from lexicon.dictionary.sources.wordlist.layout import SAMPLE_ROWS, Layout, find_layout
from lexicon.dictionary.sources.wordlist.stored import ListedWord
from lexicon.errors import InputError
from lexicon.phonology import Reading, SyllableError, System
from lexicon.tables import Row, Table

LONGEST_WORD = 200
# What people type in a cell that has nothing to say.
PLACEHOLDERS = {"-", "--", "—", "–", "－", "?", "？", "n/a", "#n/a", "null", "none"}
# The apostrophe that keeps a spreadsheet from running a cell as a formula.
FORMULA_GUARD = re.compile(r"^'(?='*[=+\-@＝＋－＠])")
# Lists that were exported from Anki or a web page keep some of its HTML.
MARKUP = re.compile(r"</?(?:b|i|u|p|br|div|span|font|em|strong)\b[^<>]{0,200}>|&[a-z]{2,6};")
# Fewer syllables than this may all have the unmarked tones by chance.
FEWEST_TONELESS_SYLLABLES = 10


@dataclass(frozen=True)
class Options:
    """What the user may say about a list that is ambiguous."""

    encoding: str | None = None
    columns: tuple[Column, ...] = ()
    romanization: System | None = None


def read_word_list(
    tables: list[Table], guess: Guess, options: Options, report: Report
) -> Iterator[ListedWord]:
    """The words of every sheet. A sheet that is no word list is reported, if another is one."""
    readers, refusals = [], []
    for table in tables:
        try:
            readers.append(_SheetReader(table, guess, options, report))
        except InputError as error:
            refusals.append((table, error))
    if refusals and not readers:
        raise refusals[0][1]
    for table, refusal in refusals:
        reason, chinese = f"sheet left out: {refusal}", f"工作表未收入：{refusal.chinese}"
        report(Problem(table.name, table.rows[0].line, reason, chinese))
    for reader in readers:
        yield from reader.words()


class _SheetReader:
    def __init__(self, table: Table, guess: Guess, options: Options, report: Report) -> None:
        self._name = table.name
        self._guess = guess
        self._report = report
        rows = [Row(row.line, tuple(map(_plain, row.cells))) for row in table.rows]
        self._layout = find_layout([row for row in rows if any(row.cells)], guess, options.columns)
        self._han_at = next(iter(self._layout.places(Column.TAIWANESE)), None)
        self._systems = {
            at: self._system(at, options.romanization) for at in self._layout.places(*READINGS)
        }
        self._toneless_syllables = _count_toneless_syllables(self._layout)

    def _system(self, at: int, chosen: System | None) -> System:
        named = SYSTEMS.get(self._layout.columns[at])
        sample = self._layout.rows[:SAMPLE_ROWS]
        return named or chosen or evidence.system_of(sample, at, self._han_at, self._guess)

    def words(self) -> Iterator[ListedWord]:
        for title in self._layout.titles:
            self._problem(title.line, "left out: taken for a title", "未收入：視為標題")
        for heading in self._layout.unused:
            self._problem(
                self._layout.heading_line,
                f"the column “{heading[:30]}” is not used",
                f"未使用「{heading[:30]}」這一欄",
            )
        for row in self._layout.rows:
            try:
                yield self._word(row)
            except (InputError, SyllableError) as error:
                self._problem(row.line, f"left out: {error}", f"未收入：{error.chinese}")

    def _word(self, row: Row) -> ListedWord:
        han_lo = row.cell(self._han_at)
        if any(len(row.cell(at)) > LONGEST_WORD for at in (self._han_at, *self._systems)):
            raise InputError(
                f"it is longer than {LONGEST_WORD} characters", f"超過 {LONGEST_WORD} 字"
            )
        spellings = map(_spelling, fields.ALTERNATIVES.split(fields.without_brackets(han_lo)))
        han = "/".join(filter(None, spellings))
        readings, guessed = self._readings(row, han_lo)
        if not han and (has_han(han_lo) or not fields.is_legible(han_lo) or "?" in han_lo):
            self._problem(
                row.line,
                "kept without its Han: a character was lost, or is a private-use one",
                "只收入讀音：漢字有缺字或造字",
            )
        notes = "；".join(filter(None, (*fields.remarks(han_lo), self._text(row, Column.NOTES))))
        mandarin, english = self._text(row, Column.MANDARIN), self._text(row, Column.ENGLISH)
        return ListedWord(row.line, han, readings, guessed, mandarin, english, notes)

    def _text(self, row: Row, column: Column) -> str:
        text = "; ".join(filter(None, map(row.cell, self._layout.places(column))))
        return "".join("〓" if has_private_use(character) else character for character in text)

    def _readings(self, row: Row, han_lo: str) -> tuple[list[Reading], bool]:
        """The row's readings, and whether they are a guess."""
        first_spelling = fields.ALTERNATIVES.split(han_lo)[0]
        errors = []
        for at, system in self._systems.items():
            if row.cell(at):
                try:
                    readings = fields.read_readings(row.cell(at), first_spelling, system)
                except SyllableError as error:
                    errors.append(error)
                else:
                    return self._with_tones(readings, first_spelling)

        if not has_han(han_lo) and evidence.has_toned_reading(han_lo):
            return fields.read_readings(han_lo), False
        guessed = guess_reading(first_spelling, self._guess) if has_han(han_lo) else None
        if guessed is None:
            if errors:
                raise errors[0]
            if han_lo:
                raise InputError(
                    f"no reading is given or known for “{han_lo[:30]}”",
                    f"「{han_lo[:30]}」沒有讀音，也無法推測",
                )
            raise InputError("it has no Taiwanese and no reading", "沒有台語，也沒有讀音")
        for slip in errors[:1]:
            self._problem(row.line, f"reading guessed: {slip}", f"讀音改用推測：{slip.chinese}")
        return [guessed], True

    def _with_tones(self, readings: list[Reading], han: str) -> tuple[list[Reading], bool]:
        """A list typed with no tones at all must not be spoken as if every tone were level."""
        if not self._toneless_syllables:
            return readings, False
        guessed = guess_reading(han, self._guess)
        if guessed and _letters(guessed) == _letters(readings[0]):
            is_changed = guessed.syllables != readings[0].syllables
            return ([guessed], True) if is_changed else (readings, False)
        return readings, self._toneless_syllables >= FEWEST_TONELESS_SYLLABLES

    def _problem(self, line: int, reason: str, chinese: str) -> None:
        self._report(Problem(self._name, line, reason, chinese))


def _plain(cell: str) -> str:
    cell = FORMULA_GUARD.sub("", fields.tidy(MARKUP.sub(_unmarked, cell)))
    return "" if cell.lower() in PLACEHOLDERS else cell


def _unmarked(markup: re.Match[str]) -> str:
    if markup[0].startswith("&"):
        return html.unescape(markup[0])
    return " " if markup[0].startswith(("<br", "<div", "<p")) else ""


def _spelling(text: str) -> str:
    """A word may be in neither Han nor romanization: トマト, KTV."""
    is_foreign = not has_han(text) and not fields.try_readings(text) and fields.is_legible(text)
    return text.strip() if is_foreign and "?" not in text else fields.headword(text)


def _count_toneless_syllables(layout: Layout) -> int:
    """How many syllables the list has if none of them shows a tone; otherwise 0."""
    places = layout.places(*READINGS)
    count = 0
    for row in layout.rows[:SAMPLE_ROWS]:
        for cell in map(row.cell, places):
            if evidence.shows_a_tone(cell):
                return 0
            count += len(re.findall("[A-Za-z]+", cell))
    return count


def _letters(reading: Reading) -> list[str]:
    return [syllable.letters for syllable in reading.syllables]
