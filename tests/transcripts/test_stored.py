import json

import pytest
from hypothesis import given

from lexicon.errors import InputError
from lexicon.transcripts import from_json, to_json
from tests.transcripts.samples import INTERVIEW, transcripts


@given(transcripts())
def test_nothing_is_lost_in_json(transcript):
    assert from_json(json.loads(json.dumps(to_json(transcript)))) == transcript


def test_version_1_is_read_with_its_optional_fields_left_out():
    words = [{"han": "運動", "tailo": "un7-tong7"}]
    data = {"format": "usiann-transcript", "version": 1, "utterances": [{"words": words}]}
    assert to_json(from_json(data))["utterances"] == [
        {"speaker": "", "start": None, "end": None, "words": [{"han": "運動", "tailo": "ūn-tōng"}]}
    ]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "newer Ū-siann"),
        ({"version": True}, "`version`"),
        ({"format": "other"}, "not a Ū-siann transcript"),
        ({"utterances": [[]]}, "`utterances` must be a list of objects"),
        ({"title": "\ud800"}, "`title`"),
        ({"duration": float("nan")}, "`duration`"),
        ({"utterances": [{"words": [], "start": "1"}]}, "utterance 1: `start`"),
        ({"utterances": [{"words": [], "start": 2, "end": 1}]}, "ends before it starts"),
        ({"utterances": [{"words": [{}]}]}, "needs `han` or `tailo`"),
        ({"utterances": [{"words": [{"tailo": "tak2"}]}]}, "utterance 1: “tak2”: tone 2"),
    ],
)
def test_a_fault_is_named(change, message):
    with pytest.raises(InputError, match=message):
        from_json(to_json(INTERVIEW) | change)
