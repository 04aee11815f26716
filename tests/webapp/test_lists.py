import io
import json
import zipfile

import pytest

from tests.workbooks import xlsx, zipped

TRAIN = {"han": "火車", "tailo": "hué-tshia"}


def read(client, **body):
    return client.post("/api/lists/read?lang=en", json=body)


def test_pasted_words_get_readings_and_meanings_but_keep_their_own(client):
    answer = read(client, text="火車\n歹勢 phainn2-se3 失禮\nqqq").json
    train, sorry = answer["words"]
    assert (train["tailo"], train["mandarin"][:2]) == ("hué-tshia", "火車")
    assert (sorry["tailo"], sorry["mandarin"], sorry["guessed"]) == ("pháinn-sè", "失禮", False)
    assert [problem["line"] for problem in answer["problems"]] == [3]


def test_a_character_with_several_readings_is_marked_as_a_guess(client):
    assert read(client, text="行").json["words"][0]["guessed"] is True


def test_mandarin_is_translated_when_asked(client):
    answer = read(client, text="今天、qqq", **{"from": "mandarin"}).json
    assert [(word["han"], word["mandarin"]) for word in answer["words"]] == [("今仔日", "今天")]
    assert "qqq" in answer["problems"][0]["reason"]


def test_a_workbook_can_be_opened(client):
    workbook = io.BytesIO(xlsx([["華語", "台語", "POJ"], ["鳳梨", "王梨", "ông-lâi"]]))
    answer = client.post("/api/lists/read", data={"file": (workbook, "a.xlsx")}).json
    assert [(word["han"], word["mandarin"]) for word in answer["words"]] == [("王梨", "鳳梨")]


@pytest.mark.parametrize(
    ("content", "limit"),
    [("火車,hué-tshia\n".encode() * 1001, "1,000"), (zipped({"content.xml": bytes(6**9)}), "5 MB")],
    ids=["rows", "unpacked"],
)
def test_a_file_past_a_limit_is_refused(client, content, limit):
    answer = client.post("/api/lists/read", data={"file": (io.BytesIO(content), "a")})
    assert answer.status_code == 400
    assert limit in answer.json["error"]


def test_sounds_follow_the_visitors_settings_and_survive_a_misspelt_word(client):
    words = [{"han": "臺灣", "tailo": "tâi-uân"}, {"tailo": "xyz"}]
    address = "/api/lists/sounds?accent=north&romanization=forpa"
    good, bad = client.post(address, json={"words": words}).json["sounds"]
    assert good["written"] == "dai5-uan5"
    assert [piece["text"] for piece in good["spoken"]] == ["dai3", "uan5"]
    assert client.get(good["audio"]).mimetype == "audio/mpeg"
    assert "xyz" in bad["error"]


def test_a_lists_name_stays_text_in_the_header(client):
    answer = client.post("/api/lists/csv", json={"name": '../課"\r\nX: 1', "words": [TRAIN]})
    assert answer.headers["Content-Disposition"].endswith("UTF-8''.._%E8%AA%B2_%20X_%201.csv")
    assert "火車,hué-tshia,hue4-cia1,hue1-tshia1" in answer.text


def test_the_deck_holds_the_very_clip_that_the_page_plays(client):
    deck = client.post("/api/lists/anki", json={"words": [TRAIN]}).data
    [sound] = client.post("/api/lists/sounds", json={"words": [TRAIN]}).json["sounds"]
    with zipfile.ZipFile(io.BytesIO(deck)) as archive:
        assert archive.read("0") == client.get(sound["audio"]).data


@pytest.mark.parametrize("route", ["sounds", "csv", "anki"])
@pytest.mark.parametrize(
    "words", [None, "火車", [1], [TRAIN] * 1001, [{"tailo": "a-" * 400}] * 100], ids=range(5)
)
def test_bad_words_get_a_message(client, route, words):
    answer = client.post(f"/api/lists/{route}", json={"words": words})
    assert answer.status_code == 400
    assert answer.json["error"]


def test_the_manifest_and_worker_follow_a_url_prefix(client):
    under_prefix = {"base_url": "http://localhost/school"}
    manifest = json.loads(client.get("/manifest.webmanifest", **under_prefix).data)
    assert (manifest["start_url"], manifest["display"]) == ("/school/", "standalone")
    for icon in manifest["icons"]:
        assert client.get(icon["src"].removeprefix("/school")).mimetype == "image/png"
    assert '"/school/static/lists/page.js"' in client.get("/service-worker.js", **under_prefix).text
