import pytest

from lexicon.errors import InputError
from lexicon.transcripts import Utterance
from lexicon.transcripts.transcript import word_reading


@pytest.mark.parametrize("text", ["au7jit0", "e0", "ai0ioo0", "a0ma2", "Tâi-uân lâng", "(hó!)"])
def test_a_reading_is_the_same_once_stored(text):
    reading = word_reading(text)
    assert word_reading(reading.spell()) == reading


@pytest.mark.parametrize(("start", "end"), [(2, 1), (-1, None), (None, float("inf"))])
def test_impossible_times_are_refused(start, end):
    with pytest.raises(InputError):
        Utterance(start=start, end=end)
