"""Marking an answer part by part, and saying what was wrong."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from lexicon.errors import InputError
from lexicon.lessons.wording import ACCENT_NAMES, Text
from lexicon.phonology import Accent, Rule, Syllable

from .course import SOUNDS, Drill
from .notation import Notation
from .questions import Question
from .skills import Kind, Skill, sounds_in
from .sounds import vowel_of


class Part(StrEnum):
    INITIAL = "initial"
    FINAL = "final"
    ENDING = "ending"
    TONE = "tone"


PART_NAMES = {Part.INITIAL: "聲母", Part.FINAL: "韻母", Part.ENDING: "韻尾", Part.TONE: "聲調"}
PARTS_OF = {
    Kind.INITIAL: (Part.INITIAL,),
    Kind.FINAL: (Part.FINAL, Part.ENDING),
    Kind.ENDING: (Part.FINAL, Part.ENDING),
    Kind.TONE: (Part.TONE,),
}
# An answer with more wrong parts is a guess, and says little about any one of them.
TELLING_SLIPS = 2


@dataclass(frozen=True)
class Slip:
    """One wrong part of one syllable. `place` counts syllables from 0."""

    part: Part
    place: int
    right: Syllable
    given: Syllable

    @property
    def sounds(self) -> tuple[Skill, Skill]:
        index = {Part.INITIAL: 0, Part.TONE: 2}.get(self.part, 1)
        return sounds_in(self.right)[index], sounds_in(self.given)[index]


@dataclass(frozen=True)
class Verdict:
    """`skill_shown` is true if the part that the question was about was right."""

    skill: Skill
    right: bool
    skill_shown: bool
    slips: tuple[Slip, ...]
    notes: tuple[Text, ...]
    confusions: tuple[tuple[Skill, Skill], ...]


def mark(question: Question, given: Sequence[Syllable] | None) -> Verdict:
    """
    `given` is what the learner's answer sounds like, or None for "I don't know".

    >>> from lexicon.phonology import parse
    >>> from .stock import Item
    >>> skill, item = Skill(Kind.INITIAL, "b"), Item((parse("bī"),))
    >>> question = Question(Drill.TYPE, skill, item, Notation.FORPA, Accent.SOUTH)
    >>> mark(question, [parse("mī")]).notes[0].english
    'The initial was bh, not m.'
    """
    answer = question.answer
    if given is not None and len(given) != len(answer):
        raise InputError(
            f"the answer must have {len(answer)} syllables", f"答案必須有 {len(answer)} 個音節"
        )
    slips = tuple(_slips(answer, given)) if given else ()
    right = given is not None and not slips
    tested = PARTS_OF.get(question.skill.kind, tuple(Part))
    shown = given is not None and not any(slip.part in tested for slip in slips)
    notes = [_explain(slip, question) for slip in slips]
    if not right:
        notes += _advice(question, given, slips)
    if question.drill is Drill.SANDHI:
        notes += _sandhi_notes(question)
    is_heard = question.drill not in (Drill.CONVERT, Drill.SANDHI)
    confusions = tuple(_confusions(slips)) if is_heard and len(slips) <= TELLING_SLIPS else ()
    return Verdict(question.skill, right, shown, slips, tuple(notes), confusions)


def _slips(answer: Sequence[Syllable], given: Sequence[Syllable]) -> Iterator[Slip]:
    for place, (right, mine) in enumerate(zip(answer, given, strict=True)):
        if right.initial != mine.initial:
            yield Slip(Part.INITIAL, place, right, mine)
        if right.final != mine.final:
            only_ending = right.coda and mine.coda and vowel_of(right) == vowel_of(mine)
            part = Part.ENDING if only_ending and right.coda != mine.coda else Part.FINAL
            yield Slip(part, place, right, mine)
        if right.tone is not mine.tone:
            yield Slip(Part.TONE, place, right, mine)


def _confusions(slips: Sequence[Slip]) -> Iterator[tuple[Skill, Skill]]:
    for slip in slips:
        said, heard = slip.sounds
        # A missed stop takes its tone with it, which is no fault in hearing pitch.
        if slip.part is Part.TONE and slip.right.is_stop != slip.given.is_stop:
            continue
        if said != heard and said.kind is heard.kind and {str(said), str(heard)} <= SOUNDS.keys():
            yield said, heard


def _explain(slip: Slip, question: Question) -> Text:
    right, given = (_shown(slip.part, s, question.notation) for s in (slip.right, slip.given))
    chinese = f"{PART_NAMES[slip.part]}是{right.chinese}，不是{given.chinese}。"
    english = f"the {slip.part} was {right.english}, not {given.english}."
    if len(question.item.written) > 1 and question.drill is not Drill.SANDHI:
        number = slip.place + 1
        return Text(f"第 {number} 個字的{chinese}", f"In syllable {number}, {english}")
    return Text(chinese, english[0].upper() + english[1:])


def _shown(part: Part, syllable: Syllable, notation: Notation) -> Text:
    if part is Part.TONE:
        tone = notation.describe(syllable.tone)
        return Text(tone.chinese, tone.english.removeprefix("tone "))
    if part is Part.INITIAL and not syllable.initial:
        return Text("零聲母", "none")
    letters = {
        Part.INITIAL: notation.initial(syllable.initial),
        Part.FINAL: notation.final(syllable.final),
        Part.ENDING: f"-{syllable.coda}",
    }[part]
    return Text(f" {letters}", letters)


def _advice(
    question: Question, given: Sequence[Syllable] | None, slips: Sequence[Slip]
) -> list[Text]:
    if question.drill is Drill.TYPE and slips and tuple(given or ()) == question.item.written:
        return [
            Text(
                "你寫的是本調；這一題要寫變調後、實際聽到的聲調。",
                "Those are the written tones. This asks for the changed tones that you hear.",
            )
        ]
    if question.drill in (Drill.CONVERT, Drill.SANDHI) or len(slips) > TELLING_SLIPS:
        return []
    sounds = [slip.sounds[0] for slip in slips] or [question.skill]
    return [tip for sound in sounds[:1] if (tip := _tip(sound, question.notation))]


def _tip(sound: Skill, notation: Notation) -> Text | None:
    if sound.tip is None:
        return None
    label = sound.label(notation)
    return Text(f"{label.chinese}：{sound.tip.chinese}", f"{label.english}: {sound.tip.english}")


def _sandhi_notes(question: Question) -> list[Text]:
    """The rule, and what the other accents do where they differ."""
    first, notation = question.item.spoken(question.accent)[0], question.notation
    before, after = notation.describe(first.written.tone), notation.describe(first.syllable.tone)
    where = {
        Rule.BEFORE_A: Text("在「仔」前面", "Before 仔"),
        Rule.TRIPLE: Text("在三疊字的開頭", "At the start of a triple"),
    }.get(first.rule, Text("後面還有字時", "Before another syllable"))
    drops = Text("，-h 脫落", ", and the -h drops") if first.written.coda == "h" else Text("", "")
    notes = [
        Text(
            f"{where.chinese}，{before.chinese}唸成{after.chinese}{drops.chinese}。",
            f"{where.english}, {before.english} is said as {after.english}{drops.english}.",
        )
    ]
    for accent in Accent:
        other, name = question.item.said(accent)[0], ACCENT_NAMES[accent]
        if other != first.syllable:
            tone = notation.describe(other.tone)
            english = f"The {name.english} accent says {tone.english}."
            notes.append(Text(f"{name.chinese}唸{tone.chinese}。", english))
    return notes
