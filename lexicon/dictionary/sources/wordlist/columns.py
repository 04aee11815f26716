"""Settle what the headings leave open, and correct what the content contradicts."""

from collections.abc import Callable, Sequence

from lexicon.dictionary.han import has_han
from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.wordlist import evidence
from lexicon.dictionary.sources.wordlist.headings import READINGS, Column
from lexicon.errors import InputError
from lexicon.tables import Row

# A column of Chinese whose cells are longer than this on average explains; it does not translate.
LONGEST_MANDARIN = 10


def settle_columns(
    named: Sequence[Column | None], sample: list[Row], guess: Guess, has_headings: bool
) -> list[Column]:
    """What each column holds. Under a heading that is not known, only the word itself is sought."""
    survey = _Survey(named, sample, guess)
    survey.correct_headings()
    survey.find_readings()
    survey.find_taiwanese()
    if not has_headings:
        survey.find_meanings()
    if sample and survey.first(Column.TAIWANESE, *READINGS) is None:
        raise InputError(
            "No column holds Taiwanese or its romanization. Put headings such as 台語, 台羅 and "
            "華語 on the first row, or name the columns with --columns.",
            "找不到台語或羅馬字的欄位。請在第一列加上「台語」「台羅」「華語」等標題。",
        )
    return [column or Column.SKIP for column in survey.columns]


class _Survey:
    """The columns of a sample, each None until something shows what it holds."""

    def __init__(self, named: Sequence[Column | None], sample: list[Row], guess: Guess) -> None:
        width = max([len(named), *(len(row.cells) for row in sample)])
        self.columns = [*named, *[None] * (width - len(named))]
        self._cells = [[row.cell(at) for row in sample if row.cell(at)] for at in range(width)]
        self._sample = sample
        self._guess = guess

    def first(self, *wanted: Column) -> int | None:
        return next((at for at, column in enumerate(self.columns) if column in wanted), None)

    def correct_headings(self) -> None:
        reading_at = None
        for at, column in enumerate(self.columns):
            if column is Column.TAIWANESE and evidence.is_romanization(self._cells[at]):
                self.columns[at], reading_at = Column.ROMANIZATION, at
            elif column is Column.ENGLISH and self._is_mostly(at, has_han):
                self.columns[at] = self._unless_taken(Column.MANDARIN)
        # Where "Taiwanese" heads the readings, "Hanzi" beside it may head the Mandarin.
        han_at = self.first(Column.TAIWANESE)
        if reading_at is None or han_at is None or Column.MANDARIN in self.columns:
            return
        if evidence.taiwanese_column(self._sample, [han_at], reading_at, self._guess) is None:
            self.columns[han_at] = Column.MANDARIN

    def find_readings(self) -> None:
        if self.first(*READINGS) is None:
            for at, column in enumerate(self.columns):
                if column is None and evidence.is_romanization(self._cells[at]):
                    self.columns[at] = Column.ROMANIZATION

    def find_taiwanese(self) -> None:
        places = self._open_places(has_han)
        if places and Column.TAIWANESE not in self.columns:
            at = evidence.taiwanese_column(self._sample, places, self.first(*READINGS), self._guess)
            if at is not None:
                self.columns[at] = Column.TAIWANESE

    def find_meanings(self) -> None:
        for at in sorted(self._open_places(has_han), key=lambda at: -len(self._cells[at])):
            is_short = sum(map(len, self._cells[at])) <= LONGEST_MANDARIN * len(self._cells[at])
            self.columns[at] = self._unless_taken(Column.MANDARIN) if is_short else Column.NOTES
        for at in self._open_places(evidence.has_letters):
            self.columns[at] = self._unless_taken(Column.ENGLISH)

    def _unless_taken(self, column: Column) -> Column:
        return Column.NOTES if column in self.columns else column

    def _is_mostly(self, at: int, test: Callable[[str], bool]) -> bool:
        return 2 * sum(map(test, self._cells[at])) > len(self._cells[at])

    def _open_places(self, test: Callable[[str], bool]) -> list[int]:
        unsettled = (at for at, column in enumerate(self.columns) if column is None)
        return [at for at in unsettled if self._is_mostly(at, test)]
