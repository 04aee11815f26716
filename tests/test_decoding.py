import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.decoding import decode_text, encoding_of
from lexicon.errors import InputError

TRADITIONAL = "台語,華語\r\n歹勢,不好意思\r\n許功蓋,人名\r\n"
SIMPLIFIED = "台语,华语\n头毛,头发\n电火,电灯\n"


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp950", "gb18030"],
)
def test_the_encoding_is_told_from_the_content(encoding):
    assert decode_text(TRADITIONAL.encode(encoding)) == TRADITIONAL


def test_japanese_windows():
    text = "食飯\ttsiah8-png7\n火車\thue2-tshia\n"
    assert decode_text(text.encode("cp932")) == text


def test_the_encoding_is_told_from_a_head_that_ends_inside_a_character():
    for encoding in ("utf-8", "cp950"):
        assert encoding_of(TRADITIONAL.rstrip().encode(encoding)[:-1]) == encoding


def test_simplified_characters_are_not_taken_for_big5():
    assert decode_text(SIMPLIFIED.encode("gbk")) == SIMPLIFIED


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
def test_romanization_in_a_western_code_page(encoding):
    text = "lâng,person\nhué-tshia,train\nkàu,dog\n"
    assert decode_text(text.encode(encoding)) == text


def test_two_equally_likely_encodings_are_refused_with_the_flag_that_settles_it():
    data = "學".encode("cp950")
    with pytest.raises(InputError, match="--encoding cp950 or --encoding gb18030"):
        decode_text(data)
    assert decode_text(data, "big5") == "學"


def test_a_byte_order_mark_outranks_the_named_encoding():
    assert decode_text("火車".encode("utf-8-sig"), "big5") == "火車"


def test_a_damaged_byte_is_pointed_at_and_not_read_as_another_encoding():
    with pytest.raises(InputError, match="Line 4 is not valid utf-8"):
        decode_text(TRADITIONAL.encode() + b"\xe7\x81")


@pytest.mark.parametrize("name", ["klingon", "base64", "a\0b"])
def test_an_unknown_encoding_is_named(name):
    with pytest.raises(InputError, match="no encoding called"):
        decode_text(b"a", name)


def test_binary_data_is_refused():
    with pytest.raises(InputError, match="not a text file"):
        decode_text(bytes(64))


@given(st.binary(max_size=60))
def test_any_bytes_give_text_or_a_message(data):
    try:
        assert not decode_text(data).startswith("\ufeff")
    except InputError as error:
        assert "UTF-8" in str(error)
