import pytest

from lexicon.analysis import tables
from lexicon.analysis.tables import UNLISTED, Candidate, Listing, WordTable
from lexicon.errors import InputError
from lexicon.phonology import parse_reading

LISTING = Listing("n2", (Candidate("後日", "au7--jit8"),), {"a的": [0.5]}, -1.0)


def test_a_table_survives_saving(tmp_path):
    WordTable.build({"後天": 9.0}, {"後天": LISTING}).save(tmp_path / "table.npz")
    table = WordTable.load(tmp_path / "table.npz")
    assert (table.listing("後天"), table.cost("後天")) == (LISTING, 9.0)
    assert table.listing("前天") is UNLISTED


def test_a_newer_format_is_refused(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(tables, "FORMAT_VERSION", tables.FORMAT_VERSION + 1)
        WordTable.build({"好": 1.0}).save(tmp_path / "table.npz")
    with pytest.raises(InputError, match="format"):
        WordTable.load(tmp_path / "table.npz")


@pytest.mark.parametrize("tailo", ["au7--jit8", "--ah4", "Lim5 Bun5-hian5"])
def test_the_quick_parser_agrees_with_the_full_one(tailo):
    assert Candidate("", tailo).reading == parse_reading(tailo)
