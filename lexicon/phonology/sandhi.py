"""Tone sandhi: the last full-toned syllable of a group keeps its tone, and the others change."""

from collections.abc import Sequence

from . import rules
from .spoken import NEUTRAL_RULES, Accent, Break, Neutral, Rule, Spoken, Written
from .syllable import Syllable
from .tones import Tone

SUFFIX_A = Syllable("", "a", "", Tone.HIGH_FALLING)
DIGITS = frozenset("〇零空一二三四五六七八九十0123456789０１２３４５６７８９")

# Grammar words that change twice, by their letters. Each is in tone 3 or 4.
DOUBLE_ANYWHERE = {"beh": "欲卜", "bueh": "欲卜", "berh": "欲卜", "koh": "閣擱", "khah": "較"}
DOUBLE_GO = {"khi": "去", "khu": "去", "khir": "去"}
DOUBLE_ALONE = {"kah": "甲佮"}

# Neutral 的, 矣, 仔 and pronouns continue the pitch before them. Other neutrals are low.
SPREADING = frozenset({"e", "ah", "a", "gua", "li", "i", "guan", "gun", "lan", "lin", "in", "lang"})


def neutral_kind(syllable: Syllable) -> Neutral:
    """Which kind of neutral tone a syllable usually takes."""
    return Neutral.SPREADING if syllable.letters in SPREADING else Neutral.LOW


def apply_sandhi(written: Sequence[Written], accent: Accent = Accent.SOUTH) -> list[Spoken]:
    """
    The spoken form of syllables whose groups and neutral tones are marked.

    >>> from lexicon.phonology import parse, spell_spoken
    >>> spell_spoken(apply_sandhi([Written(parse("hué")), Written(parse("tshia"))]))
    'hue1-tshia1'
    """
    spoken = []
    for index, item in enumerate(written):
        syllable, rule = _say(written, index, accent)
        spoken.append(Spoken(item.syllable, syllable, rule, item.after))
    return spoken


def as_typed(written: Sequence[Written]) -> list[Spoken]:
    """Say exactly the tones that are written, with no sandhi."""
    return [
        Spoken(item.syllable, *(_neutral(item) or (item.syllable, Rule.AS_TYPED)), item.after)
        for item in written
    ]


def _say(written: Sequence[Written], index: int, accent: Accent) -> tuple[Syllable, Rule]:
    item = written[index]
    syllable = item.syllable
    if neutral := _neutral(item):
        return neutral
    is_last = index + 1 == len(written)
    if not is_last and item.after < Break.CLAUSE and _neutral(written[index + 1]):
        return syllable, Rule.BEFORE_NEUTRAL
    if is_last or item.after >= Break.GROUP or _starts_triple(written, index - 2):
        return syllable, Rule.GROUP_END
    if syllable.tone in rules.UNCHANGING:
        return syllable, Rule.UNCHANGING
    if _starts_triple(written, index):
        return rules.first_of_triple(syllable), Rule.TRIPLE
    if _takes_suffix_a(item, written[index + 1]):
        return rules.before_a(syllable), Rule.BEFORE_A
    if _changes_twice(written, index):
        return rules.double(syllable, accent), Rule.DOUBLE
    return rules.general(syllable, accent), Rule.STOP if syllable.is_stop else Rule.GENERAL


def _neutral(item: Written) -> tuple[Syllable, Rule] | None:
    if item.neutral is None and item.syllable.tone is not Tone.NEUTRAL:
        return None
    kind = item.neutral or neutral_kind(item.syllable)
    return item.syllable.with_tone(Tone.NEUTRAL), NEUTRAL_RULES[kind]


def _takes_suffix_a(item: Written, following: Written) -> bool:
    """A separate word á is 抑 "or", unless its character says that it is the suffix."""
    if following.syllable.nucleus != "a" or following.syllable != SUFFIX_A:
        return False
    return following.han == "仔" or (item.after is Break.NONE and following.han != "抑")


def _starts_triple(written: Sequence[Written], index: int) -> bool:
    """Exactly three of a kind, as in 紅紅紅. A run of digits, or of four, is no triple."""
    if index < 0 or not _repeats(written, index) or not _repeats(written, index + 1):
        return False
    is_longer = (index > 0 and _repeats(written, index - 1)) or _repeats(written, index + 2)
    return not is_longer and written[index].han not in DIGITS


def _repeats(written: Sequence[Written], index: int) -> bool:
    if index + 1 >= len(written):
        return False
    item, following = written[index], written[index + 1]
    if item.syllable.nucleus != following.syllable.nucleus:  # the quick, common answer
        return False
    joined = item.after is Break.NONE or (item.after is Break.WORD and bool(item.han))
    same = item.syllable == following.syllable and item.han == following.han
    return joined and same and following.neutral is None


def _changes_twice(written: Sequence[Written], index: int) -> bool:
    item = written[index]
    if item.syllable.tone not in (Tone.LOW_FALLING, Tone.MID_STOP):
        return False
    letters = item.syllable.letters
    if letters in DOUBLE_ANYWHERE:
        return item.han in DOUBLE_ANYWHERE[letters]  # also true when the character is unknown
    ends_word = item.after is Break.WORD
    alone = ends_word and (index == 0 or written[index - 1].after is not Break.NONE)
    if letters in DOUBLE_GO:  # 出去 changes twice too; 去年 and 空氣 do not
        return (ends_word and item.han == DOUBLE_GO[letters]) or (alone and not item.han)
    return alone and letters in DOUBLE_ALONE and item.han in DOUBLE_ALONE[letters]
