from tests.dictionary.sources.samples import ITAIGI, ITAIGI_HEADINGS, gather, read


def test_two_readings_in_a_field_are_two_readings():
    [record], _ = read({"renamed.txt": ITAIGI})
    assert (record.han, record.mandarin) == ("火箭狗", ("太空犬",))
    assert str(record.reading) == "hué-tsìnn-káu"
    assert [str(other.reading) for other in record.other_readings] == ["hé-tsìnn-káu"]


def test_contributors_are_not_kept():
    copies, _ = gather({"renamed.txt": ITAIGI})
    assert list(copies) == ["itaigi"]
    assert "貢獻者" not in repr(copies)


def test_characters_typed_in_the_box_for_the_reading():
    records, _ = read(
        {"a.csv": ITAIGI_HEADINGS + "1,,,落雨,,,lo̍h-hōo,下雨,\n2,,,好天,,,好天,晴,\n"}
    )
    assert [(record.han, str(record.reading), record.guessed) for record in records] == [
        ("落雨", "lo̍h-hōo", False),
        ("好天", "hó-thinn", True),
    ]
