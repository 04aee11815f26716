import copy
import json

import pytest

from lexicon.errors import InputError
from lexicon.lessons.drills import Notation, Progress

CARD = {"stability": 2.3, "difficulty": 2.1, "last": "2026-03-01", "due": "2026-03-02"}
STORED = {
    "format": "usiann-trainer",
    "version": 1,
    "days": {"2026-03-01": 10},
    "tracks": {
        "forpa": {
            "cards": {"initial:b": CARD, "later:release": CARD},
            "steps": {"vowels": 0.9},
            "confusions": {"initial:b>initial:m": 1.6},
        }
    },
}


def changed(path, value):
    data = target = copy.deepcopy(STORED)
    *parents, last = path.split("/")
    for name in parents:
        target = target[name]
    target[last] = value
    return data


def test_version_one_reads_and_writes_back_unchanged():
    assert json.loads(json.dumps(Progress.from_json(STORED).to_json())) == STORED


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ([], "not the trainer's"),
        (changed("format", "usiann-lists"), "not the trainer's"),
        (changed("version", 2), "newer"),
        (changed("version", "1"), "version"),
        (changed("days", {"yesterday": 1}), "date"),
        (changed("days/2026-03-01", -1), "days"),
        (changed("tracks/pinyin", {}), "tracks"),
        (changed("tracks/forpa/cards/\ud800", CARD), "cards"),
        (changed("tracks/forpa/cards/initial:b", CARD | {"stability": float("nan")}), "stability"),
        (changed("tracks/forpa/cards/initial:b", CARD | {"due": "9999-12-31"}), "date"),
        (changed("tracks/forpa/steps/vowels", True), "steps"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        Progress.from_json(data)


def test_merging_keeps_the_later_and_the_better_of_both():
    later = CARD | {"last": "2026-03-05", "due": "2026-03-09"}
    theirs = changed("tracks/forpa", {"cards": {"initial:b": later}, "steps": {"vowels": 0.2}})
    theirs["days"] = {"2026-03-05": 4}
    theirs["tracks"]["tailo"] = {"steps": {"puffs": 1}}
    mine = Progress.from_json(STORED)
    mine.merge(Progress.from_json(theirs))
    once = copy.deepcopy(mine.to_json())
    assert once["days"] == {"2026-03-01": 10, "2026-03-05": 4}
    assert once["tracks"]["forpa"]["cards"] == {"initial:b": later, "later:release": CARD}
    assert once["tracks"]["forpa"]["steps"] == {"vowels": 0.9}
    assert mine.track(Notation.TAILO).steps == {"puffs": 1}
    mine.merge(Progress.from_json(theirs))
    assert mine.to_json() == once
