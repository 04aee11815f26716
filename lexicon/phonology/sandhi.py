"""Tone sandhi: the last full-toned syllable of a group keeps its tone, and the others change."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise, repeat

from . import rules
from .spoken import NEUTRAL_RULES, Accent, Break, Neutral, Rule, Spoken, Written
from .syllable import Syllable
from .tones import Tone

SUFFIX_A = Syllable("", "a", "", Tone.HIGH_FALLING)
DIGITS = frozenset("〇零空一二三四五六七八九十0123456789０１２３４５６７８９")

# Grammar words that change twice, by their letters. Each is in tone 3 or 4.
DOUBLING_TONES = (Tone.LOW_FALLING, Tone.MID_STOP)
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
    kinds = _neutral_kinds(written)
    triples = _triple_starts(written)
    last = len(written) - 1
    spoken = []
    for index, (syllable, _, after, _) in enumerate(written):
        said = syllable
        if kind := kinds[index]:
            said, rule = syllable.with_tone(Tone.NEUTRAL), NEUTRAL_RULES[kind]
        elif index < last and kinds[index + 1] and after < Break.CLAUSE:
            rule = Rule.BEFORE_NEUTRAL
        elif index == last or after >= Break.GROUP or index - 2 in triples:
            rule = Rule.GROUP_END
        elif syllable.tone in rules.UNCHANGING:
            rule = Rule.UNCHANGING
        elif index in triples:
            said, rule = rules.first_of_triple(syllable), Rule.TRIPLE
        elif _takes_suffix_a(written[index], written[index + 1]) and _a_matters(syllable, accent):
            said, rule = rules.before_a(syllable), Rule.BEFORE_A
        elif syllable.tone in DOUBLING_TONES and _changes_twice(written, index):
            said, rule = rules.double(syllable, accent), Rule.DOUBLE
        else:
            said, rule = _ordinary_change(syllable, accent)
        spoken.append((syllable, said, rule, after))
    return list(map(tuple.__new__, repeat(Spoken), spoken))  # `Spoken._make`, but quick


def as_typed(written: Sequence[Written]) -> list[Spoken]:
    """Say exactly the tones that are written, with no sandhi."""
    spoken = []
    for item, kind in zip(written, _neutral_kinds(written), strict=True):
        said, rule = item.syllable, Rule.AS_TYPED
        if kind:
            said, rule = said.with_tone(Tone.NEUTRAL), NEUTRAL_RULES[kind]
        spoken.append(Spoken(item.syllable, said, rule, item.after))
    return spoken


@cache
def _ordinary_change(syllable: Syllable, accent: Accent) -> tuple[Syllable, Rule]:
    return rules.general(syllable, accent), Rule.STOP if syllable.is_stop else Rule.GENERAL


def _neutral_kinds(written: Sequence[Written]) -> list[Neutral | None]:
    """A syllable is neutral if it is marked so, or is typed in tone 0."""
    zero = Tone.NEUTRAL
    return [
        neutral or (neutral_kind(syllable) if syllable.tone is zero else None)
        for syllable, _, _, neutral in written
    ]


def _takes_suffix_a(item: Written, following: Written) -> bool:
    """A separate word á is 抑 "or", unless its character says that it is the suffix."""
    if following.syllable.nucleus != "a" or following.syllable != SUFFIX_A:
        return False
    return following.han == "仔" or (item.after is Break.NONE and following.han != "抑")


def _a_matters(syllable: Syllable, accent: Accent) -> bool:
    """Where the suffix changes nothing, the plainer rule is the one to name."""
    return rules.before_a(syllable) != rules.general(syllable, accent)


def _triple_starts(written: Sequence[Written]) -> set[int]:
    """Exactly three of a kind, as in 紅紅紅. A run of digits, or of four, is no triple."""
    repeated = {
        index
        for index, (item, following) in enumerate(pairwise(written))
        if item.syllable.nucleus == following.syllable.nucleus and _repeats(item, following)
    }
    return {
        index
        for index in repeated
        if index + 1 in repeated
        and not repeated & {index - 1, index + 2}
        and written[index].han not in DIGITS
    }


def _repeats(item: Written, following: Written) -> bool:
    joined = item.after is Break.NONE or (item.after is Break.WORD and bool(item.han))
    same = item.syllable == following.syllable and item.han == following.han
    return joined and same and following.neutral is None


def _changes_twice(written: Sequence[Written], index: int) -> bool:
    item = written[index]
    letters = item.syllable.letters
    if letters in DOUBLE_ANYWHERE:
        return item.han in DOUBLE_ANYWHERE[letters]  # also true when the character is unknown
    ends_word = item.after is Break.WORD
    alone = ends_word and (index == 0 or written[index - 1].after is not Break.NONE)
    if letters in DOUBLE_GO:  # 出去 changes twice too; 去年 and 空氣 do not
        return (ends_word and item.han == DOUBLE_GO[letters]) or (alone and not item.han)
    return alone and letters in DOUBLE_ALONE and item.han in DOUBLE_ALONE[letters]
