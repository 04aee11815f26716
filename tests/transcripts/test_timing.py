from hypothesis import given

from lexicon.transcripts import Transcript, Utterance
from lexicon.transcripts.timing import spans
from tests.transcripts.samples import SPORT, transcripts


def timed(*known, duration=None):
    utterances = tuple(Utterance(SPORT, "", start, end) for start, end in known)
    return [span[:2] for span in spans(Transcript(utterances, duration=duration))]


def test_untimed_utterances_follow_one_another():
    assert timed((None, None), (None, None)) == [(0, 1250), (1250, 2500)]


def test_they_share_the_time_before_the_next_known_start():
    assert timed((10, None), (None, None), (11, 12)) == [
        (10_000, 10_500),
        (10_500, 11_000),
        (11_000, 12_000),
    ]


def test_a_known_end_leaves_the_rest_of_the_time_to_those_after_it():
    assert timed((0, 9.5), (None, None), (10, 12))[1] == (9500, 10_000)


def test_an_estimate_stops_at_the_end_of_the_recording():
    assert timed((9.5, None), duration=10) == [(9500, 10_000)]


@given(transcripts())
def test_known_starts_are_kept_and_no_span_is_empty(transcript):
    found = spans(transcript)
    assert len(found) == len(transcript.utterances)
    for start, end, utterance in found:
        assert start < end
        assert utterance.start in (None, start / 1000)
