import pytest

from lexicon.dictionary import Dictionary
from lexicon.lessons.drills import Drill, Notation, Question, stock_for
from lexicon.lessons.drills.course import SKILLS
from lexicon.lessons.drills.stock import Item
from lexicon.phonology import Accent, parse_reading


@pytest.fixture(scope="session")
def stock(built_home):
    return stock_for(Dictionary.open(built_home).attested_syllables())


@pytest.fixture
def ask():
    """A question on a word that is given in Tâi-lô."""

    def question(tailo, system="forpa", skill="initial:b", drill="type", accent="south", han=""):
        item = Item(parse_reading(tailo).syllables, han)
        return Question(Drill(drill), SKILLS[skill], item, Notation(system), Accent(accent))

    return question
