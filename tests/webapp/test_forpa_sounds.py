def test_a_typed_syllable_comes_in_five_systems_and_sounds_without_sandhi(client):
    line = client.post("/api/forpa/typed?lang=en", json={"text": "hue4-cia1 pha1 d"}).json
    first, _, wrong, unfinished = line["items"]
    assert first["syllable"]["spellings"] == {
        **{"forpa": "hue4", "tailo": "hué", "poj": "hóe", "ipa": "hue⁵³", "tps": "ㄏㄨㆤˋ"}
    }
    assert line["audio"] == "/audio?script=hue4-cia1"
    assert wrong["hint"] == "the initial ph is Tâi-lô; ForPA writes p"
    assert unfinished == {"text": "d", "syllable": None, "hint": None}


def test_words_are_found_by_written_tone_or_else_by_spoken_tone(client):
    def words(forpa):
        found = client.get("/api/forpa/words", query_string={"forpa": forpa}).json
        return [word["han"] for word in found["words"]], found["only_spoken"]

    assert "火" in words("hue4")[0]
    assert words("ang9") == (["紅紅紅"], True)
    heard, only_spoken = words("hak8")
    assert only_spoken and "學校" in heard
    assert words("ruainn5") == ([], False)


def test_the_builder_tells_which_syllables_exist(client):
    found = client.get("/api/forpa/builder?initial=ts&final=ui&system=tailo").json
    exists = {each["text"]: each["exists"] for each in found["syllables"]}
    assert exists["tsuí"] and not exists["tsui̋"]
    assert "ts" in found["initials"] and "iok" in found["finals"] and "m" not in found["finals"]
