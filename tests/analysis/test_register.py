from lexicon.analysis.pieces import cut
from lexicon.analysis.register import everyday_share
from lexicon.analysis.tables import mandarin_table


def share(text):
    return everyday_share(cut(text, mandarin_table()))


def test_news_and_talk_are_told_apart():
    assert share("警方表示，嫌犯昨天被檢察官起訴。") == 0
    assert share("你要不要跟我去玩？") == 1


def test_a_lone_word_leans_to_everyday_speech():
    assert share("火車") > 0.5
