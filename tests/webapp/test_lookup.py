import json
from urllib.parse import parse_qs, urlsplit

import pytest
from click.testing import CliRunner

from lexicon.phonology import from_script, spell_spoken
from webapp.cli import main


def first(client, **query):
    return client.get("/api/lookup", query_string=query).json["results"][0]


def test_an_entry_has_written_and_spoken_tones(client):
    train = first(client, q="火車")
    assert (train["han"], train["tailo"], train["forpa"]) == ("火車", "hué-tshia", "hue4-cia1")
    assert (train["spoken_tailo"], train["spoken_forpa"]) == ("hue1-tshia1", "hue1-cia1")
    assert "火車" in train["mandarin"]
    assert "train" in train["english"]
    assert "taibun" in train["sources"]
    assert first(client, q="hue4-cia1")["match"] == {
        "field": "reading",
        "manner": "exact",
        "system": "forpa",
    }


@pytest.mark.parametrize(("accent", "spoken"), [("south", "tai7-uan5"), ("north", "tai3-uan5")])
def test_the_sound_is_the_tones_shown(client, accent, spoken):
    taiwan = first(client, q="臺灣", accent=accent)
    (script,) = parse_qs(urlsplit(taiwan["audio"]).query)["script"]
    assert taiwan["spoken_tailo"] == spell_spoken(from_script(script)) == spoken


def test_the_sound_is_under_the_url_prefix(client):
    answer = client.get("/api/lookup?q=火車", base_url="http://localhost/tai%22gi")
    assert answer.json["results"][0]["audio"].startswith("/tai%22gi/audio?script=")


def test_paging_and_suggestions(client):
    page = client.get("/api/lookup?q=tsia&limit=3").json
    assert len(page["results"]) == 3 < page["total"]
    assert first(client, q="tsia", offset=2) == page["results"][2]
    assert "li̍k-sú" in client.get("/api/lookup?q=liksuu").json["suggestions"]


def test_completion(client):
    word = client.get("/api/complete?q=unton").json["results"][0]
    assert (word["han"], word["tailo"], word["near"]) == ("運動", "ūn-tōng", False)
    assert client.get("/api/complete?q=").json == {"results": []}


@pytest.mark.parametrize(
    ("path", "named"),
    [
        ("/api/lookup", "`q`"),
        ("/api/lookup?q=" + "a" * 201, "200"),
        ("/api/lookup?q=a&limit=101", "100"),
        ("/api/lookup?q=a&limit=x", "limit"),
        ("/api/lookup?q=a&accent=west", "south"),
        ("/api/complete?q=" + "a" * 201, "200"),
        ("/api/complete?q=a&system=ipa", "forpa"),
    ],
)
def test_a_bad_request_names_its_cause(client, path, named):
    answer = client.get(path)
    assert answer.status_code == 400
    assert named in answer.json["error"]


def test_the_command_prints_what_the_route_returns(client, built_home):
    runner = CliRunner(env={"USIANN_HOME": str(built_home)})
    printed = runner.invoke(main, ["lookup", "今天", "--json"]).stdout
    assert json.loads(printed) == client.get("/api/lookup?q=今天").json
    plain = runner.invoke(main, ["lookup", "今天"]).stdout
    assert plain.startswith("今仔日\n  written  kin-á-ji̍t")
    assert "kin7-a1-jit8" in plain
