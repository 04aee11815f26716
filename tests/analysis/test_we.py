import marisa_trie
import pytest

from lexicon.analysis.we import RECORD, VERSION_KEY, Context, includes_listener, load_model
from lexicon.errors import InputError


def chance(text):
    return includes_listener(text, text.index("我們"))


@pytest.mark.parametrize(
    "text",
    ["我們一起吃", "我們去游泳吧！", "台灣是大家的國家，我們應該珍惜自己的文化。"],
)
def test_urging_includes_the_listener(text):
    assert chance(text) > 0.5


@pytest.mark.parametrize(
    "text",
    ["我們先走", "請你等我們", "那天晚上爸爸開車帶我們去夜市，我和妹妹吃了很多。"],
)
def test_recounting_or_taking_leave_does_not(text):
    assert chance(text) < 0.5


def test_it_is_less_sure_with_less_to_go_on():
    assert abs(chance("我們是學生") - 0.5) < abs(chance("我們先走，你們慢用。") - 0.5)


def test_spaces_and_line_breaks_do_not_count():
    assert chance("昨天 下雨 ，\n我們 沒 出門") == chance("昨天下雨，我們沒出門")


def test_only_the_text_nearby_is_read():
    context = Context.around("前" * 10_000 + "我們" + "後" * 10_000, 10_000)
    assert len(context.text) < 200
    assert context.text[context.at - 1 : context.at + 3] == "前我們後"


def test_unprintable_text_is_harmless():
    assert 0 < chance("\0\ud800我們\0") < 1


def test_a_newer_format_is_refused(tmp_path):
    path = tmp_path / "newer.marisa"
    marisa_trie.RecordTrie(RECORD, [(VERSION_KEY, (0, 2))]).save(str(path))
    with pytest.raises(InputError, match="format 2"):
        load_model(path)
