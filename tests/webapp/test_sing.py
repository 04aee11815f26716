import base64
import io

import pytest
import soundfile
from click.testing import CliRunner

from benchmarks.psola import praat_hertz
from lexicon.speech.song.examples import EXAMPLES
from tests.sounds import in_a_room, midi_file, track, tune, vowel
from webapp.cli import main

SCORE = "tempo 100\n火:G4:1 tshia:A4:0.5 _:C5:0.5 -:-:1"
MIDI = midi_file(track(tune(60, 64)))


def timing(client, **body):
    return client.post("/api/sing/timing", json=body).json


def usiann(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), **options)


@pytest.mark.parametrize("name", ["mp3", "wav", "ogg"])
def test_a_score_is_sung_in_each_format(client, name):
    response = client.post("/api/sing", json={"score": SCORE, "format": name})
    samples, rate = soundfile.read(io.BytesIO(response.data))
    assert len(samples) / rate == pytest.approx(2, abs=0.12)
    assert praat_hertz(samples)[45] == pytest.approx(392, rel=0.014)


def test_every_option_changes_the_sound_and_the_same_request_is_cached(client):
    options = [{}, {"key": 2}, {"tempo": 80}, {"accompaniment": True}, {"voice": "psola"}, {}]
    answers = [client.post("/api/sing", json={"score": SCORE, **each}) for each in options]
    assert len({answer.data for answer in answers if answer.mimetype == "audio/mpeg"}) == 5
    assert answers[-1].headers["X-Cache"] == "hit"


def test_timing_gives_each_syllable_for_karaoke(client):
    song = timing(client, score=SCORE, tempo=60, key=2)
    assert (song["duration"], song["tempo"]) == (3.2, 60)
    assert song["lines"][0][1] == {
        **{"han": "", "tailo": "tshia", "poj": "chhia", "forpa": "cia1", "guessed": False},
        **{"start": 1.1, "end": 2.1, "notes": ["B4", "D5"]},
    }


def test_han_lyrics_are_read_in_context(client):
    [line] = timing(client, score="1 2 3 4 5\n行路去銀行")["lines"]
    assert (line[0]["tailo"], line[4]["tailo"]) == ("kiânn", "hâng")


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.english)
def test_the_songs_that_ship_need_no_guessing(client, example):
    lines = timing(client, score=example.score)["lines"]
    assert len(lines) >= 4
    assert [sung["han"] for line in lines for sung in line if sung["guessed"]] == []


def test_midi_comes_as_base64_or_as_a_file(client):
    as_json = client.post(
        "/api/sing", json={"midi": base64.b64encode(MIDI).decode(), "lyrics": "火車"}
    )
    as_file = client.post("/api/sing", data={"midi": (io.BytesIO(MIDI), "a.mid"), "lyrics": "火車"})
    assert as_json.mimetype == "audio/mpeg"
    assert as_json.data == as_file.data


def test_a_mistake_comes_with_its_place(client):
    response = client.post("/api/sing", json={"score": "tempo 90\nhué:G4:1 tshia:H4:1"})
    assert response.status_code == 400
    assert response.json["error"].startswith("line 2, column 10")
    assert response.json["place"] == {"field": "score", "line": 2, "column": 10, "length": 10}


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({}, "`score` is missing"),
        ({"score": ["a:C4:1"]}, "must be a string"),
        ({"score": "a:C4:600"}, "5 minutes"),
        ({"score": SCORE, "tempo": 0}, "`tempo`"),
        ({"score": SCORE, "key": 0.5}, "`key`"),
        ({"score": SCORE, "format": "flac"}, "`format`"),
        ({"score": SCORE, "voice": "nobody"}, "default, psola"),
        ({"midi": "不是"}, "base64"),
    ],
)
def test_a_bad_request_is_explained(client, body, message):
    response = client.post("/api/sing", json=body)
    assert response.status_code == 400
    assert message in response.json["error"]


def test_the_command_takes_a_file_the_score_itself_or_standard_input(client, home, tmp_path):
    file, out = tmp_path / "歌.txt", tmp_path / "song.wav"
    file.write_text(SCORE, encoding="utf-16")
    wanted = client.post("/api/sing", json={"score": SCORE, "format": "wav"}).data
    for score in (file, SCORE, "-"):
        assert usiann("sing", score, "--out", out, input=SCORE).exit_code == 0
        assert out.read_bytes() == wanted
        out.unlink()


def test_the_command_sings_midi_in_an_added_voice(home, tmp_path):
    (tmp_path / "lin").mkdir()
    soundfile.write(tmp_path / "lin" / "a.wav", in_a_room(vowel(120)), 16000)
    (tmp_path / "song.mid").write_bytes(MIDI)
    assert "Added the voice lin" in usiann("data", "add", tmp_path / "lin").output
    out = tmp_path / "song.wav"
    usiann("sing", tmp_path / "song.mid", "--lyrics", "a a", "--voice", "lin", "--out", out)
    assert praat_hertz(soundfile.read(out)[0])[30] == pytest.approx(130.8, rel=0.014)


@pytest.mark.parametrize(
    ("score", "name", "message"),
    [
        ("a:C4:1 a:H4:1", "song.wav", "line 1, column 8"),
        ("missing.mid", "song.wav", "No such file"),
        ("songs/missing", "song.wav", "No such file"),
        ("a:C4:1", "song.flac", ".wav, .mp3 or .ogg"),
    ],
)
def test_a_failed_command_says_why_and_keeps_the_old_file(tmp_path, score, name, message):
    (tmp_path / name).write_bytes(b"old")
    result = usiann("sing", score, "--out", tmp_path / name)
    assert result.exit_code != 0
    assert message in result.stderr
    assert (tmp_path / name).read_bytes() == b"old"
