import pytest
from hypothesis import given, settings

from lexicon.errors import InputError
from lexicon.transcripts import Format, Transcript, Utterance, export_file, import_file
from lexicon.transcripts.timing import spans
from tests.transcripts.samples import INTERVIEW, SPORT, pairs, said, times, transcripts, word


def read(text):
    return import_file(text.encode()).transcript


def test_srt():
    assert export_file(INTERVIEW, Format.SRT) == (
        "1\n00:00:01,500 --> 00:00:03,250\n阿媽: 運動真好。\n\n"
        "2\n01:01:01,000 --> 01:01:02,500\nMr Tân: 食飯矣[笑]\n\n"
    )


def test_webvtt():
    assert export_file(INTERVIEW, Format.VTT, subtitle_lines="both").startswith(
        "WEBVTT\n\n1\n00:00:01.500 --> 00:00:03.250\n<v 阿媽>運動真好。\nūn-tōng tsin hó.\n\n"
    )


@pytest.mark.parametrize("file_format", [Format.SRT, Format.VTT])
def test_han_above_its_romanization_comes_back_as_one_line(file_format):
    transcript = read(export_file(INTERVIEW, file_format, subtitle_lines="both"))
    assert times(transcript) == times(INTERVIEW)
    assert transcript.speakers == ["阿媽", "Mr Tân"]
    assert transcript.utterances[0].words == SPORT


def test_text_is_never_markup():
    transcript = Transcript((Utterance((word("<i>a&b-->"),), "<b>", 0, 1),))
    assert "<v &lt;b&gt;>&lt;i&gt;a&amp;b--&gt;\n" in export_file(transcript, Format.VTT)
    assert "＜b＞: ＜i＞a&b--＞\n" in export_file(transcript, Format.SRT)


def test_webvtt_from_elsewhere():
    transcript = read(
        "WEBVTT - 訪問\n\nNOTE 第一擺\n\nopening\n01:02.5 --> 01:04.000 align:start\n"
        "<v.loud 阿媽><b>運動</b></v>\n\nNOTE 第二擺\n\nnext\n01:05.000 --> 01:06.000\n好\n"
    )
    assert said(transcript) == [("阿媽", [("運動", "ūn-tōng")]), ("", [("好", "hó")])]
    assert times(transcript) == [(62.5, 64), (65, 66)]


def test_an_empty_cue_takes_nothing_from_the_next():
    transcript = read("WEBVTT\n\n00:01.000 --> 00:02.000\n\nnext\n00:03.000 --> 00:04.000\n好\n")
    assert said(transcript) == [("", []), ("", [("好", "hó")])]


def test_srt_with_styling_and_no_blank_lines():
    transcript = read(
        "1\n0:00:01,000 --> 0:00:02,000\n{\\an8}<i>運動</i>\n2\n0:00:03.000-->0:00:04\n好"
    )
    assert [pairs(each.words) for each in transcript.utterances] == [
        [("運動", "ūn-tōng")],
        [("好", "hó")],
    ]


@pytest.mark.parametrize(
    ("line", "message"),
    [("00:00:05,000 --> 00:00:04,000", "ends before"), ("00:00:05,000 --> soon", "must look like")],
)
def test_bad_times_are_located(line, message):
    with pytest.raises(InputError, match=f"line 6: .*{message}"):
        read(f"1\n00:00:01,000 --> 00:00:02,000\n好\n\n2\n{line}\n好\n")


@pytest.mark.parametrize("file_format", [Format.SRT, Format.VTT])
@settings(max_examples=40)
@given(transcripts())
def test_whatever_is_said_the_times_come_back(file_format, transcript):
    expected = [(span.start / 1000, span.end / 1000) for span in spans(transcript)]
    assert times(read(export_file(transcript, file_format))) == expected
