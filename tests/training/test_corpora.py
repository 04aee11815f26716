from collections import Counter

import pytest

from lexicon.errors import InputError
from lexicon.training import corpora


def test_the_parts_share_no_block_and_leave_no_line_out(tmp_path):
    (tmp_path / "corpora").mkdir()
    rows = ["mandarin\than\ttailo", *(f'"{number}\t火車\thue2-tshia1' for number in range(6000))]
    (tmp_path / "corpora" / "icorpus.tsv").write_text("\n".join(rows), encoding="utf-8")
    parts = [corpora.news(tmp_path, part) for part in ("train", "dev", "test")]
    blocks = [{line.unit for line in lines} for lines in parts]
    assert sum(map(len, parts)) == len(corpora.news(tmp_path)) == 6000
    assert sum(map(len, blocks)) == len(set.union(*blocks)) == 60


def test_the_split_is_about_ninety_four_and_six():
    shares = Counter(corpora.part_of("tgb", unit) for unit in range(10_000))
    assert [round(shares[part] / 100) for part in ("train", "dev", "test")] == [90, 4, 6]


def test_a_missing_corpus_is_named(tmp_path):
    with pytest.raises(InputError, match=r"tgb\.tsv"):
        corpora.essays(tmp_path)
