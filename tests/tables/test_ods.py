from lexicon.tables import Row, read_tables
from tests.workbooks import ods_cell, ods_row, ods_with_rows


def test_repeats_are_spelled_out_unless_they_are_empty():
    first = ods_row(ods_cell("火車", repeat=2) + ods_cell("", repeat=16_000))
    gap = ods_row(ods_cell("", repeat=16_000), repeat=1_000_000)
    rows = read_tables(ods_with_rows(first + gap + ods_row(ods_cell("尾"))))[0].rows
    assert rows == [Row(1, ("火車", "火車")), Row(1_000_002, ("尾",))]


def test_spaces_and_styled_text_count_but_comments_do_not():
    comment = "<office:annotation><text:p>老師的話</text:p></office:annotation>"
    paragraph = "<text:p>to<text:s/><text:span>eat</text:span></text:p>"
    row = ods_row(f"<table:table-cell>{comment}{paragraph}</table:table-cell>")
    assert read_tables(ods_with_rows(row))[0].rows == [Row(1, ("to eat",))]
