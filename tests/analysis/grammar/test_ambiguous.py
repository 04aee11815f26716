import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("上次", "tíng-pái"),
        ("以上", "í-siōng"),
        ("上山", "tsiūnn-suann"),
        ("在桌子上", "tī toh-á tíng"),
        ("下降", "hā-kàng"),
        ("下次", "āu-pái"),
        ("下雪", "lo̍h-seh"),
        ("下面", "ē-bīn"),
        ("正當的理由", "tsìng-tong ê lí-iû"),
        ("正當他要出門", "tng i beh tshut-mn̂g"),
    ],
)
def test_a_word_is_read_by_its_meaning(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
