import pytest

from lexicon.analysis.characters import standard_forms, to_traditional
from tests.analysis.helpers import han, written


@pytest.mark.parametrize(
    ("simplified", "traditional"),
    [
        ("我的头发很长。", "我的頭髮很長。"),
        ("他发现了一只猫。", "他發現了一隻貓。"),
        ("皇后在后面说话。", "皇后在後面說話。"),
        ("这个面包很干净。", "這個麵包很乾淨。"),
        ("我们走了两公里。", "我們走了兩公里。"),
        ("一个人", "一個人"),
    ],
)
def test_simplified_mandarin_is_read_as_traditional(simplified, traditional):
    assert written(simplified) == written(traditional)
    assert han(simplified) == han(traditional)


@pytest.mark.parametrize("text", ["一个", "干焦", "皇后", "公里", "台灣"])
def test_traditional_text_is_left_alone(text):
    assert to_traditional(text) == text


def test_look_alike_code_points_are_read():
    assert to_traditional("\u2f08\uf902\ue701") == "人車𪜶"


def test_a_circle_is_zero_only_in_a_number():
    assert standard_forms("王○明，二○○九") == "王○明，二〇〇九"
