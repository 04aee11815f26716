import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.dictionary.han import has_private_use
from lexicon.dictionary.sources.wordlist.headings import Column
from lexicon.errors import InputError
from lexicon.phonology import System
from tests.dictionary.sources.samples import read
from tests.workbooks import ods, xlsx

HEADINGS = ["台語", "台羅", "華語", "英文", "備註"]
ROWS = [
    ["食飯", "tsia̍h-pn̄g", "吃飯", 'eat, "dine"', "這是第一課每天都要練習的詞"],
    ["歹勢", "pháinn-sè", "抱歉", "sorry", ""],
    ["落雨", "lo̍h-hōo", "下雨", "to rain", ""],
]


def text_of(rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue()


def words(content, **options):
    records, _ = read({"list": content}, **options)
    return [
        [record.han, str(record.reading) + "?" * record.guessed]
        + ["|".join(texts) for texts in (record.mandarin, record.english, record.notes)]
        for record in records
    ]


def pairs(content, **options):
    return [tuple(word[:2]) for word in words(content, **options)]


def problems(content):
    return [(problem.line, problem.reason) for problem in read({"list": content})[1]]


SAVED_AS = {
    "clean": text_of([HEADINGS, *ROWS]),
    "UTF-16 with tabs": text_of([HEADINGS, *ROWS], "\t").encode("utf-16"),
    "BOM and semicolons": text_of([HEADINGS, *ROWS], ";").encode("utf-8-sig"),
    "title and gaps": text_of(
        [["台語"], ["三年級", "上學期"], [], HEADINGS, ROWS[0], [""], *ROWS[1:]]
    ),
    "repeated headings": text_of([HEADINGS, ROWS[0], HEADINGS, *ROWS[1:]]),
    "English headings": text_of([["Taiwanese", "Tâi-lô", "Mandarin", "English", "Notes"], *ROWS]),
    "reversed": text_of(row[::-1] for row in [HEADINGS, *ROWS]),
    "no headings": text_of(ROWS),
    "no headings, reversed": text_of(row[::-1] for row in ROWS),
    "no headings, titled and numbered": text_of([["第一課"], *([1, *row] for row in ROWS)]),
    "XLSX": xlsx([], [[], [None, *HEADINGS], *([None, *r] for r in ROWS)]),
    "ODS": ods([HEADINGS, *ROWS]),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_every_way_of_saving_gives_the_same_words(way):
    assert words(SAVED_AS[way]) == ROWS


def test_big5_with_tone_digits():
    assert pairs("漢字,白話字\n食飯,chiah8-png7\n".encode("cp950")) == [("食飯", "tsia̍h-pn̄g")]


def test_tone_marks_that_big5_lost_are_guessed_and_reported():
    content = "漢字,台羅\n食飯,tsia̍h-pn̄g\n".encode("cp950", errors="replace")
    assert pairs(content) == [("食飯", "tsia̍h-pn̄g?")]
    assert "save it as UTF-8" in problems(content)[0][1]


@pytest.mark.parametrize(
    "content",
    [
        "台語,ForPA\n臺灣,dai5-uan5\n火車,hue4-cia1",
        "臺灣,dai5-uan5\n火車,hue4-cia1",
        "台語,POJ\n臺灣,tâi-oân\n火車,hóe-chhia",
        "台語,漢字\ntâi-uân,臺灣\nhué-tshia,火車",
        "漢字,台羅,白話字\n臺灣,,tâi-oân\n火車,hué-tshia,",
        "1. 臺灣 (tâi-uân)\n2. 火車：hué-tshia",
        "第三課 旅行\n臺灣 tâi-uân\n火車 hué-tshia",
        "臺灣，tâi-uân\n火車，hué-tshia",
    ],
)
def test_spellings_and_layouts(content):
    assert pairs(content) == [("臺灣", "tâi-uân"), ("火車", "hué-tshia")]
    assert all("title" in reason for _, reason in problems(content))


def test_lines_with_spaces_for_columns():
    content = "華語 台語 台羅 英文\n吃飯 食飯 tsia̍h pn̄g to eat\n人 人 lâng man"
    assert words(content) == [
        ["食飯", "tsia̍h pn̄g", "吃飯", "to eat", ""],
        ["人", "lâng", "人", "man", ""],
    ]


@pytest.mark.parametrize("content", ["台語\n火車\n食飯", "火車\n食飯", "火車、食飯", "火車 食飯"])
def test_a_missing_reading_is_filled_in_as_a_guess(content):
    assert pairs(content) == [("火車", "hué-tshia?"), ("食飯", "tsia̍h-pn̄g?")]


def test_readings_with_no_han():
    assert words("tsia̍h-pn̄g,吃\npháinn-sè,抱歉")[0] == ["", "tsia̍h-pn̄g", "吃", "", ""]


def test_a_word_in_another_script_keeps_its_spelling():
    assert pairs("台語,台羅\nトマト,thoo-má-tooh") == [("トマト", "thoo-má-tooh")]


def test_markup_left_by_an_export_is_dropped():
    content = "#separator:tab\n<b>茶</b>\ttê\t茶葉<br>茶水\ttea&nbsp;leaves"
    assert words(content) == [["茶", "tê", "茶葉|茶水", "tea leaves", ""]]


def test_an_unusual_reading_does_not_turn_its_han_into_mandarin():
    assert pairs("人,jîn") == [("人", "jîn")]


def test_hanzi_beside_romanized_taiwanese_may_be_the_mandarin():
    assert words("Hanzi,Taiwanese\n吃,tsia̍h") == [["", "tsia̍h", "吃", "", ""]]


def test_an_explanation_is_not_taken_for_the_mandarin_word():
    content = "語詞,台語標音,華語對譯,語詞解釋\n鉛筆,iân-pit,鉛筆,寫字的工具"
    assert words(content) == [["鉛筆", "iân-pit", "鉛筆", "", "寫字的工具"]]


def test_english_that_spells_a_syllable_is_not_a_reading():
    assert words("人,man") == [["人", "lâng?", "", "man", ""]]


def test_a_list_with_no_tones_is_not_spoken_in_level_tones():
    assert pairs("火車,hue-tshia\n心肝,sim-kuann") == [
        ("火車", "hué-tshia?"),
        ("心肝", "sim-kuann"),
    ]


def test_a_word_that_is_also_a_heading_is_kept():
    assert pairs("台語,tâi-gí,Taiwanese\n英語,ing-gí,English")[0] == ("台語", "tâi-gí")


def test_each_unreadable_row_is_reported_with_its_line():
    content = "台語,台羅,座號\n火車,xué-tshia,1\n\n龘,,2\n,,3\n茶,tê,4"
    assert pairs(content) == [("火車", "hué-tshia?"), ("茶", "tê")]
    assert problems(content) == [
        (1, "the column “座號” is not used"),
        (2, "reading guessed: “xué”: Tâi-lô has no initial “x”"),
        (4, "left out: no reading is given or known for “龘”"),
        (5, "left out: it has no Taiwanese and no reading"),
    ]


def test_two_columns_of_han_that_cannot_be_told_apart_need_the_flag():
    content = "落雨,下雨"
    with pytest.raises(InputError, match=r"Line 1 .*--columns taiwanese,mandarin"):
        words(content)
    assert pairs(content, columns=(Column.MANDARIN, Column.TAIWANESE)) == [("下雨", "ē-hōo?")]
    assert pairs("吃飯,食飯\n抱歉,歹勢")[0] == ("食飯", "tsia̍h-pn̄g?")


def test_readings_that_are_both_tailo_and_forpa_need_the_flag_or_han():
    with pytest.raises(InputError, match="--romanization forpa"):
        words("si2,to be")
    assert pairs("si2,to be", romanization=System.FORPA) == [("", "sī")]
    assert pairs("雨,ho2") == [("雨", "hōo")]


def test_a_sheet_that_is_no_word_list_does_not_stop_the_others():
    content = xlsx([["Name", "Score"], ["Ann", 90]], [HEADINGS, *ROWS])
    assert words(content) == ROWS
    assert "sheet left out" in problems(content)[0][1]


PIECES = [
    *HEADINGS,
    *ROWS[0],
    *("火車", "tê", "si2", "hue4-cia1", "7-Jun", "\ue04b", "\u0301", "--"),
    *'()/#?";、，0²ⁿ',
    *(" ", ",", ",", "\t", "\n", "\n", "\r"),
]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=30).map("".join))
def test_any_text_gives_words_or_a_message(content):
    try:
        found = words(content)
    except InputError as error:
        assert error.chinese != str(error)
    else:
        assert all(word[1] and not has_private_use("".join(word)) for word in found)
