"""Guess the Taiwanese for a Mandarin word that no source lists, one character at a time."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from lexicon.training.reader.dictionaries import Dictionaries
from lexicon.training.reader.sounds import sounds_of
from lexicon.training.reader.support import Example, Saying

# What a character's place says counts for more than the character, and its neighbours for most.
CONTEXT_WEIGHTS = (0.5, 1.0, 3.0, 3.0)
DICTIONARY_WORD = 0.25


class Speller:
    """Learns what each character becomes inside words that keep their length in translation."""

    def __init__(self, examples: Sequence[Example], known: Dictionaries) -> None:
        self._seen: dict[str, dict[Saying, float]] = defaultdict(lambda: defaultdict(float))
        pairs = Counter(
            (piece.text, saying)
            for pieces, said, everyday, _ in examples
            for piece, saying in zip(pieces, said, strict=True)
            if saying and not everyday and len(saying.han) == len(piece.text) > 1
        )
        for (word, saying), count in pairs.items():
            if set(word) & set(saying.han):
                self._learn(word, saying, count**0.3)
        for word, readings in (*known.words.items(), *known.older_words.items()):
            if readings and (word in known.words or not all(map(known.readings.get, word))):
                self._learn(word, Saying(word, readings[0]), DICTIONARY_WORD)

    def spell_out(self, word: str) -> Saying | None:
        characters = []
        for at in range(len(word)):
            votes: dict[Saying, float] = defaultdict(float)
            for weight, context in zip(CONTEXT_WEIGHTS, _contexts(word, at), strict=True):
                seen = self._seen.get(context, {})
                total = sum(seen.values()) + 0.5
                for saying, count in seen.items():
                    votes[saying] += weight * count / total
            if not votes:
                return None
            characters.append(max(votes, key=votes.__getitem__))
        han, sounds = zip(*characters, strict=True)
        return Saying("".join(han), "-".join(sounds))

    def _learn(self, word: str, saying: Saying, weight: float) -> None:
        for at, sound in enumerate(sounds_of(saying.tailo)):
            # A character that only moved (客人, 人客) was not translated.
            if saying.han[at] == word[at] or saying.han[at] not in word:
                for context in _contexts(word, at):
                    self._seen[context][Saying(saying.han[at], sound)] += weight


def _contexts(word: str, at: int) -> Iterator[str]:
    yield word[at]
    yield word[at] + ("$" if at == len(word) - 1 else "^" if at == 0 else "~")
    yield "<" + word[at - 1 : at + 1] if at else "^" + word[at]
    yield ">" + word[at : at + 2] if at + 1 < len(word) else "$" + word[at]
