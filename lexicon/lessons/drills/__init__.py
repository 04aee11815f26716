"""The phonetic alphabet trainer: its course, questions, marking and schedule."""

from .answers import TryAgain, read_answer
from .course import STEPS, Drill, Step
from .marking import Verdict, mark
from .notation import Notation
from .overview import Overview
from .progress import Progress
from .questions import Question
from .rounds import Learner
from .scheduling import record_answer
from .stock import Origin, stock_for

__all__ = [
    "STEPS",
    "Drill",
    "Learner",
    "Notation",
    "Origin",
    "Overview",
    "Progress",
    "Question",
    "Step",
    "TryAgain",
    "Verdict",
    "mark",
    "read_answer",
    "record_answer",
    "stock_for",
]
