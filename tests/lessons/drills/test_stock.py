import pytest

from lexicon.lessons.drills.course import SKILLS
from lexicon.lessons.drills.skills import Kind, sandhi_in
from lexicon.phonology import Accent


@pytest.mark.parametrize("accent", Accent)
def test_the_words_for_a_sandhi_rule_show_it_in_every_accent(stock, accent):
    for skill in (skill for skill in SKILLS.values() if skill.kind is Kind.SANDHI):
        assert {sandhi_in(word.spoken(accent)[0]) for word in stock.by_sandhi[skill]} == {skill}
