import marisa_trie
import pytest

from lexicon.analysis.mandarin.tables import Tables, shipped_tables
from lexicon.errors import InputError


def test_both_scripts_fold_alike():
    tables = shipped_tables()
    assert tables.fold("頭髮和發現 ok") == tables.fold("头发和发现 ok") == "头发和发现 ok"


def test_a_traditional_form_narrows_the_readings():
    assert shipped_tables().character("髮").readings == ["fa4"]
    assert set(shipped_tables().character("发").readings) == {"fa1", "fa4"}


def test_a_newer_format_is_refused(tmp_path):
    path = tmp_path / "newer.marisa"
    marisa_trie.BytesTrie([("v", b"2")]).save(str(path))
    with pytest.raises(InputError, match="format 2"):
        Tables.load(path)
