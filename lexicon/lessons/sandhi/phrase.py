"""A phrase on the board, whose tone groups a teacher can move and which she can build up."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from lexicon.analysis.words import Certainty, Word
from lexicon.phonology import Accent, Break, Rule, Spoken, Written, apply_sandhi, parse_reading
from lexicon.phonology.sandhi import as_typed
from lexicon.phonology.spoken import NEUTRAL_RULES
from lexicon.phonology.words import written_word

NEUTRAL_KINDS = {rule: kind for kind, rule in NEUTRAL_RULES.items()}


@dataclass(frozen=True)
class Phrase:
    """`doubtful` holds the places of syllables whose reading is a guess."""

    written: tuple[Written, ...]
    doubtful: frozenset[int] = frozenset()
    unread: tuple[str, ...] = ()

    @classmethod
    def spelled(cls, han: str, tailo: str) -> "Phrase":
        """Exactly as it is spelled: groups end at `#` and at punctuation."""
        return cls(tuple(written_word(parse_reading(tailo), han)))

    @classmethod
    def analysed(cls, words: Iterable[Word]) -> "Phrase":
        written: list[Written] = []
        doubtful: set[int] = set()
        unread = []
        for word in words:
            if word.certainty is Certainty.UNKNOWN:
                unread.append(word.source)
            elif word.certainty is Certainty.DOUBTFUL:
                doubtful.update(range(len(written), len(written) + len(word.spoken)))
            for spoken, han in zip(word.spoken, word.characters, strict=False):
                neutral = NEUTRAL_KINDS.get(spoken.rule)
                # The characters of a romanized word are only a guess, and stay off the board.
                written.append(
                    Written(spoken.written, "" if word.typed else han, spoken.after, neutral)
                )
        return cls(tuple(written), frozenset(doubtful), tuple(unread))

    def regrouped(self, ends: Collection[int], joins: Collection[int]) -> "Phrase":
        """With a group ending after each syllable in `ends`, and none after those in `joins`."""
        written = list(self.written)
        for index, item in enumerate(written[:-1]):
            if index in ends:
                written[index] = item._replace(after=max(item.after, Break.GROUP))
            elif index in joins:
                written[index] = item._replace(after=min(item.after, Break.WORD))
        return replace(self, written=tuple(written))

    def first(self, count: int) -> "Phrase":
        """
        >>> from lexicon.phonology import spell_spoken
        >>> phrase = Phrase.spelled("火車站", "hué-tshia-tsām")
        >>> [spell_spoken(phrase.first(count).spoken(Accent.SOUTH)) for count in (1, 2, 3)]
        ['hue2', 'hue1-tshia1', 'hue1-tshia7-tsam7']
        """
        *before, last = self.written[:count]
        return replace(self, written=(*before, last._replace(after=Break.SENTENCE)))

    def spoken(self, accent: Accent) -> list[Spoken]:
        return apply_sandhi(self.written, accent)

    def one_by_one(self) -> list[Spoken]:
        """Each syllable apart, in its written tone."""
        return as_typed([Written(item.syllable, after=Break.CLAUSE) for item in self.written])

    def can_regroup(self, index: int, accent: Accent) -> bool:
        """A neutral tone or a triple fixes a boundary, whatever the teacher asks for."""
        if index + 1 >= len(self.written) or self.written[index + 1].neutral:
            return False
        joined = self.regrouped((), (index,)).spoken(accent)[index]
        return joined.rule is not Rule.GROUP_END
