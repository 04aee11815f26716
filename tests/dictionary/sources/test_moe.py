import csv

import pytest

from lexicon.dictionary.record import Kind, Link
from lexicon.dictionary.sources.gathering import Gathering
from lexicon.dictionary.sources.registry import records_of
from lexicon.dictionary.sources.wordlist.reader import Options
from lexicon.errors import InputError
from lexicon.phonology import parse_reading
from tests.dictionary.sources.samples import MOE, gather, guess, read


@pytest.fixture(scope="module")
def records():
    return read(MOE)[0]


def test_labels_come_off_the_headword(records):
    word = records[0]
    assert (word.han, str(word.reading), word.labels) == ("飛", "pue", ("白", "替"))
    assert (word.variants, word.categories) == (("蜚",), ("禽類", "肢體動作"))
    assert [(str(o.reading), o.label) for o in word.other_readings] == [
        ("pe", ""),
        ("hui", "俗唸作"),
    ]


def test_senses_are_unaltered_and_examples_in_order(records):
    [sense] = records[0].senses
    assert (sense.part_of_speech, sense.definition) == ("動詞", "在空中  移動（用翅膀）。")
    assert [example.han for example in sense.examples] == ["𪜶咧飛", "飛去矣。"]


def test_localities_in_dialect_spelling_can_be_played(records):
    said = [(local.place, str(local.reading)) for local in records[0].localities]
    assert said == [
        ("鹿港偏泉腔", "per"),
        ("三峽偏泉腔", "pe"),
        ("三峽偏泉腔", "pue"),
        ("臺中偏漳腔", "pue"),
    ]


def test_synonyms_link_both_ways(records):
    assert records[0].synonyms == (Link("翔", parse_reading("siông")), Link("飛懸"))
    assert records[2].synonyms == (Link("飛", parse_reading("pue")),)


def test_kinds_of_headword(records):
    assert [(record.han, record.kind) for record in records[1:5]] == [
        ("降落傘", Kind.SHARED),
        ("翔", Kind.CHARACTER),
        ("測試庄（東爿）", Kind.NAME),
        ("鳥欲飛，翼愛開。", Kind.WORD),
    ]
    assert str(records[3].reading) == "Tshik-tshì-tsng (Tang-pîng)"
    assert records[3].notes == ("又唸作 Tshì-á-liâu(試仔寮)",)


def test_local_words_and_names(records):
    local, surname, given_name = records[5:]
    assert (local.comparison, local.mandarin, local.han) == (True, ("紙飛機",), "紙飛")
    assert local.localities[0].text == "tsuá-per(小)"
    assert (surname.kind, given_name.kind, given_name.labels) == (
        Kind.NAME,
        Kind.CHARACTER,
        ("文",),
    )


def test_unreadable_rows_are_reported():
    assert {(problem.table, problem.line) for problem in read(MOE)[1]} == {
        ("詞目", 8),
        ("義項", 3),
        ("姓", 3),
    }


def test_tables_are_known_by_content_and_none_becomes_a_word_list():
    renamed = {f"{at}.csv": MOE[name] for at, name in enumerate(("詞目.csv", "姓.csv", "名.csv"))}
    copies, _ = gather(renamed | {"x.csv": MOE["漢字羅馬字對應.csv"]})
    assert list(copies) == ["moe"]
    assert {"詞目", "姓", "名"} <= set(copies["moe"].tables)
    assert "貢獻者" not in repr(copies)


def test_twin_tables_are_not_guessed_at():
    with pytest.raises(InputError, match="original name"):
        gather({"links.csv": MOE["詞目tuì詞目近義.csv"]})


def test_every_published_definition_and_example_comes_through_unaltered(source_data):
    folder = source_data / "lexicon" / "moe"
    gathering = Gathering(guess, Options(), print)
    for at, path in enumerate(sorted(folder.iterdir())):
        gathering.add_file(f"{at}.csv", path.read_bytes())
    senses = [sense for record in records_of(gathering.copies["moe"]) for sense in record.senses]

    def published(table, column):
        with (folder / table).open(encoding="utf-8", newline="") as file:
            return sorted(row[column].strip() for row in csv.DictReader(file))

    assert sorted(sense.definition for sense in senses) == published("義項.csv", "解說")
    examples = [example for sense in senses for example in sense.examples]
    assert sorted(example.han for example in examples) == published("例句.csv", "漢字")
    assert sorted(example.tailo for example in examples) == published("例句.csv", "羅馬字")
