"""Say it yourself: the pitch of a learner's recording, judged against the model's tones."""

from .judging import Attempt, Judgement, judge, retune
from .ranges import VoiceRange, measure_range, range_phrase

__all__ = ["Attempt", "Judgement", "VoiceRange", "judge", "measure_range", "range_phrase", "retune"]
