import pytest

from lexicon.analysis import read
from lexicon.analysis.detection import detect


@pytest.mark.parametrize(
    ("text", "source"),
    [
        ("你要去哪裡？", "mandarin"),
        ("我的爸爸是老師。", "mandarin"),
        ("他们在学校看书", "mandarin"),
        ("我用 iPhone 15 看 MP3 的說明", "mandarin"),
        ("你欲去佗位？", "taiwanese"),
        ("阮阿爸是老師。", "taiwanese"),
        ("Lí beh khì tó-uī?", "taiwanese"),
        ("Góa sī Tâi-oân-lâng", "taiwanese"),
        ("li2 ho2", "taiwanese"),
        ("li ho", "taiwanese"),
        ("我 ê 朋友", "taiwanese"),
        ("ghua4 si2 dai5-uan5-lang5", "forpa"),
        ("伊今a4日心情zin1-her4", "forpa"),
    ],
)
def test_the_language_is_told(text, source):
    assert detect(text) == source


def test_a_heading_does_not_decide_a_long_text():
    assert detect("這是我們的課文。\n" * 10 + "阮阿媽逐工透早攏去菜園沃水。" * 200) == "taiwanese"


def test_the_choice_can_be_overridden():
    assert [read("走", source).words[0].han for source in ("mandarin", "taiwanese")] == ["行", "走"]
