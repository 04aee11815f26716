import numpy as np
import pytest

from lexicon.lessons.drills.speaking import range_phrase
from lexicon.phonology import from_script
from lexicon.speech import default_voice, encode, plan


def wav(spoken):
    return encode(default_voice().render(plan(spoken)), "wav")


def send(client, route, recording, **parameters):
    return client.post(
        f"/api/forpa/{route}", data=recording, query_string=parameters | {"lang": "en"}
    )


def test_a_wrong_tone_is_named_and_can_be_retuned(client):
    voice = send(client, "range", wav(range_phrase())).json
    recording = wav(from_script("ma4"))
    (heard,) = send(client, "judge", recording, script="ma5", system="tailo", **voice).json[
        "syllables"
    ]
    assert heard["message"] == "Nearest to tone 2 (high falling), but this one is tone 5 (rising)."
    assert heard["pitch"][0] > heard["pitch"][-1]
    retuned = send(client, "retune", recording, script="ma5", **voice).data
    (heard,) = send(client, "judge", retuned, script="ma5", **voice).json["syllables"]
    assert (heard["outcome"], heard["nearest"]) == ("right", 5)


def test_a_close_call_says_so_and_a_neutral_tone_is_not_judged(client):
    reply = send(client, "judge", wav(from_script("gim1-e0*")), script="gim1-e0*").json
    assert [heard["outcome"] for heard in reply["syllables"]] == ["close", "neutral"]
    assert reply["syllables"][0]["message"].startswith("A close call")


def test_a_recording_is_not_kept(home, monkeypatch):
    from webapp import create_app

    monkeypatch.setenv("USIANN_RATE_LIMIT", "0")
    client, recording = create_app(home).test_client(), wav(range_phrase()[:2])
    before = set(home.rglob("*"))
    for route in ("range", "judge", "retune"):
        reply = send(client, route, recording, script="a1")
        assert reply.status_code == 200 and reply.cache_control.no_store
    assert set(home.rglob("*")) == before


@pytest.mark.parametrize(
    ("recording", "script", "cause"),
    [
        (b"", "a1", "WAV"),
        (b"RIFF" + bytes(600_000), "a1", "limit"),
        (b"RIFF and then no sound", "a1", "not sound"),
        (encode(np.zeros(8000, "f4"), "wav"), "a1", "no voice"),
        (encode(np.zeros(1, "f4"), "wav"), "a1", "no voice"),
        (b"", "a1-a1-a1-a1-a1", "1 to 4 syllables"),
        (b"", "", "1 to 4 syllables"),
    ],
    ids=range(7),
)
def test_what_cannot_be_judged_gets_its_reason(client, recording, script, cause):
    reply = send(client, "judge", recording, script=script)
    assert reply.status_code == 400 and cause in reply.json["error"]


@pytest.mark.parametrize(
    ("system", "text"), [("forpa", "hue4-cia1"), ("tailo", "hué-tshia"), ("forpa", "火車")]
)
def test_a_word_of_ones_own_is_said_with_sandhi(client, system, text):
    found = client.post(f"/api/forpa/target?system={system}", json={"text": text}).json
    assert (found["script"], found["guessed"]) == ("hue1-cia1", False)


def test_a_misspelt_word_gets_the_hint(client):
    reply = client.post("/api/forpa/target", json={"text": "pha1"})
    assert "ph is Tâi-lô" in reply.json["error"]


def test_an_everyday_word_has_the_length_asked_for(client):
    found = client.post("/api/forpa/target", json={"length": 2}).json
    assert len(found["syllables"]) == len(found["han"]) == 2
