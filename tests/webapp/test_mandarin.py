import pytest


def test_taiwan_s_standard_is_the_default(client):
    characters = client.get("/api/mandarin", query_string={"text": "我 和你"}).json["characters"]
    assert characters[1] == {"at": 2, "han": "和", "pinyin": "han4", "zhuyin": "ㄏㄢˋ"}


def test_the_mainland_s_by_post(client):
    characters = client.post("/api/mandarin", json={"text": "和的", "standard": "cn"}).json
    assert [read["pinyin"] for read in characters["characters"]] == ["he2", "de5"]


@pytest.mark.parametrize(
    ("body", "named"),
    [
        ({}, "text"),
        ({"text": "好", "standard": "hk"}, "tw, cn"),
        ({"text": "好" * 20_001}, "20000"),
    ],
)
def test_bad_requests_name_the_cause(client, body, named):
    response = client.post("/api/mandarin", json=body)
    assert response.status_code == 400
    assert named in response.json["error"]
