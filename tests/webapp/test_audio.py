import io

import pytest
import soundfile

from webapp.audio.speaking import synthesize


def say(client, headers=None, **parameters):
    return client.get("/audio", query_string=parameters, headers=headers)


@pytest.mark.parametrize(
    ("name", "media_type"), [("mp3", "audio/mpeg"), ("wav", "audio/wav"), ("ogg", "audio/ogg")]
)
def test_each_format_decodes_to_sound(client, name, media_type):
    response = say(client, text="今天", format=name)
    samples, rate = soundfile.read(io.BytesIO(response.data))
    assert response.mimetype == media_type
    assert 0.5 < len(samples) / rate < 3
    assert 0.05 < abs(samples).max() < 1


def test_the_key_is_what_is_spoken(client):
    entry = client.get("/api/lookup?q=火車").json["results"][0]
    same = [
        say(client, text="火車"),
        say(client, text="hóe-chhia"),
        say(client, text="hue1-cia1", tones="spoken", **{"from": "forpa"}),
        client.post("/audio", json={"text": "hue2-tshia1"}),
        client.get(entry["audio"]),
    ]
    assert len({(response.headers["ETag"], response.data) for response in same}) == 1
    assert same[-1].headers["X-Cache"] == "hit"
    assert say(client, text="火車", accent="coastal").data != same[0].data


def test_a_range_is_served_before_the_clip_is_cached(client):
    response = say(client, {"Range": "bytes=0-1"}, text="tshiùnn-kua", rate=1.37)
    whole = say(client, text="tshiùnn-kua", rate=1.37)
    assert (response.status_code, response.data) == (206, whole.data[:2])
    assert response.headers["Content-Range"] == f"bytes 0-1/{len(whole.data)}"
    assert say(client, {"Range": "bytes=9999999-"}, text="tshiùnn-kua").status_code == 416


def test_a_clip_is_cached_for_long(client):
    first = say(client, text="hó")
    assert first.cache_control.max_age >= 30 * 86400
    assert say(client, {"If-None-Match": first.headers["ETag"]}, text="hó").status_code == 304


def test_timing_describes_the_sound(client):
    asked = {"text": "lí hó; to-siā & tsài-huē", "rate": 0.7}
    timing = client.get("/api/timing", query_string=asked).json
    samples, rate = soundfile.read(io.BytesIO(say(client, format="wav", **asked).data))
    assert len(timing["syllables"]) == 6
    assert len(samples) / rate == pytest.approx(timing["duration"], abs=0.01)
    for syllable in timing["syllables"]:
        assert (
            abs(samples[int(syllable["start"] * rate) : int(syllable["end"] * rate)]).max() > 0.02
        )


def test_a_long_text_is_the_same_from_the_background_process(client, built_home):
    script = "_".join(["hue1-cia1"] * 20)
    assert say(client, script=script).data == synthesize(script, 1.0, "default", "mp3", built_home)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({}, "`text` is missing"),
        ({"text": "，。"}, "nothing to say"),
        ({"text": "tak2"}, "tone 2"),
        ({"text": "好" * 1001}, "limit is 1000"),
        ({"script": "a1-" * 2001}, "limit is 2000"),
        ({"script": "a"}, "position 0"),
        ({"text": "好", "rate": "nan"}, "0.5 to 2"),
        ({"text": "好", "rate": 3}, "0.5 to 2"),
        ({"text": "好", "format": "aiff"}, "mp3, wav, ogg"),
        ({"text": "好", "voice": "../nobody"}, "psola"),
        ({"text": ["好"]}, "must be a string"),
        ({"text": "好", "accent": {}}, "south, north, coastal"),
    ],
)
def test_bad_input_names_its_cause(client, parameters, cause):
    response = client.post("/audio", json=parameters)
    assert response.status_code == 400
    assert cause in response.json["error"]
