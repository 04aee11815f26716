import errno
import shutil
from dataclasses import replace

import pytest

from lexicon.dictionary import Dictionary, Tier, layers
from lexicon.dictionary.building import build
from lexicon.dictionary.index.stack import Stack
from lexicon.dictionary.index.store import DamagedIndexError
from tests.dictionary.sample import SOURCES, WORD_LIST, source, word

ANOTHER_LIST = source("another", Tier.WORD_LIST, word("飛船", "pue-tsûn"))


@pytest.fixture
def copy(sample_home, tmp_path):
    return shutil.copytree(sample_home, tmp_path / "copy")


def folders(home):
    return {path.name for path in layers.index_folder(home).iterdir()}


def test_a_small_list_leaves_the_base_as_it_is():
    base, lists = layers.recipes(SOURCES)
    new_base, new_lists = layers.recipes([*SOURCES, ANOTHER_LIST])
    assert new_base.name == base.name
    assert new_lists.name != lists.name


def test_a_long_list_joins_the_base():
    (base,) = layers.recipes([replace(WORD_LIST, count=layers.LONGEST_LIGHT_LIST + 1)])
    assert [source.name for source in base.sources] == [WORD_LIST.name]


def test_a_full_disk_leaves_the_old_layers_and_no_litter(copy, monkeypatch):
    def fail(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = folders(copy)
    monkeypatch.setattr(build, "seal", fail)
    with pytest.raises(OSError, match="No space"):
        layers.build_missing(copy, [*SOURCES, ANOTHER_LIST], None)
    assert folders(copy) == before
    assert len(layers.open_layers(copy, SOURCES)) == 2


@pytest.mark.parametrize("pattern", ["*.json", "*.npz", "*.sqlite", "whoosh/*.trm"])
def test_a_file_that_is_cut_short_is_noticed(copy, pattern):
    path = next(layers.index_folder(copy).glob(f"*/{pattern}"))
    path.write_bytes(path.read_bytes()[:-10])
    with pytest.raises(DamagedIndexError):
        layers.open_layers(copy, SOURCES)


def test_pruning_spares_the_index_of_a_newer_release(copy):
    needed = folders(copy)
    for name in ("v1-old", "v99-new"):
        (layers.index_folder(copy) / name).mkdir()
    layers.remove_unused(copy, SOURCES)
    assert folders(copy) == needed | {"v99-new"}


def test_a_list_with_no_text_to_index_is_searched_like_any_other(copy):
    sources = [*SOURCES[:-1], ANOTHER_LIST]
    layers.build_missing(copy, sources, None)
    dictionary = Dictionary(Stack(layers.open_layers(copy, sources), sources))
    for query in ("飛船", "puetsun", "飛?", "~un", "飛船是啥物"):
        assert "飛船" in [hit.entry.han for hit in dictionary.search(query).hits]
