import pytest

from lexicon.transcripts import Format, export_file, import_file
from tests.transcripts.samples import INTERVIEW, said


@pytest.mark.parametrize(
    ("file_format", "expected"),
    [
        (Format.HAN, "阿媽:\t運動真好。\nMr Tân:\t食飯矣[笑]\n"),
        (Format.TAILO, "阿媽:\tūn-tōng tsin hó.\nMr Tân:\ttsia̍h-pn̄g--ah [笑]\n"),
        (Format.POJ, "阿媽:\tūn-tōng chin hó.\nMr Tân:\tchia̍h-pn̄g--ah [笑]\n"),
        (Format.FORPA, "阿媽:\tun2-dong2 zin1 her4.\nMr Tân:\tziah6-bng2--ah7 [笑]\n"),
    ],
)
def test_written_and_read_back(file_format, expected):
    assert export_file(INTERVIEW, file_format) == expected
    assert export_file(import_file(expected.encode()).transcript, file_format) == expected


def test_a_colon_inside_a_sentence_names_no_speaker():
    transcript = import_file("I kóng: hó\n伊講：好\n12:30 好".encode()).transcript
    assert [speaker for speaker, _ in said(transcript)] == ["", "", ""]
