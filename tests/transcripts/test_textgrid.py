import parselmouth
import pytest
from hypothesis import given, settings
from parselmouth.praat import call

from lexicon.errors import InputError
from lexicon.transcripts import Format, Transcript, Utterance, export_file, import_file
from tests.transcripts.samples import INTERVIEW, MEAL, SPORT, said, times, transcripts


@pytest.fixture(scope="module")
def in_praat(tmp_path_factory):
    path = tmp_path_factory.mktemp("praat") / "transcript.TextGrid"

    def open_exported(transcript):
        path.write_text(export_file(transcript, Format.TEXTGRID), encoding="utf-8")
        return parselmouth.read(str(path))

    return open_exported


def tiers_of(grid):
    """Each tier's name and intervals, as Praat has them."""
    questions = ("Get start time of interval", "Get end time of interval", "Get label of interval")
    return {
        call(grid, "Get tier name", tier): [
            tuple(call(grid, question, tier, number) for question in questions)
            for number in range(1, call(grid, "Get number of intervals", tier) + 1)
        ]
        for tier in range(1, call(grid, "Get number of tiers") + 1)
    }


def test_praat_opens_it(in_praat):
    tiers = tiers_of(in_praat(INTERVIEW))
    assert list(tiers)[2:4] == ["阿媽 words", "Mr Tân han"]
    assert tiers["阿媽 han"] == [(0, 1.5, ""), (1.5, 3.25, "運動真好。"), (3.25, 4000, "")]
    assert tiers["Mr Tân tailo"][1] == (3661, 3662.5, "tsia̍h-pn̄g--ah [笑]")


def test_praat_opens_an_empty_transcript(in_praat):
    assert tiers_of(in_praat(Transcript()))["han"] == [(0, 1, "")]


def test_one_speakers_overlapping_utterances_are_all_there(in_praat):
    lines = (Utterance(SPORT, "", 0, 3), Utterance(MEAL, "", 2, 4), Utterance(SPORT, "", 2, 5))
    assert tiers_of(in_praat(Transcript(lines)))["han"] == [
        (0, 2, "運動真好。"),
        (2, 5, "食飯矣[笑]運動真好。"),
    ]


@settings(max_examples=40)
@given(transcript=transcripts())
def test_praat_finds_every_tier_whole(in_praat, transcript):
    grid = in_praat(transcript)
    tiers = tiers_of(grid)
    assert len(tiers) == 3 * len(transcript.speakers)
    for intervals in tiers.values():
        starts, ends, _ = zip(*intervals, strict=True)
        assert (0, *ends) == (*starts, grid.xmax)
        assert all(start < end for start, end, _ in intervals)


@pytest.mark.parametrize("command", ["Save as text file", "Save as short text file"])
def test_what_praat_saves_comes_back(in_praat, tmp_path, command):
    call(in_praat(INTERVIEW), command, str(tmp_path / "saved"))
    transcript = import_file((tmp_path / "saved").read_bytes()).transcript
    assert (transcript.utterances, transcript.duration) == (INTERVIEW.utterances, 4000)


def test_tiers_made_in_praat_name_their_speakers(tmp_path):
    grid = call("Create TextGrid", -1, 3, "阿媽 bell", "bell")
    call(grid, "Insert boundary", 1, 1.5)
    call(grid, "Set interval text", 1, 1, '"運動"')
    call(grid, "Insert point", 2, 2, "[ring]")
    call(grid, "Save as text file", str(tmp_path / "saved"))
    with pytest.raises(InputError, match=r"interval 1 of “阿媽”: a time must be from 0"):
        import_file((tmp_path / "saved").read_bytes())

    call(grid, "Shift times by", 1)
    call(grid, "Save as text file", str(tmp_path / "saved"))
    transcript = import_file((tmp_path / "saved").read_bytes()).transcript
    assert said(transcript) == [
        ("阿媽", [('"', ""), ("運動", "ūn-tōng"), ('"', "")]),
        ("bell", [("[ring]", "")]),
    ]
    assert times(transcript) == [(0, 2.5), (3, 3)]


def test_a_file_cut_short_is_refused():
    with pytest.raises(InputError, match="cut short"):
        import_file(export_file(INTERVIEW, Format.TEXTGRID)[:-200].encode())
