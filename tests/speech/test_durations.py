from itertools import pairwise

from lexicon.phonology import parse
from lexicon.speech.durations import natural_phones
from tests.speech.saying import SENTENCE, planned


def gaps(plan):
    return [after.first_frame - before.end_frame for before, after in pairwise(plan.syllables)]


def test_slow_speech_stretches_vowels_more_than_consonants():
    (s, a), (slow_s, slow_a) = (planned("sa1", rate).syllables[0].phones for rate in (1, 0.5))
    assert 1 < slow_s.frames / s.frames < 1.6 < 2 <= slow_a.frames / a.frames


def test_slow_speech_pauses_at_every_group_and_fast_speech_at_none():
    slow, usual, fast = (gaps(planned(SENTENCE, rate)) for rate in (0.5, 1, 1.5))
    assert [index for index, gap in enumerate(slow) if gap] == [1, 3, 6, 9]
    assert sum(map(bool, usual)) == 1
    assert not any(fast)


def test_punctuation_pauses_at_any_rate_and_a_full_stop_longest():
    comma, full_stop = gaps(planned("ho2, lai5. khi3", 2))
    assert 10 < comma < full_stop


def test_the_end_of_a_group_is_longer():
    text = "i1 kong2 lang5 {} lai5 tsia1 be2 mih8-kiann7"
    inside, at_end = (planned(text.format(word)).syllables[3] for word in ("san2", "san1 #"))
    assert inside.syllable == at_end.syllable
    assert at_end.frames > inside.frames


def test_a_stopped_vowel_is_short():
    assert natural_phones(parse("sat4"))[1].frames < 0.8 * natural_phones(parse("sa1"))[1].frames
