"""An open dictionary through changes and faults. Only the quick layer of lists is rebuilt."""

import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from lexicon.dictionary import Dictionary, layers
from lexicon.dictionary.rebuild import BuildError
from lexicon.dictionary.sources.copies import Copy
from lexicon.dictionary.sources.installing import install, uninstall
from lexicon.dictionary.sources.registry import installed_sources
from lexicon.dictionary.sources.wordlist import stored
from lexicon.phonology import parse_reading

KILLED_IMPORT = """
import os, sys
from pathlib import Path
from tests.dictionary.test_current import add_list

def die(stage, done, total):
    if stage.startswith("Saving"):
        os._exit(9)

add_list(Path(sys.argv[1]), die)
"""


def add_list(home, progress=None):
    reading = parse_reading("tsû-phû-tshia")
    row = stored.to_row(stored.ListedWord(1, "磁浮車", [reading], False, "", "", "懸空行駛"))
    install(home, [Copy("lesson", {stored.TABLE: [row]})], print, progress)


def list_layer(home):
    recipe = layers.recipes(layers.with_built_in(installed_sources(home)))[-1]
    return layers.index_folder(home) / recipe.name


def has_listed_word(dictionary):
    return bool(dictionary.find("磁浮車"))


def test_an_open_dictionary_follows_adding_and_removing(home):
    dictionary = Dictionary.open(home)
    assert not has_listed_word(dictionary)
    add_list(home)
    assert has_listed_word(dictionary)
    uninstall(home, "lesson")
    assert not has_listed_word(dictionary)


def test_a_killed_import_changes_nothing_and_blocks_nothing(home):
    assert subprocess.run([sys.executable, "-c", KILLED_IMPORT, home]).returncode == 9
    assert layers.is_built(home)
    assert not has_listed_word(Dictionary.open(home))
    add_list(home)
    assert len(list(layers.index_folder(home).iterdir())) == 2


def test_a_deleted_layer_is_built_once_for_two_that_open_together(home):
    add_list(home)
    shutil.rmtree(list_layer(home))
    assert not layers.is_built(home)

    def stages_of_opening(_):
        stages = set()
        assert has_listed_word(Dictionary.open(home, lambda stage, *_: stages.add(stage)))
        return stages

    with ThreadPoolExecutor(2) as pool:
        assert sorted("Indexing" in seen for seen in pool.map(stages_of_opening, "ab")) == [0, 1]


@pytest.mark.parametrize("pattern", ["*.sqlite", "whoosh/*.trm"])
def test_a_file_that_is_emptied_while_serving_is_built_again(home, pattern):
    add_list(home)
    dictionary = Dictionary.open(home)
    next(list_layer(home).glob(pattern)).write_bytes(b"")
    assert dictionary.search("懸空行駛").hits[0].entry.han == "磁浮車"


def test_a_home_that_cannot_be_written_says_what_to_do(tmp_path):
    (tmp_path / "index").write_text("a file where the folder should be", encoding="utf-8")
    with pytest.raises(BuildError, match="USIANN_HOME"):
        Dictionary.open(tmp_path)
