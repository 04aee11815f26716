"""A round: which skills are asked, in which drills, and whether on real or made-up syllables."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from lexicon.errors import InputError
from lexicon.phonology import Accent

from . import listening, reading
from .course import SKILLS, STEP_OF, STEPS, STEPS_BY_ID, Drill, Step, known_by
from .notation import Notation
from .progress import Track
from .questions import Question, Setting
from .scheduling import confusions_of, due_skills
from .skills import SOUND_KINDS, Kind, Skill
from .stock import Origin, Stock

ROUND_LENGTH = 10
# A review keeps this many places for the learner's own confusions, however much else is due.
CONFUSION_PLACES = 3
MADE_UP_SHARE = 0.25
FRESH_TRIES = 4

MAKERS = {
    Drill.CHOOSE: listening.hear_and_choose,
    Drill.TYPE: listening.hear_and_type,
    Drill.TONE: listening.name_the_tone,
    Drill.PAIRS: listening.minimal_pair,
    Drill.CONVERT: reading.convert,
    Drill.SANDHI: reading.predict_sandhi,
}
KINDS_OF = {
    Drill.CHOOSE: (*SOUND_KINDS, Kind.WORD),
    Drill.TYPE: (*SOUND_KINDS, Kind.WORD),
    Drill.TONE: (Kind.TONE,),
    Drill.PAIRS: SOUND_KINDS,
    Drill.CONVERT: (Kind.SPELLING,),
    Drill.SANDHI: (Kind.SANDHI,),
}
# The contrasts that Mandarin speakers lack. They get the most of the minimal pairs.
HARDEST = (SKILLS["initial:b"], SKILLS["initial:g"], *STEPS_BY_ID["stops"].skills)
HARDEST_WEIGHT = 25
# What one slip adds to a sound's weight, where a sound that is known well weighs 1.
SLIP_WEIGHT = 10


class Ask(NamedTuple):
    skill: Skill
    drill: Drill
    against: Skill | None = None  # the other sound of a minimal pair


@dataclass(frozen=True)
class Learner:
    """Makes rounds for one learner. With no `origin`, real and made-up syllables are mixed."""

    stock: Stock
    track: Track
    notation: Notation = Notation.FORPA
    accent: Accent = Accent.SOUTH
    origin: Origin | None = None
    seed: int | None = None

    def step_round(self, step: Step) -> list[Question]:
        """Every skill of the step, those not yet met first, with nothing from later steps."""
        setting = self._setting(step)
        order = sorted(setting.shuffled(step.skills), key=lambda s: str(s) in self.track.cards)
        skills = setting.shuffled(list(islice(cycle(order), ROUND_LENGTH)))
        drills = [step.drills[n * len(step.drills) // ROUND_LENGTH] for n in range(ROUND_LENGTH)]
        return self._questions(list(map(Ask, skills, drills)), setting)

    def review_round(self, today: date) -> list[Question]:
        """The learner's confusions as minimal pairs, what is due, and then what is weakest."""
        met = [SKILLS[name] for name in self.track.cards if name in SKILLS]
        if not met:
            return self.step_round(STEPS[0])
        setting = self._setting(max((STEP_OF[skill] for skill in met), key=STEPS.index))
        pairs = [pair for pair in setting.confusions if setting.known.issuperset(pair)]
        asks = [_contrast(*pair) for pair in pairs[:CONFUSION_PLACES]]
        skills = due_skills(self.track, today)[: ROUND_LENGTH - len(asks)]
        weights = [self._need(skill, setting) for skill in met]
        skills += setting.random.choices(met, weights, k=ROUND_LENGTH - len(asks) - len(skills))
        asks += [Ask(skill, setting.random.choice(STEP_OF[skill].drills)) for skill in skills]
        return self._questions(setting.shuffled(asks), setting)

    def practice_round(self, drill: Drill, focus: Sequence[Skill] = ()) -> list[Question]:
        """One drill, on the skills in `focus` or on all that it can ask."""
        setting = self._setting(STEPS[-1])
        skills = [skill for skill in focus or STEP_OF if skill.kind in KINDS_OF[drill]]
        if self.origin is Origin.MADE_UP:
            skills = [skill for skill in skills if skill.kind is not Kind.WORD]
        if not skills:
            raise InputError(
                "that drill cannot ask about those sounds: choose another drill",
                "這種練習沒有這些音的題目，請換一種練習",
            )
        favoured = HARDEST if drill is Drill.PAIRS else ()
        weights = [
            self._need(skill, setting) + HARDEST_WEIGHT * (skill in favoured) for skill in skills
        ]
        drawn = setting.random.choices(skills, weights, k=ROUND_LENGTH)
        return self._questions([Ask(skill, drill) for skill in drawn], setting)

    def _setting(self, reached: Step) -> Setting:
        known, confusions = known_by(reached), confusions_of(self.track)
        return Setting(self.stock, Random(self.seed), self.notation, self.accent, known, confusions)

    def _need(self, skill: Skill, setting: Setting) -> float:
        """1 for a skill that is known well; more if it is shaky, and much more if confused."""
        card = self.track.cards.get(str(skill))
        confused = sum(weight for pair, weight in setting.confusions.items() if skill in pair)
        return 1 + 1 / (1 + (card.stability if card else 0)) + SLIP_WEIGHT * confused

    def _questions(self, asks: list[Ask], setting: Setting) -> list[Question]:
        questions: list[Question] = []
        for ask in asks:
            for _ in range(FRESH_TRIES):
                question = self._question(ask, setting)
                if all(question.item != earlier.item for earlier in questions):
                    break
            questions.append(question)
        return questions

    def _question(self, ask: Ask, setting: Setting) -> Question:
        if ask.skill.kind is Kind.WORD:
            return listening.hear_a_word(ask.skill, ask.drill, setting)
        mixed = Origin.MADE_UP if setting.random.random() < MADE_UP_SHARE else Origin.REAL
        origin = self.origin or mixed
        if ask.against:
            return listening.minimal_pair(ask.skill, origin, setting, ask.against)
        return MAKERS[ask.drill](ask.skill, origin, setting)


def _contrast(said: Skill, heard: Skill) -> Ask:
    """Having no initial is a sound that can be misheard, but it has no card of its own."""
    return Ask(said, Drill.PAIRS, heard) if said in STEP_OF else Ask(heard, Drill.PAIRS, said)
