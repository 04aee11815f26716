import pytest

from lexicon.phonology import from_script


def passage(client, text, **options):
    response = client.post("/read/passage", json={"text": text, **options})
    assert response.status_code == 200
    return response.json


def bracketed(view):
    return "".join(
        "[" * syllable["opens_group"] + syllable["han"] + "]" * syllable["ends_group"]
        for word in view["words"]
        for syllable in word["syllables"]
    )


def test_groups_are_bracketed_and_hold_their_neutral_syllables(client):
    view = passage(client, "老師的筆是紅--的。", **{"from": "taiwanese"})
    assert bracketed(view) == "[老師][的筆][是紅的]"


def test_nothing_of_the_text_is_dropped(client):
    text = "Hello，世界\r\n\n<b>😀"
    assert "".join(word["source"] for word in passage(client, text)["words"]) == text


@pytest.mark.parametrize(
    ("romanization", "written", "spoken"),
    [("tailo", "hué-tshia", "hue1"), ("poj", "hóe-chhia", "hoe1"), ("forpa", "hue4-cia1", "hue1")],
)
def test_the_visitor_s_romanization_is_used(client, romanization, written, spoken):
    (word,) = passage(client, "火車", romanization=romanization)["words"]
    assert (word["written"], word["syllables"][0]["spoken"]) == (written, spoken)


def test_a_neutral_tone_that_was_found_is_written_with_its_mark(client):
    words = passage(client, "guá tsia̍h-pá ah")["words"]
    assert words[-1]["written"] == "--ah"


def test_an_edit_changes_the_brackets_and_the_sound(client):
    before = passage(client, "lāu-su ê pit")
    after = passage(client, "lāu-su ê pit", edits=[{"at": 0, "syllable": 1, "group_end": False}])
    assert (bracketed(before), bracketed(after)) == ("[老師][的筆]", "[老師的筆]")
    assert before["sentences"][0]["script"] != after["sentences"][0]["script"]


def test_a_long_passage_downloads_in_clips_within_the_limit(client):
    clips = passage(client, "阿媽佇灶跤煮飯。" * 400)["downloads"]
    assert [len(from_script(script)) for script in clips] == [994, 994, 812]


def test_a_word_s_entry_with_its_reading_comes_first(client):
    for tailo in ("kiânn", "hîng"):
        found = client.post("/read/word", json={"han": "行", "tailo": tailo}).json
        assert found["entries"][0]["written"] == tailo
        assert client.get(found["entries"][0]["address"]).status_code == 200


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp950", "gb18030"])
def test_a_file_in_a_usual_encoding_is_opened(client, encoding):
    text = "今天天氣很好，我們一起去公園。\n"
    assert client.post("/read/file", data=text.encode(encoding)).json == {"text": text}


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("passage", {"text": "好" * 20_001}),
        ("passage", {"text": "好", "edits": [7]}),
        ("passage", {"text": "好", "romanization": "ipa"}),
        ("word", {"han": "好", "tailo": "xyz"}),
        ("word", {"han": None}),
    ],
)
def test_bad_requests_are_explained(client, route, body):
    response = client.post(f"/read/{route}", json=body)
    assert response.status_code == 400
    assert response.json["error"]
