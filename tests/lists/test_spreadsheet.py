import csv
import io

import pytest

from lexicon.lists import Card, to_csv
from lexicon.phonology import parse_reading, say_reading
from tests.dictionary.sources.samples import read


def exported(han="食飯", tailo="tsia̍h-pn̄g", **meanings):
    reading = parse_reading(tailo)
    return to_csv([(Card(han, reading, **meanings), say_reading(reading, han))])


def row_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))[1]


def test_excel_is_told_the_encoding_and_commas_and_quotes_read_back_unchanged():
    data = exported(english='eat, "dine"')
    assert data.startswith(b"\xef\xbb\xbf")
    assert row_of(data) == ["食飯", "tsia̍h-pn̄g", "ziah6-bng2", "tsia3-png7", "", 'eat, "dine"', ""]


@pytest.mark.parametrize("formula", ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "＝1", "\r=1"])
def test_no_cell_can_run_as_a_formula(formula):
    assert row_of(exported(han=formula, notes=formula))[::6] == ["'" + formula] * 2


def test_nor_where_excel_parts_cells_at_semicolons():
    assert row_of(exported(english="a;=1+1"))[5] == "a;'=1+1"


def test_a_spoken_tone_does_not_turn_into_a_date():
    assert row_of(exported("韌", "jūn"))[3] == "'jun7"


def test_a_guess_stays_marked():
    assert "guess" in row_of(exported(guessed=True))[6]


def test_an_export_imports_again():
    [record], problems = read({"a.csv": exported("矣", "--ah", english="-ed", mandarin="了")})
    assert (record.han, str(record.reading), record.english) == ("矣", "--ah", ("-ed",))
    assert problems == []
