import datetime

import openpyxl

from lexicon.tables import Row, read_tables
from tests.workbooks import saved, xlsx, xlsx_with_sheet_data


def test_cells_are_the_text_that_a_person_sees():
    data = xlsx([[], [None, " 火車 ", 3, 2.5, True, datetime.date(2024, 6, 7), "#N/A"]])
    assert read_tables(data)[0].rows == [Row(2, ("", "火車", "3", "2.5", "TRUE", "2024-06-07"))]


def test_hidden_and_empty_sheets_are_left_out():
    workbook = openpyxl.Workbook()
    for title in ("顯示", "隱藏"):
        workbook.create_sheet(title).append([title])
    workbook["隱藏"].sheet_state = "hidden"
    assert [table.name for table in read_tables(saved(workbook))] == ["顯示"]


def test_rich_text_is_joined_without_its_phonetic_guide():
    runs = "<r><t>火</t></r><r><t>車</t></r><rPh><t>ㄏㄨㄛˇ</t></rPh>"
    data = xlsx_with_sheet_data(f'<row><c t="inlineStr"><is>{runs}</is></c></row>')
    assert read_tables(data)[0].rows == [Row(1, ("火車",))]


def test_a_formula_gives_its_result():
    data = xlsx_with_sheet_data('<row><c t="str"><f>A9</f><v>火車</v></c></row>')
    assert read_tables(data)[0].rows == [Row(1, ("火車",))]


def test_a_cell_in_the_far_corner_does_not_fill_the_sheet():
    near = '<row r="1"><c r="A1"><v>1</v></c></row>'
    far = '<row r="1048576"><c r="XFD1048576"><v>2</v></c></row>'
    assert read_tables(xlsx_with_sheet_data(near + far))[0].rows == [Row(1, ("1",))]
