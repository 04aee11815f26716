from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.errors import InputError
from lexicon.phonology import System
from lexicon.transcripts import Format, export_file, from_json, import_file, to_json
from tests.transcripts.samples import INTERVIEW, said

EXPORTS = [export_file(INTERVIEW, each, subtitle_lines="both") for each in Format]
SPLINTERS = ["<", ">", "[", "]", '"', "-->", "\n", "\n\n", ":", "--", "0", "9e999", "-1", "²", "/"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "gb18030"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_every_format_in_any_encoding(encoding, line_end):
    for text in EXPORTS:
        saved = text.replace("\n", line_end).encode(encoding)
        named = encoding if encoding == "gb18030" else None
        assert import_file(saved, named) == import_file(text.encode())


def test_a_code_fence_is_not_part_of_the_text():
    for text in EXPORTS:
        assert import_file(f"```text\n{text}```\n".encode()) == import_file(text.encode())


def test_the_corpus_form_in_big5():
    imported = import_file("001: 運動<un7tong7> 真<cin1>\r\n".encode("big5"))
    assert said(imported.transcript) == [("", [("運動", "ūn-tōng"), ("真", "tsin")])]
    assert (imported.format, imported.system) == (Format.PAPER, System.TLPA)


@pytest.mark.parametrize(
    ("text", "given_system", "tailo"),
    [
        ("001: 車<chia1>", None, "tshia"),
        ("001: 遮<chia1> 車<chhia1>", None, "tsia tshia"),
        ("001: 遮<chia1>", System.POJ, "tsia"),
        ("001: 真<zin1> 好<her4>", None, "tsin hó"),
        ("gin1", None, "gin"),
        ("gin1", System.FORPA, "kin"),
    ],
)
def test_the_romanization_is_told_from_the_whole_file_unless_given(text, given_system, tailo):
    transcript = import_file(text.encode(), system=given_system).transcript
    assert export_file(transcript, Format.TAILO) == f"{tailo}\n"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "no words"),
        (b"WEBVTT\n", "no words"),
        (b'{"format":\n"usiann-transcript", ', "line 2: the JSON is damaged"),
        (b'// mine\n{"format": "usiann-transcript"}', "line 1: the JSON is damaged"),
        (b"[" * 100_000, "JSON is damaged"),
        (b"{\\rtf1 text}", "formatted document"),
        (b"PK\x03\x04\x14\x00\x00\x00\x00\x00\x08\x00", "not a text file"),
        (b"a " * 200_000, "without readings is 300000"),
        (b"a " * 1_000_001, "limit is 2000000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(data, message):
    with pytest.raises(InputError, match=message):
        import_file(data)


@st.composite
def damaged_exports(draw):
    text = draw(st.sampled_from(EXPORTS))
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(text)))
        inserted = draw(st.sampled_from(SPLINTERS) | st.text(max_size=3))
        text = text[:at] + inserted + text[at + draw(st.integers(0, 6)) :]
    return text.encode()


@settings(max_examples=300)
@given(damaged_exports() | st.binary(max_size=60) | st.text(max_size=40).map(str.encode))
def test_any_file_is_refused_clearly_or_gives_a_transcript_that_can_be_exported(data):
    transcript = None
    with suppress(InputError):
        transcript = import_file(data).transcript
    if transcript:
        assert from_json(to_json(transcript)) == transcript
        assert all(export_file(transcript, each).encode() for each in Format)
