from hypothesis import given
from hypothesis import strategies as st

from lexicon.transcripts import Format, Transcript, Utterance, export_file, import_file
from tests.transcripts.samples import INTERVIEW, MEAL, SPORT, read_words, said, transcripts


def read(text):
    return import_file(text.encode()).transcript


def test_speakers_are_numbered_and_listed():
    assert export_file(INTERVIEW, Format.PAPER) == (
        "Participants: 001 (阿媽), 002 (Mr Tân)\n"
        "001: 運動<un7tong7> 真<cin1> 好<ho2> 。\n"
        "002: 食飯<ciah8png7> 矣<ah0> [笑]\n"
    )


def test_with_no_speakers_the_numbers_count_the_lines():
    transcript = Transcript((Utterance(SPORT[:2]), Utterance(MEAL[:1])))
    text = export_file(transcript, Format.PAPER)
    assert text == "001: 運動<un7tong7> 真<cin1>\n002: 食飯<ciah8png7>\n"
    assert read(text) == transcript


def test_numbers_that_recur_are_speakers():
    transcript = read("002: 好<ho2>\n001: 來<lai5>\n002: 好<ho2>")
    assert [each.speaker for each in transcript.utterances] == ["002", "001", "002"]
    assert "\n002: 好<ho2>\n001: 來<lai5>\n" in export_file(transcript, Format.PAPER)


def test_headers_and_wrapped_lines():
    transcript = read(
        "Passage A\n\nParticipants: 001 (host (north)), 002\nFilename: RC002\n\n"
        "- 001：運動\n  <un7tong7> 真<cin1>\n002: 好<ho2>\n"
    )
    assert (transcript.title, transcript.recording) == ("Passage A", "RC002")
    assert said(transcript) == [
        ("host (north)", [("運動", "ūn-tōng"), ("真", "tsin")]),
        ("002", [("好", "hó")]),
    ]


def test_no_line_above_the_first_number_is_lost():
    transcript = read("訪問\n十二月\n001: 好<ho2>")
    assert transcript.title == "訪問"
    assert said(transcript) == [("", [("十二月", "")]), ("", [("好", "hó")])]


@given(transcripts(read_words, st.sampled_from(["", "阿媽", "001", "002", "000", "7", "A, B"])))
def test_words_and_speakers_come_back(transcript):
    assert said(read(export_file(transcript, Format.PAPER))) == said(transcript)
