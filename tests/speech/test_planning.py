import math

import pytest

from lexicon.errors import InputError
from lexicon.speech import default_voice, plan
from tests.speech.saying import SENTENCE, planned


@pytest.mark.parametrize("rate", [0.49, 2.01, 0, -1, math.nan, math.inf])
def test_a_rate_out_of_range_is_refused(rate):
    with pytest.raises(InputError, match=r"0\.5 to 2"):
        planned("a1", rate)


def test_nothing_to_say_is_a_moment_of_silence():
    samples = default_voice().render(plan([]))
    assert len(samples) > 0
    assert not samples.any()


def test_a_word_alone_is_slower_than_in_a_sentence():
    alone = planned("kam1-a2").syllables
    in_sentence = planned(SENTENCE).syllables[-2:]
    assert all(a.frames > 1.3 * b.frames for a, b in zip(alone, in_sentence, strict=True))


def test_a_list_of_words_keeps_each_dictionary_form():
    listed = planned("tong1, tong2, tong3, tok4, tong5, tong7, tok8, tong1").syllables
    assert listed[4].frames == pytest.approx(planned("tong5").syllables[0].frames, rel=0.1)


@pytest.mark.parametrize("text", ["tai5-uan5", SENTENCE])
def test_length_follows_the_rate(text):
    slow, usual, fast = (planned(text, rate).duration for rate in (0.5, 1, 2))
    assert 1.7 < slow / usual < 2.5
    assert 0.42 < fast / usual < 0.62
