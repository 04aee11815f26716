from lexicon.dictionary.index.codec import from_json, to_json


def test_every_part_of_an_entry_survives_storage(sample):
    entries = sample.common(len(sample))
    assert [from_json(to_json(entry)) for entry in entries] == entries
    (chicken,) = sample.find("雞")
    assert str(chicken.other_readings[0].reading) == "kue"
    assert (chicken.localities[0].place, str(chicken.localities[0].reading)) == ("鹿港", "kere")
