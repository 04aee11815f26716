import json

import pytest
from click.testing import CliRunner

from webapp.cli import main


def test_words_have_their_tones_and_places(client):
    answer = client.get("/api/read", query_string={"text": "他今天心情很好"}).json
    word = answer["words"][1]
    assert answer["from"] == "mandarin"
    assert (word["source"], word["start"], word["end"]) == ("今天", 1, 3)
    assert (word["han"], word["tailo"]) == ("今仔日", "kin-á-ji̍t")
    assert word["syllables"][1] == {
        "han": "仔",
        "tailo": "a2",
        "forpa": "a4",
        "spoken_tailo": "a1",
        "spoken_forpa": "a1",
        "role": "changed",
        "rule": "general",
        "after": "none",
    }


def test_offsets_count_code_points(client):
    words = client.post("/api/read", json={"text": "😀𪜶好", "from": "taiwanese"}).json["words"]
    assert [(word["start"], word["end"]) for word in words] == [(0, 1), (1, 2), (2, 3)]


def test_each_sentence_has_its_sound_and_the_first_have_times(client):
    sentences = client.post("/api/read", json={"text": "伊今仔日心情真好。" * 30}).json["sentences"]
    assert len(sentences) == 30
    assert len(sentences[0]["syllables"]) == 8 and "syllables" not in sentences[-1]
    assert sentences[-1]["audio"].startswith("/audio?script=i2")


def test_edits_come_as_json_in_the_body_or_the_query(client):
    edits = [{"at": 0, "syllable": 0, "group_end": True}]
    posted = client.post("/api/read", json={"text": "火車", "edits": edits}).json
    got = client.get("/api/read", query_string={"text": "火車", "edits": json.dumps(edits)}).json
    assert posted == got
    assert posted["words"][0]["syllables"][0]["spoken_tailo"] == "hue2"


@pytest.mark.parametrize(
    ("body", "named"),
    [
        ({}, "text"),
        ({"text": "好" * 20_001}, "20000"),
        ({"text": "好", "from": "hakka"}, "from"),
        ({"text": "好", "edits": 3}, "edits"),
    ],
)
def test_a_bad_request_names_its_fault(client, body, named):
    response = client.post("/api/read", json=body)
    assert response.status_code == 400
    assert named in response.json["error"].replace(",", "")


@pytest.fixture
def run(tmp_path):
    def invoke(*arguments, **options):
        environment = {"USIANN_HOME": str(tmp_path)}
        return CliRunner().invoke(main, ["read", *map(str, arguments)], env=environment, **options)

    return invoke


@pytest.mark.parametrize("text", ["他今天心情很好。你呢？", ""])
def test_the_command_prints_what_the_route_returns(client, run, text):
    printed = json.loads(run(text, "--json").stdout)
    assert printed == client.post("/api/read", json={"text": text}).json


def test_the_command_prints_interlinear_text(run):
    lines = run("他有 Google。").stdout.splitlines()
    assert "written  i ū [Google] 。" in lines
    assert lines[0] == "from     mandarin"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp950"])
def test_a_file_past_the_request_limit_is_read_whole(run, tmp_path, encoding):
    text = ("他今天心情很好。" + " " * 2000 + "\r\n") * 25
    path = tmp_path / "text.txt"
    path.write_bytes(text.encode(encoding))
    answer = json.loads(run("--file", path, "--json").stdout)
    assert "".join(word["source"] for word in answer["words"]) == text
    assert answer["words"][answer["sentences"][-1]["first_word"]]["source"] == "他"


def test_standard_input_is_a_file(run):
    assert "hue1-tshia1" in run("--file", "-", input="火車".encode()).stdout


def test_a_damaged_file_is_named_by_line(run):
    result = run("--file", "-", "--encoding", "utf-8", input="火車\n".encode() * 3 + b"\xff\n")
    assert result.exit_code == 1 and "Line 4" in result.stderr


@pytest.mark.parametrize("arguments", [(), ("好", "--file", "-")])
def test_the_command_needs_one_text(run, arguments):
    assert "either TEXT or --file" in run(*arguments).stderr
