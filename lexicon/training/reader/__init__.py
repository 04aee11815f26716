"""Train and score the reader: its word tables, and what it knows of characters."""

from lexicon.training.reader.assembling import train
from lexicon.training.reader.scoring import evaluate

__all__ = ["evaluate", "train"]
