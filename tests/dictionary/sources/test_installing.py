import errno
import gzip
import json
from contextlib import nullcontext

import pytest

from lexicon.dictionary.record import Tier
from lexicon.dictionary.sources import installing
from lexicon.dictionary.sources.installing import install, uninstall
from lexicon.dictionary.sources.registry import installed_sources, registry_path
from lexicon.errors import InputError
from tests.dictionary.sources.samples import ITAIGI, MOE, gather

WEEK = {"week.csv": "火車,hué-tshia\n"}


@pytest.fixture(autouse=True)
def without_an_index(monkeypatch):
    monkeypatch.setattr(installing, "switching", lambda *arguments: nullcontext())


def add(home, files):
    return install(home, gather(files)[0].values(), report=lambda problem: None)


def words(home):
    return {s.name: [record.han for record in s.records()] for s in installed_sources(home)}


def stored_copies(home):
    return list(registry_path(home).parent.glob("*.gz"))


def test_sources_are_listed_with_counts_and_licences(tmp_path):
    add(tmp_path, WEEK | {"download.csv": ITAIGI})
    assert [(s.name, s.tier, s.count, s.licence) for s in installed_sources(tmp_path)] == [
        ("week", Tier.WORD_LIST, 1, ""),
        ("itaigi", Tier.CROWD, 1, "CC0"),
    ]
    assert words(tmp_path) == {"week": ["火車"], "itaigi": ["火箭狗"]}


def test_adding_again_replaces_and_removing_undoes(tmp_path):
    [first] = add(tmp_path, WEEK)
    [second] = add(tmp_path, {"week.csv": "茶,tê\n"})
    assert first.fingerprint != second.fingerprint
    assert words(tmp_path) == {"week": ["茶"]}
    uninstall(tmp_path, "week")
    assert (words(tmp_path), stored_copies(tmp_path)) == ({}, [])
    with pytest.raises(InputError, match="No source called week"):
        uninstall(tmp_path, "week")


def test_tables_added_one_at_a_time_join_up(tmp_path):
    for name in ("例句.csv", "詞目.csv", "義項.csv"):
        add(tmp_path, {name: MOE[name]})
    [moe] = installed_sources(tmp_path)
    assert len(next(iter(moe.records())).senses[0].examples) == 2


@pytest.mark.parametrize("step", ["copies", "registry"])
def test_a_full_disk_leaves_the_old_sources_whole(tmp_path, monkeypatch, step):
    def fail(path, data):
        raise OSError(errno.ENOSPC, "No space left on device")

    add(tmp_path, WEEK)
    monkeypatch.setattr(f"lexicon.dictionary.sources.{step}.write_atomically", fail)
    with pytest.raises(OSError, match="No space"):
        add(tmp_path, {"week.csv": "茶,tê\n"})
    assert words(tmp_path) == {"week": ["火車"]}


@pytest.mark.parametrize("damage", [None, b"", b'{"version": 1, "sour', b"[]"])
def test_a_lost_registry_loses_no_word_list(tmp_path, damage):
    add(tmp_path, WEEK)
    if damage is None:
        registry_path(tmp_path).unlink()
    else:
        registry_path(tmp_path).write_bytes(damage)
    add(tmp_path, {"more.csv": "茶,tê\n"})
    assert words(tmp_path) == {"week": ["火車"], "more": ["茶"]}


def test_a_damaged_copy_says_what_to_do_and_adding_again_mends_it(tmp_path):
    add(tmp_path, {"download.csv": ITAIGI})
    [copy] = stored_copies(tmp_path)
    copy.write_bytes(copy.read_bytes()[:-20])
    with pytest.raises(InputError, match="Add its source again"):
        words(tmp_path)
    add(tmp_path, {"download.csv": ITAIGI})
    assert words(tmp_path) == {"itaigi": ["火箭狗"]}


def test_a_newer_registry_is_refused_and_left_alone(tmp_path):
    add(tmp_path, WEEK)
    newer = json.dumps({"version": 2}).encode()
    registry_path(tmp_path).write_bytes(newer)
    with pytest.raises(InputError, match="newer"):
        add(tmp_path, {"more.csv": "茶,tê\n"})
    assert (registry_path(tmp_path).read_bytes(), len(stored_copies(tmp_path))) == (newer, 1)


def test_a_newer_copy_is_refused(tmp_path):
    add(tmp_path, WEEK)
    stored_copies(tmp_path)[0].write_bytes(gzip.compress(b'{"version": 2}\n'))
    with pytest.raises(InputError, match="newer"):
        words(tmp_path)
