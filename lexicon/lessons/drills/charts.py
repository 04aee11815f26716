"""The charts of initials, finals and tones, and the examples that each step opens with."""

from collections.abc import Iterator
from typing import NamedTuple

from lexicon.lessons.wording import Text
from lexicon.phonology import Accent, Syllable, Tone, parse
from lexicon.phonology.syllable import DIALECT_NUCLEI, FINALS, can_join, tones_for

from . import sounds
from .skills import TONES, WORD_LENGTHS, Kind, Skill, sounds_in
from .stock import Item, Stock

INITIAL_COLUMNS = (
    Text("不送氣", "plain"),
    Text("送氣", "puffed"),
    Text("濁音", "voiced"),
    Text("鼻音", "nasal"),
    Text("擦音", "hiss"),
)
# Tâi-lô letters; None is a gap in the chart.
INITIAL_ROWS: dict[Text, tuple[str | None, ...]] = {
    Text("雙唇", "lips"): ("p", "ph", "b", "m", None),
    Text("舌尖", "tip"): ("t", "th", "l", "n", None),
    Text("齒", "teeth"): ("ts", "tsh", "j", None, "s"),
    Text("舌根", "back"): ("k", "kh", "g", "ng", None),
    Text("喉", "throat"): ("", None, None, None, "h"),
}
NINE_TONES = (*sounds.LONG_TONES, *sounds.SHORT_TONES, Tone.LOW_STOP, Tone.HIGH_RISING)
TONE_WORDS = {
    Tone.HIGH_LEVEL: ("東", "tong"),
    Tone.HIGH_FALLING: ("黨", "tóng"),
    Tone.LOW_FALLING: ("棟", "tòng"),
    Tone.MID_STOP: ("督", "tok"),
    Tone.RISING: ("同", "tông"),
    Tone.MID_LEVEL: ("洞", "tōng"),
    Tone.HIGH_STOP: ("獨", "to̍k"),
    # These two are heard only at the start of a longer word.
    Tone.LOW_STOP: ("獨立", "to̍k li̍p"),
    Tone.HIGH_RISING: ("紅紅紅", "âng âng âng"),
}
SPELLING_EXAMPLES = {
    "lips": "pa pha ba",
    "tip": "ta tha",
    "back": "ka kha ga",
    "hiss": "tsa tsha ja",
    "o": "o oo io",
    "ian": "ian iat",
    "long-tones": "á ā",
    "short-tones": "ak a̍k",
}
CONSIDERED_WORDS = 20


class FinalGroup(NamedTuple):
    title: Text
    finals: list[str]


def final_groups() -> list[FinalGroup]:
    """Every final, in Tâi-lô letters: those that the course teaches, and then the rest."""
    stops = sounds.STOP_ENDINGS
    rest = [final for final in FINALS if final not in sounds.DRILLED_FINALS]
    groups = {
        Text("單母音", "Vowels"): sounds.VOWELS,
        Text("複合母音", "Gliding vowels"): sounds.GLIDING_VOWELS,
        Text("鼻音韻尾", "Nasal endings"): sounds.NASAL_ENDINGS + sounds.SYLLABIC_NASALS,
        Text("鼻化母音", "Nasal vowels"): sounds.NASAL_VOWELS,
        Text("入聲 -p -t -k", "Ending in -p, -t, -k"): [f for f in stops if f[-1] != "h"],
        Text("入聲 -h", "Ending in -h"): [f for f in stops if f[-1] == "h"],
        Text("少見的韻母", "Rare finals"): [f for f in rest if FINALS[f][0] not in DIALECT_NUCLEI],
        Text("地方腔調的韻母", "Finals of local accents"): [
            f for f in rest if FINALS[f][0] in DIALECT_NUCLEI
        ],
    }
    return [FinalGroup(title, list(finals)) for title, finals in groups.items()]


def sample(sound: Skill) -> Syllable:
    """
    The plainest syllable that has a sound.

    >>> sample(Skill(Kind.INITIAL, "ph")).letters, sample(Skill(Kind.TONE, "low-stop")).letters
    ('pha', 'ak')
    """
    if sound.kind is Kind.TONE:
        tone = TONES[sound.name]
        return Syllable("", "a", "" if tone in tones_for("") else "k", tone)
    if sound.kind is Kind.FINAL:
        nucleus, coda = FINALS[sound.name]
        return Syllable("", nucleus, coda, tones_for(coda)[0])
    return parse(sound.name + "a" if sound.kind is Kind.INITIAL else "a" + sound.name)


def tone_word(tone: Tone) -> Item:
    han, tailo = TONE_WORDS[tone]
    return Item(tuple(map(parse, tailo.split())), han)


def examples(skill: Skill, stock: Stock) -> list[Item]:
    """What a step shows of a skill before it asks about it."""
    match skill.kind:
        case Kind.SPELLING:
            return [Item((parse(text),)) for text in SPELLING_EXAMPLES[skill.name].split()]
        case Kind.SANDHI:
            return _varied(stock.by_sandhi[skill], 3 if skill.name in ("before-a", "triple") else 1)
        case Kind.WORD:
            return _varied(stock.by_length[WORD_LENGTHS[skill.name]], 2)
    words = [word for word in stock.by_length[1] if skill in sounds_in(word.written[0])]
    return [Item((sample(skill),)), *_varied(words, 1)]


def built(initial: str, final: str) -> list[Syllable]:
    """The syllable in each tone that it can be said in; none if the two cannot be joined."""
    nucleus, coda = FINALS[final]
    if not can_join(initial, nucleus):
        return []
    return [Syllable(initial, nucleus, coda, tone) for tone in _tones_said(coda)]


def _tones_said(coda: str) -> Iterator[Tone]:
    yield from sounds.written_tones(coda)
    if coda in ("p", "t", "k"):
        yield Tone.LOW_STOP
    if coda != "h":
        yield Tone.HIGH_RISING


def _obscurity(word: Item) -> tuple[bool, int]:
    """The clearest examples are short, and are written as in Mandarin."""
    meaning = word.meaning or Text("", "")
    letters = sum(len(syllable.letters) for syllable in word.written)
    return word.han != meaning.chinese, 2 * letters + len(meaning.english)


def _varied(words: list[Item], count: int) -> list[Item]:
    """A few clear words that begin in different spoken tones."""
    by_tone: dict[Tone, Item] = {}
    for word in sorted(words[:CONSIDERED_WORDS], key=_obscurity):
        by_tone.setdefault(word.said(Accent.SOUTH)[0].tone, word)
    return list(by_tone.values())[:count]
