import datetime

from tests.dictionary.sources.samples import gather, read
from tests.workbooks import xlsx

PLAIN = [[n, "hoe2-chhia", "he2-chhia", "火車", "列車", "編輯者", "192.0.2.1"] for n in range(40)]


def read_row(*cells):
    records, problems = read(
        {"any.xlsx": xlsx([*PLAIN, [40, "a2", "", "a2是", "或"], [41, *cells]])}
    )
    return records[len(PLAIN) + 1 :], problems


def test_a_row_becomes_a_word_in_tailo():
    [record], problems = read_row("chiah8-be7-loh8", "chiah8-boe7-loh8", "食be7落", "吃不下")
    assert (record.han, str(record.reading)) == ("食bē落", "tsia̍h-bē-lo̍h")
    assert [str(other.reading) for other in record.other_readings] == ["tsia̍h-buē-lo̍h"]
    assert (record.mandarin, record.guessed, problems) == (("吃不下",), False, [])


def test_the_log_of_editors_is_not_kept():
    copies, _ = gather({"excerpt.xlsx": xlsx(PLAIN[:3])})
    assert list(copies) == ["taihoa"]
    assert "編輯者" not in repr(copies)
    assert "192.0.2.1" not in repr(copies)


def test_a_reading_that_became_a_date_is_restored():
    [record], _ = read_row(datetime.date(2021, 6, 7), "", "閏", "閏")
    assert (str(record.reading), record.guessed) == ("jūn", False)


def test_each_expression_with_no_reading_is_guessed_and_marked():
    records, _ = read_row("", "", "好天；落雨(天氣)；", "天氣")
    assert [(record.han, str(record.reading), record.guessed) for record in records] == [
        ("好天", "hó-thinn", True),
        ("落雨", "lo̍h-hōo", True),
    ]


def test_private_use_characters_are_never_shown():
    [record], _ = read_row("toa7-hi5", "", "大\ue03a", "\ue03a魚")
    assert (record.han, record.mandarin) == ("", ())


def test_an_unreadable_row_is_reported_with_its_line_and_reason():
    records, [problem] = read_row("xa2", "", "龘", "龍")
    assert (records, problem.line) == ([], 42)
    assert "no initial “x”" in problem.reason


def test_a_teachers_numbered_list_of_the_same_shape_is_a_word_list():
    copies, _ = gather({"week.csv": "1,hue2-tshia,,火車,列車\n2,te5,,茶,茶葉\n"})
    assert list(copies) == ["week"]
