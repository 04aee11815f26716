from lexicon.training.search import meaning, right_word
from lexicon.training.search.topics import WordTopicModel


def test_topics_bring_together_words_that_share_company():
    sleep, food = ["睡覺", "疲倦", "休息", "棉被"], ["吃飯", "肚子", "筷子", "青菜"]
    model = WordTopicModel([sleep, food] * 5, topics=2)
    assert set(model.neighbours(["睡覺"], 3)) == set(sleep[1:])
    assert model.neighbours(["沒有"], 3) == []
    assert model.expanded_terms("吃飯")["筷子"] < model.expanded_terms("吃飯")["吃飯"]


def test_the_halves_share_no_query():
    assert meaning.descriptions("dev").keys().isdisjoint(meaning.descriptions("test"))


def test_only_words_said_with_other_characters_are_asked(tmp_path):
    table = tmp_path / "lexicon" / "moe" / "詞彙比較.csv"
    table.parent.mkdir(parents=True)
    table.write_text("華語詞目,漢字\n跑(動作),走\n火車,火車\n火車,鐵龍\n", encoding="utf-8")
    asked = right_word.questions(tmp_path, "dev") | right_word.questions(tmp_path, "test")
    assert asked == {"跑": {"走"}}
