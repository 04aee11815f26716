"""The arrows of the sandhi boat and the stop-tone diagram, and which a syllable travels along."""

from dataclasses import dataclass
from itertools import pairwise

from lexicon.lessons.sandhi.phrase import Phrase
from lexicon.phonology import Accent, Break, Rule, Spoken, Tone
from lexicon.phonology.rules import general


@dataclass(frozen=True)
class Arrow:
    """`examples` are pairs of Han and Tâi-lô whose first syllable makes this change."""

    start: Tone
    end: Tone
    examples: tuple[tuple[str, str], ...]
    accent: Accent = Accent.SOUTH

    @property
    def name(self) -> str:
        return arrow_name(self.start, self.end)

    def demonstration(self) -> list[Spoken]:
        """For each example, its first syllable alone and then the word."""
        spoken = []
        for han, tailo in self.examples:
            phrase = Phrase.spelled(han, tailo)
            spoken += phrase.one_by_one()[:1] + phrase.spoken(self.accent)
        return [*spoken[:-1], spoken[-1]._replace(after=Break.SENTENCE)]


ARROWS = (
    Arrow(Tone.HIGH_LEVEL, Tone.MID_LEVEL, (("風吹", "hong-tshue"), ("山頂", "suann-tíng"))),
    Arrow(Tone.MID_LEVEL, Tone.LOW_FALLING, (("雨傘", "hōo-suànn"), ("電話", "tiān-uē"))),
    Arrow(Tone.LOW_FALLING, Tone.HIGH_FALLING, (("菜頭", "tshài-thâu"), ("唱歌", "tshiùnn-kua"))),
    Arrow(Tone.HIGH_FALLING, Tone.HIGH_LEVEL, (("火車", "hué-tshia"), ("海邊", "hái-pinn"))),
    Arrow(Tone.RISING, Tone.MID_LEVEL, (("牛奶", "gû-ling"), ("茶杯", "tê-pue"))),
    Arrow(Tone.RISING, Tone.LOW_FALLING, (("牛奶", "gû-ling"), ("茶杯", "tê-pue")), Accent.NORTH),
    Arrow(
        Tone.HIGH_FALLING,
        Tone.HIGH_RISING,
        (("火車", "hué-tshia"), ("海邊", "hái-pinn")),
        Accent.COASTAL,
    ),
    Arrow(Tone.LOW_FALLING, Tone.MID_LEVEL, (("帽仔", "bō-á"), ("芋仔", "ōo-á"))),
    Arrow(Tone.MID_STOP, Tone.HIGH_STOP, (("國家", "kok-ka"), ("出門", "tshut-mn̂g"))),
    Arrow(Tone.HIGH_STOP, Tone.LOW_STOP, (("學生", "ha̍k-sing"), ("日頭", "ji̍t-thâu"))),
    Arrow(Tone.MID_STOP, Tone.HIGH_FALLING, (("鐵路", "thih-lōo"), ("肉圓", "bah-uân"))),
    Arrow(Tone.HIGH_STOP, Tone.LOW_FALLING, (("食飯", "tsia̍h-pn̄g"), ("月娘", "gue̍h-niû"))),
)


def arrow_name(start: Tone, end: Tone) -> str:
    return f"{start.name}-{end.name}".lower()


def arrows_used(spoken: Spoken, accent: Accent) -> list[str]:
    """
    Before 仔 and in double sandhi a tone may take two steps. The rise of a triple has no arrow.

    >>> from lexicon.phonology import parse_reading, say_reading
    >>> arrows_used(say_reading(parse_reading("ìn-á"))[0], Accent.NORTH)
    ['low_falling-high_falling', 'high_falling-high_level']
    """
    if spoken.rule in (Rule.BEFORE_A, Rule.TRIPLE):
        accent = Accent.SOUTH
    elif spoken.rule not in (Rule.GENERAL, Rule.STOP, Rule.DOUBLE):
        return []
    tones = [spoken.written.tone, general(spoken.written, accent).tone]
    if tones[-1] is not spoken.syllable.tone:
        if spoken.rule is Rule.TRIPLE:
            return []
        tones.append(spoken.syllable.tone)
    return [arrow_name(start, end) for start, end in pairwise(tones)]
