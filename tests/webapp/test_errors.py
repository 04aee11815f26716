import logging

import pytest

from webapp import create_app
from webapp.serving import RequestLineFilter


@pytest.mark.parametrize("body", [b"", b"[1]", b"{", b"\xff\xfe\x00", b"[" * 100_000])
def test_a_body_must_be_a_json_object(client, body):
    response = client.post("/api/convert", data=body, content_type="application/json")
    assert response.status_code == 400
    assert "JSON object" in response.json["error"]


def test_half_a_character_is_refused(client):
    response = client.post("/api/convert", data=rb'{"text": "\ud83d"}')
    assert "surrogate" in response.json["error"]


@pytest.mark.parametrize(
    ("path", "name", "limit"),
    [
        ("/api/lookup", "q", 200),
        ("/api/complete", "q", 200),
        ("/api/read", "text", 20_000),
        ("/api/convert", "text", 20_000),
        ("/api/mandarin", "text", 20_000),
    ],
)
def test_each_limit_is_named(client, path, name, limit):
    assert client.get(path, query_string={name: "好" * limit}).status_code == 200
    refused = client.get(path, query_string={name: "好" * (limit + 1)})
    assert refused.status_code == 400
    assert str(limit) in refused.json["error"].replace(",", "")


def test_a_large_body_is_refused(client):
    response = client.post("/api/read", json={"text": "a" * 11 * 2**20})
    assert response.status_code == 413
    assert "10 MB" in response.json["error"]


def test_an_illegal_syllable_names_its_part(client):
    assert client.get("/api/convert?text=tsia̍h&to=forpa").json == {"text": "ziah6"}
    assert client.get("/api/convert?text=tak2&to=poj").json["part"] == "tone"


def test_programs_get_json_and_people_get_a_page(client):
    assert client.get("/api/nothing").json["error"]
    assert "GET" in client.delete("/api/lookup").headers["Allow"]
    page = client.get("/nothing")
    assert (page.status_code, page.mimetype) == (404, "text/html")


@pytest.mark.parametrize("path", ["/", "/healthz", "/nothing", "/static/shared/site.js"])
def test_every_answer_has_a_strict_policy(client, path):
    with client.get(path) as response:
        policy = response.headers["Content-Security-Policy"]
        assert "default-src 'self'" in policy
        assert "unsafe" not in policy
        assert response.headers["X-Content-Type-Options"] == "nosniff"


def test_a_fault_is_logged_without_what_was_typed(built_home, caplog):
    app = create_app(built_home)
    app.add_url_rule("/api/fail/<word>", "fail", lambda word: {}[word])
    word = "祕密"
    response = app.test_client().get(f"/api/fail/{word}")
    assert response.status_code == 500
    assert "KeyError in fail" in caplog.text
    assert word not in caplog.text


def test_gunicorn_does_not_quote_a_request():
    record = logging.makeLogRecord({"msg": "Error handling request %s", "args": ("/?q=secret",)})
    assert RequestLineFilter().filter(record)
    assert record.getMessage() == "Error handling request"
