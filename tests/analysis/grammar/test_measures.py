import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("兩條魚", "nn̄g bué hî"),
        ("一條路", "tsi̍t tiâu lōo"),
        ("一條很大的魚", "tsi̍t bué tsin tuā ê hî"),
        ("一件衣服", "tsi̍t niá sann"),
        ("一件事", "tsi̍t kiānn tāi-tsì"),
        ("一輛車", "tsi̍t tâi tshia"),
        ("這朵花", "tsit luí hue"),
        ("那頭牛", "hit tsiah gû"),
        ("三張紙", "sann tiunn tsuá"),
        ("這是水", "tse sī tsuí"),
    ],
)
def test_a_measure_word_suits_its_noun(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
