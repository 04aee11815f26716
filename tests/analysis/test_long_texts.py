from itertools import pairwise

import pytest

from lexicon.analysis import long_texts, read, read_stream, split_sentences


def sentence_texts(text):
    words = read(text, "taiwanese").words
    return ["".join(word.source for word in words[a:b]) for a, b, _ in split_sentences(words)]


def test_quotation_marks_stay_with_their_sentence():
    assert sentence_texts("「你好。」「食飽未？」\n好") == ["「你好。」", "「食飽未？」\n", "好"]


@pytest.mark.parametrize("text", ["伊今仔日心情真好" * 40, "伊今仔日心情真好，" * 40, "7" * 500])
def test_a_long_sentence_is_cut_short_enough_to_speak(text):
    passage = read(text, "taiwanese")
    sentences = split_sentences(passage.words)
    assert max(len(each.spoken) for each in sentences) <= long_texts.SENTENCE_SYLLABLES
    assert [item for each in sentences for item in each.spoken] == passage.spoken
    assert all(left.end == right.first for left, right in pairwise(sentences))


def test_punctuation_alone_has_no_sentences():
    assert sentence_texts("。。") == []


def test_a_stream_is_cut_between_sentences_and_keeps_its_offsets(monkeypatch):
    monkeypatch.setattr(long_texts, "PASSAGE_CHARACTERS", 50)
    text = "他今天心情很好。" * 30
    passages = list(read_stream(text[at : at + 7] for at in range(0, len(text), 7)))
    assert len(passages) == 5
    assert {passage.words[-1].source for passage in passages} == {"。"}
    words = [word for passage in passages for word in passage.words]
    assert "".join(word.source for word in words) == text
    assert all(text[word.start : word.end] == word.source for word in words)
