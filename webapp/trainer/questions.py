"""Questions on their way to the page and back, and what the page is told about an answer."""

from collections.abc import Sequence
from typing import Any

from lexicon.errors import InputError
from lexicon.lessons.drills import Drill, Notation, Question, Verdict
from lexicon.lessons.drills.marking import Part
from lexicon.lessons.drills.questions import Choice
from lexicon.lessons.drills.skills import Kind
from lexicon.lessons.drills.stock import Item, Stock
from lexicon.lessons.wording import ACCENT_NAMES
from lexicon.phonology import Accent, Syllable, System, parse
from webapp import limits
from webapp.parameters import Parameters
from webapp.preferences import t

from .learner import skill_named
from .sounds import SLOW_RATE, exact_audio, item_json, tone_json, tone_keys

LONGEST_WORD = 4


def question_json(question: Question, stock: Stock) -> dict[str, Any]:
    """`ticket` is all that the server needs to mark it, since the server remembers nothing."""
    is_read = question.drill in (Drill.CONVERT, Drill.SANDHI)
    return {
        "ticket": {
            "drill": question.drill,
            "skill": str(question.skill),
            "written": Notation.FORPA.spell_word(question.item.written),
            "han": question.item.han,
            "system": question.notation,
            "accent": question.accent,
        },
        "prompt": _prompt(question),
        "shown": _shown(question),
        "is_heard": not is_read,
        "audio": exact_audio(question.answer),
        "slow_audio": exact_audio(question.answer, rate=SLOW_RATE),
        "choices": [_choice_json(question, choice) for choice in question.choices],
        "tone_keys": [] if question.choices else tone_keys(question.notation),
        "word": item_json(question.item, question.notation),
        "made_up": not question.item.han and question.item.written[0] not in stock.attested,
    }


def question_in(parameters: Parameters) -> Question:
    """The question that a request's ticket stands for, without its choices."""
    values = parameters.values.get("ticket")
    if not isinstance(values, dict):
        raise InputError("`ticket` must be the one that came with the question", "缺少題目資料")
    ticket = Parameters(values)
    han = ticket.text("han", LONGEST_WORD, required=False)
    return Question(
        drill=ticket.choice("drill", Drill),
        skill=skill_named(ticket.text("skill", limits.QUERY_CHARACTERS)),
        item=Item(syllables_in(ticket, "written"), han),
        notation=ticket.choice("system", Notation),
        accent=ticket.choice("accent", Accent),
    )


def syllables_in(parameters: Parameters, name: str) -> tuple[Syllable, ...]:
    """Tickets and choices are in ForPA, the one system that can write every spoken tone."""
    texts = parameters.text(name, limits.QUERY_CHARACTERS).split("-", LONGEST_WORD - 1)
    return tuple(parse(text, System.FORPA) for text in texts)


def verdict_json(
    question: Question, given: Sequence[Syllable] | None, verdict: Verdict
) -> dict[str, Any]:
    def take(syllables: Sequence[Syllable]) -> dict[str, Any]:
        parts = [
            _parts(syllable, place, verdict, question.notation)
            for place, syllable in enumerate(syllables)
        ]
        return {
            "text": question.notation.spell_word(syllables),
            "value": Notation.FORPA.spell_word(syllables),
            "parts": parts,
            "audio": exact_audio(syllables),
        }

    return {
        "right": verdict.right,
        "wrong_parts": [slip.part for slip in verdict.slips],
        "notes": [t(*note) for note in verdict.notes],
        "answer": take(question.answer),
        "given": take(given) if given else None,
    }


def _parts(
    syllable: Syllable, place: int, verdict: Verdict, notation: Notation
) -> list[dict[str, Any]]:
    wrong = {slip.part for slip in verdict.slips if slip.place == place}
    initial = notation.initial(syllable.initial) if syllable.initial else ""
    return [
        {"text": initial, "wrong": Part.INITIAL in wrong},
        {"text": notation.final(syllable.final), "wrong": bool(wrong & {Part.FINAL, Part.ENDING})},
        {"text": str(notation.number(syllable.tone)), "wrong": Part.TONE in wrong},
    ]


def _prompt(question: Question) -> str:
    name, accent = question.notation.name_text, ACCENT_NAMES[question.accent]
    if question.drill is Drill.TYPE and len(question.answer) > 1:
        return t("拼出這個詞，聲調照聽到的寫", "Type the word, with the tones that you hear")
    return {
        Drill.CHOOSE: t("你聽到哪一個？", "Which one did you hear?"),
        Drill.PAIRS: t("你聽到哪一個？", "Which one did you hear?"),
        Drill.TYPE: t(f"把它拼出來（{name.chinese}）", f"Type it in {name.english}"),
        Drill.TONE: t("這是第幾調？", "Which tone was it?"),
        Drill.CONVERT: t(f"改寫成「{name.chinese}」", f"Write this in {name.english}"),
        Drill.SANDHI: t(
            f"第一個字要唸成什麼？（{accent.chinese}）",
            f"How is the first syllable said? ({accent.english} accent)",
        ),
    }[question.drill]


def _shown(question: Question) -> dict[str, str] | None:
    """What the learner sees before answering."""
    written = question.item.written
    if question.drill is Drill.TONE:
        return {"text": question.notation.toneless(written[0]), "caption": ""}
    if question.drill is Drill.SANDHI:
        tone = question.notation.describe(written[0].tone)
        caption = t(f"本調是{tone.chinese}", f"It is written in {tone.english}")
        return {"text": question.notation.spell_word(written), "caption": caption}
    if question.drill is Drill.CONVERT:
        source = question.source or question.notation.partner
        return {"text": source.spell_word(written), "caption": t(*source.name_text)}
    return None


def _choice_json(question: Question, choice: Choice) -> dict[str, Any]:
    notation, first = question.notation, choice.said[0]
    is_about_tone = question.skill.kind in (Kind.TONE, Kind.SANDHI)
    return {
        "value": Notation.FORPA.spell_word(choice.said),
        "text": notation.spell_word(choice.word.written) if choice.word else notation.spell(first),
        "han": choice.word.han if choice.word else "",
        "tone": tone_json(first.tone, notation) if is_about_tone else None,
        "audio": exact_audio(choice.said),
    }
