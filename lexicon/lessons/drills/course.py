"""The course: its steps in order, and what each teaches and asks."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from lexicon.lessons.wording import Text

from . import sounds
from .skills import (
    SOUND_KINDS,
    SPELLING_FINALS,
    SPELLING_INITIALS,
    WORD_LENGTHS,
    Kind,
    Skill,
    tone_name,
)

PASS_MARK = 0.8


class Drill(StrEnum):
    CHOOSE = "choose"
    TYPE = "type"
    TONE = "tone"
    PAIRS = "pairs"
    CONVERT = "convert"
    SANDHI = "sandhi"


DRILL_TITLES = {
    Drill.CHOOSE: Text("聽音選字", "Hear and choose"),
    Drill.TYPE: Text("聽音拼寫", "Hear and type"),
    Drill.TONE: Text("聽辨聲調", "Name the tone"),
    Drill.PAIRS: Text("相近音二選一", "Minimal pairs"),
    Drill.CONVERT: Text("拼音轉換", "Convert the spelling"),
    Drill.SANDHI: Text("預測變調", "Predict the sandhi"),
}


@dataclass(frozen=True)
class Step:
    """A round of a step takes its drills in order, from the easiest."""

    id: str
    title: Text
    note: Text
    skills: tuple[Skill, ...]
    drills: tuple[Drill, ...]


def _skills(kind: Kind, names: Iterable[str]) -> tuple[Skill, ...]:
    return tuple(Skill(kind, name) for name in names)


LETTER_DRILLS = (Drill.PAIRS, Drill.CHOOSE, Drill.TYPE)
LONG_TONE_NAMES = tuple(map(tone_name, sounds.LONG_TONES))

STEPS = (
    Step(
        "vowels",
        Text("六個母音", "Six vowels"),
        Text(
            "先聽熟這六個母音，最後兩個最容易混淆。這一課的題目都是又高又平的第 1 調。",
            "Get to know these six. The last two are the ones that learners mix up. "
            "The questions all use the high, level tone 1.",
        ),
        _skills(Kind.FINAL, sounds.VOWELS),
        (Drill.CHOOSE,),
    ),
    Step(
        "long-tones",
        Text("五個長調", "Five long tones"),
        Text(
            "聲調不同，就是不同的字。先聽它是平、是降、還是升，再聽它有多高。",
            "Another tone is another word. Listen first for level, falling or rising, "
            "and then for how high it starts.",
        ),
        _skills(Kind.TONE, LONG_TONE_NAMES),
        (Drill.PAIRS, Drill.TONE),
    ),
    Step(
        "first-initials",
        Text("簡單的聲母", "Easy initials"),
        Text(
            "一個音節是聲母、韻母加聲調。從這一課起要自己拼寫：先打字母，再打聲調的數字。",
            "A syllable is an initial, a final and a tone. From here on you also type: "
            "the letters, then the number of the tone.",
        ),
        _skills(Kind.INITIAL, ("m", "n", "l", "s", "h")),
        (Drill.CHOOSE, Drill.TYPE),
    ),
    Step(
        "puffs",
        Text("送氣與不送氣", "With and without a puff"),
        Text(
            "把手放在嘴前跟著唸：每一對裡，只有一個會吹到手。",
            "Hold a hand before your mouth and say these: only one of each pair blows on it.",
        ),
        _skills(Kind.INITIAL, ("p", "ph", "t", "th", "k", "kh")),
        LETTER_DRILLS,
    ),
    Step(
        "voiced",
        Text("華語沒有的濁音", "Voiced stops"),
        Text(
            "前兩個音華語沒有，常被聽成鼻音或不送氣音。捏住鼻子唸：濁音不變，鼻音會悶住。",
            "Mandarin lacks the first two, and they are often heard as nasals or as plain stops. "
            "Pinch your nose: a voiced stop stays the same, and a nasal is muffled.",
        ),
        _skills(Kind.INITIAL, ("b", "g", "ng")),
        (Drill.PAIRS, Drill.PAIRS, Drill.CHOOSE, Drill.TYPE),
    ),
    Step(
        "hisses",
        Text("齒音", "Hissing initials"),
        Text(
            "這些音在 i 前面聽起來不太一樣，拼法卻不變。第三個音很多人唸成 l。",
            "These sound a little different before i, but keep their spelling. "
            "Many speakers say the third one as l.",
        ),
        _skills(Kind.INITIAL, ("ts", "tsh", "j")),
        LETTER_DRILLS,
    ),
    Step(
        "glides",
        Text("複合母音", "Gliding vowels"),
        Text(
            "兩三個母音連成一個音節，照聽到的順序拼。",
            "Two or three vowels run into one syllable. Spell them in the order that you hear.",
        ),
        _skills(Kind.FINAL, sounds.GLIDING_VOWELS),
        (Drill.CHOOSE, Drill.CHOOSE, Drill.TYPE),
    ),
    Step(
        "nasal-endings",
        Text("鼻音韻尾 -m -n -ng", "Endings -m, -n, -ng"),
        Text(
            "聽最後是哪裡合起來：雙唇、舌尖，還是舌根。華語沒有 -m。",
            "Listen for what closes at the end: the lips, the tongue's tip or its back.",
        ),
        _skills(Kind.FINAL, sounds.NASAL_ENDINGS),
        LETTER_DRILLS,
    ),
    Step(
        "nasal-vowels",
        Text("鼻化母音", "Nasal vowels"),
        Text(
            "母音從頭到尾帶鼻音，打字時在後面加 nn。聲母是 m、n、ng 時本來就帶鼻音，不必加。",
            "The vowel is nasal from start to end: type nn after it. "
            "After m, n and ng it is nasal anyway, and nn is left out.",
        ),
        _skills(Kind.FINAL, sounds.NASAL_VOWELS + sounds.SYLLABIC_NASALS),
        LETTER_DRILLS,
    ),
    Step(
        "short-tones",
        Text("兩個短調", "Two short tones"),
        Text(
            "以 -p、-t、-k、-h 結尾的音節很短，叫做入聲，本調只有這兩種。",
            "A syllable that ends in -p, -t, -k or -h is short, and has one of these two.",
        ),
        _skills(Kind.TONE, map(tone_name, sounds.SHORT_TONES)),
        (Drill.PAIRS, Drill.TONE),
    ),
    Step(
        "stops",
        Text("入聲韻尾 -p -t -k -h", "Endings -p, -t, -k, -h"),
        Text(
            "這些韻尾只收住、不放開，所以要聽母音最後往哪裡去。戴耳機比較清楚。",
            "These close and never open, so listen to where the vowel is heading. Headphones help.",
        ),
        _skills(Kind.ENDING, "ptkh"),
        (Drill.PAIRS, Drill.PAIRS, Drill.CHOOSE, Drill.TYPE),
    ),
    Step(
        "spelling",
        Text("換一套拼音", "The other alphabet"),
        Text(
            "同樣的字母和數字，在兩套拼音裡可能是不同的音。不一樣的地方都在這裡。",
            "The same letter or digit can be another sound in the other system. "
            "Here is where ForPA differs.",
        ),
        _skills(Kind.SPELLING, [*SPELLING_INITIALS, *SPELLING_FINALS, "long-tones", "short-tones"]),
        (Drill.CONVERT,),
    ),
    Step(
        "sandhi",
        Text("變調", "Tone sandhi"),
        Text(
            "一個詞裡，最後一個字唸本調，前面的字都要變調。寫的時候仍然寫本調。",
            "In a word, the last syllable keeps its tone and each one before it changes. "
            "The spelling still shows the tone before the change.",
        ),
        _skills(Kind.SANDHI, LONG_TONE_NAMES),
        (Drill.SANDHI,),
    ),
    Step(
        "stop-sandhi",
        Text("入聲的變調", "Sandhi of short tones"),
        Text(
            "-p、-t、-k 的兩個調高低互換；-h 會脫落，變成降調。",
            "With -p, -t or -k, high and low trade places. An -h drops, and the syllable falls.",
        ),
        _skills(Kind.SANDHI, ("mid-stop", "high-stop", "mid-stop-h", "high-stop-h")),
        (Drill.SANDHI,),
    ),
    Step(
        "special-sandhi",
        Text("仔前變調與三疊字", "Before 仔, and triples"),
        Text(
            "在「仔」前面，該變成降調的字改唸平調。"
            "三疊字的第一個字，變調後若不是高的，就改唸第 9 調。",
            "Before 仔, a tone that would fall stays level. "
            "The first of a triple rises to tone 9, unless the usual change makes it high.",
        ),
        _skills(Kind.SANDHI, ("before-a", "triple")),
        (Drill.SANDHI,),
    ),
    Step(
        "words",
        Text("完整的詞", "Whole words"),
        Text(
            "全部合起來。選項寫的是本調，聽到的卻是變調；拼寫題請寫下實際聽到的聲調。",
            "All of it together. The choices show written tones, but you hear changed ones. "
            "When you type, write the tones that you hear.",
        ),
        _skills(Kind.WORD, WORD_LENGTHS),
        (Drill.CHOOSE, Drill.TYPE),
    ),
)

STEPS_BY_ID = {step.id: step for step in STEPS}
STEP_OF = {skill: step for step in STEPS for skill in step.skills}
SKILLS = {str(skill): skill for skill in STEP_OF}
NO_INITIAL = Skill(Kind.INITIAL, "")
SOUNDS = {str(skill): skill for skill in (NO_INITIAL, *STEP_OF) if skill.kind in SOUND_KINDS}


def known_by(step: Step) -> frozenset[Skill]:
    """The sounds that questions may use, once the learner has come to this step."""
    known = {NO_INITIAL, Skill(Kind.TONE, "high-level")}
    for earlier in STEPS[: STEPS.index(step) + 1]:
        known.update(earlier.skills)
    if step.id == "short-tones":  # they cannot be said without the endings of the next step
        known.update(STEPS_BY_ID["stops"].skills)
    return frozenset(known)
