import pytest

from lexicon.errors import InputError
from lexicon.tables import read_tables


def cells(text, **options):
    return [row.cells for row in read_tables(text.encode(), **options)[0].rows]


@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|", ", "])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_delimiters_and_line_ends(delimiter, line_end):
    rows = [("火車", "train"), ("食飯", "to eat")]
    assert cells(line_end.join(delimiter.join(row) for row in rows)) == rows


def test_commas_in_cells_do_not_outvote_tabs_or_semicolons():
    assert cells("食\teat, dine\n啉\tdrink, sip") == [("食", "eat, dine"), ("啉", "drink, sip")]
    assert cells("食;eat, dine\n啉;drink") == [("食", "eat, dine"), ("啉", "drink")]


def test_excels_declaration_of_the_delimiter():
    assert cells("sep=;\r\na,b;c") == [("a,b", "c")]


def test_a_full_width_comma_parts_columns_only_under_headings():
    assert cells("好天，落雨\n") == [("好天，落雨",)]
    is_heading = {"台語", "華語"}.__contains__
    assert cells("台語，華語\n歹勢，抱歉", is_heading=is_heading)[1] == ("歹勢", "抱歉")


def test_rows_keep_their_line_numbers_past_empty_rows_and_cells_of_two_lines():
    rows = read_tables(b'a,1\n\n,,\nb,"two\nlines, ""quoted"""\nc,3\n')[0].rows
    assert [row.line for row in rows] == [1, 4, 6]
    assert rows[1].cells == ("b", 'two\nlines, "quoted"')


def test_a_stray_quote_does_not_swallow_the_rows_below():
    assert cells('a,"one\nb,two\nc,three') == [("a", '"one'), ("b", "two"), ("c", "three")]


def test_an_endless_line_names_the_limit():
    with pytest.raises(InputError, match="Line 2 is longer than 100,000"):
        cells("a,b\n" + "," * 200_000)
