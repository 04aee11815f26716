import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.transcripts import to_json
from tests.transcripts.samples import INTERVIEW

ROOT = "/api/transcripts"
CORPUS_LINE = "001: 運動<un7tong7> 好<tak2>"
any_json = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["words", "han", "tailo", "start"]), inner)
    ),
    max_leaves=6,
)


def test_export(client):
    body = {"transcript": to_json(INTERVIEW), "format": "vtt", "subtitles": "romanization"}
    response = client.post(f"{ROOT}/export", json=body | {"system": "forpa"})
    assert response.content_type == "text/vtt; charset=utf-8"
    assert "<v 阿媽>un2-dong2 zin1 her4.\n" in response.text


def test_import_takes_a_body_or_a_form_and_reports_what_it_could_not_read(client):
    data = CORPUS_LINE.encode("big5")
    answer = client.post(f"{ROOT}/import", data=data).json
    assert client.post(f"{ROOT}/import", data={"file": (io.BytesIO(data), "a.txt")}).json == answer
    assert answer["transcript"]["utterances"][0]["words"] == [
        {"han": "運動", "tailo": "ūn-tōng"},
        {"han": "好<tak2>"},
    ]
    assert (answer["format"], answer["system"], answer["unread"]) == ("paper", "tlpa", 1)
    assert "tone 2" in answer["faults"][0]["error"]


def test_search(client):
    answer = client.post(f"{ROOT}/search", json={"transcript": to_json(INTERVIEW), "q": "png"})
    assert answer.json == {"places": [{"utterance": 1, "first": 0, "end": 1}]}


def test_an_utterance_as_text_and_back(client):
    words = [{"han": "真", "tailo": "tsin", "guessed": True}]
    text = client.post(f"{ROOT}/text", json={"words": words, "system": "forpa"}).json["text"]
    assert text == "真<zin1>"
    body = {"text": f"{text} 好<her4>", "words": words, "system": "forpa"}
    assert client.post(f"{ROOT}/words", json=body).json == {
        "words": [*words, {"han": "好", "tailo": "hó"}]
    }


def test_a_word_of_ones_own_gets_its_keys(client):
    answer = client.get(f"{ROOT}/word", query_string={"han": "水", "reading": "chui2"}).json
    assert answer == {
        "word": {"han": "水", "tailo": "tsuí"},
        "keys": ["tsui", "chui", "zui", "cui"],
    }


def test_an_entry_has_written_and_spoken_tones(client):
    answer = client.get(f"{ROOT}/entry", query_string={"han": "火車", "tailo": "hué-tshia"}).json
    tailo = answer["spellings"][0]
    assert tailo["written"] == "hué-tshia"
    assert [piece["text"] for piece in tailo["spoken"]] == ["hue1", "tshia1"]
    assert "train" in answer["english"]
    assert client.get(answer["page"]).status_code == 200


def test_a_word_outside_the_dictionary_is_still_said(client):
    answer = client.get(f"{ROOT}/entry", query_string={"tailo": "bua2-phiang5"}).json
    assert set(answer) == {"audio", "spellings"}


@pytest.mark.parametrize(
    ("path", "cause"),
    [("word?reading=tak2", "tone 2"), ("word", "or both"), ("entry?han=a", "`tailo` is missing")],
)
def test_bad_requests(client, path, cause):
    response = client.get(f"{ROOT}/{path}")
    assert response.status_code == 400
    assert cause in response.json["error"]


@settings(max_examples=80)
@given(route=st.sampled_from(["export", "search", "text", "words"]), value=any_json)
def test_any_json_is_answered_or_refused(app, route, value):
    transcript = to_json(INTERVIEW) | {"utterances": value}
    body = {"transcript": transcript, "words": value, "q": "a", "text": "a", "format": "textgrid"}
    assert app.test_client().post(f"{ROOT}/{route}", json=body).status_code in (200, 400)


def test_the_page_works_under_a_prefix(client):
    page = client.get("/transcribe", base_url="http://localhost/school/").text
    assert 'src="/school/static/transcribe/main.js"' in page
    assert 'data-address="/school/audio?' in page
