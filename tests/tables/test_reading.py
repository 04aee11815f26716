import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.errors import InputError
from lexicon.tables import read_file, read_tables
from tests.workbooks import ods_cell, ods_row, ods_with_rows, xlsx, xlsx_with_sheet_data, zipped

WORKBOOK = xlsx([["火車", "hué-tshia"]])


def one_long_string_in_many_cells():
    strings = f"<sst><si><t>{'字' * 100_000}</t></si></sst>"
    rows = '<row><c t="s"><v>0</v></c></row>' * 2000
    return xlsx_with_sheet_data(rows, **{"xl/sharedStrings.xml": strings})


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: zipped({"content.xml": bytes(100_000_001)}), "100 MB"),
        (one_long_string_in_many_cells, "100 MB"),
        (lambda: ods_with_rows(ods_row(ods_cell("a"), repeat=10**12)), "500,000 rows"),
        (lambda: ods_with_rows(ods_row(ods_cell("a", 10**9), repeat=400_000)), "cells"),
        (lambda: xlsx_with_sheet_data("<row><c><v>1</v></c></row>" * 510_000), "500,000 rows"),
        (lambda: b"\n" * 3_000_000, "500,000 rows"),
        (lambda: ods_with_rows("<a>" * 1_000_000), "damaged"),
    ],
)
def test_a_file_past_a_limit_is_refused_before_it_takes_memory(make, limit):
    data = make()
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=limit):
            read_tables(data)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 20_000_000


def test_the_limit_on_rows_leaves_room_for_the_headings(monkeypatch):
    monkeypatch.setattr("lexicon.tables.table.MAX_ROWS", 3)
    assert len(read_tables(b"heading\n1\n2\n\n3\n")[0].rows) == 4
    with pytest.raises(InputError, match="3 rows"):
        read_tables(b"heading\n1\n2\n3\n4\n")


def test_a_huge_file_is_refused_by_its_size(tmp_path):
    path = tmp_path / "huge.csv"
    with path.open("wb") as file:
        file.truncate(100_000_001)
    with pytest.raises(InputError, match="100 MB"):
        read_file(path)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\xd0\xcf\x11\xe0" + bytes(20), "Save it as XLSX or CSV"),
        (b"%PDF-1.7", "not a CSV"),
        (zipped({"word/document.xml": "<a/>"}), "not a CSV"),
        (WORKBOOK[:-40], "damaged"),
        (zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
    ],
    ids=["xls", "pdf", "docx", "cut short", "entities"],
)
def test_other_files_are_refused_with_what_to_do(data, message):
    with pytest.raises(InputError, match=message):
        read_tables(data)


@given(st.integers(4, len(WORKBOOK) - 1), st.binary(min_size=1, max_size=4))
def test_a_corrupted_workbook_is_read_rightly_or_refused(at, noise):
    try:
        tables = read_tables(WORKBOOK[:at] + noise + WORKBOOK[at + len(noise) :])
    except InputError:
        return
    assert [row.cells for table in tables for row in table.rows] == [("火車", "hué-tshia")]
