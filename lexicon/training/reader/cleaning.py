"""Put the corpora's words into standard characters and southern readings.

The news was romanized by people, but a program chose its characters, and often took a
homophone: 謝著 for 射著. Its sounds are trusted; its characters are checked.
"""

from collections import Counter
from collections.abc import Iterable

from lexicon.training.reader.dictionaries import Dictionaries
from lexicon.training.reader.sounds import Line, Sounds, fold, folded_sounds
from lexicon.training.reader.support import Saying

# A reading that no dictionary gives a character is believed after this many uses.
USES_TO_BELIEVE = 12


class Cleaner:
    def __init__(self, dictionaries: Dictionaries, news: Iterable[Line]) -> None:
        self.dictionaries = dictionaries
        self.uses = Counter(
            pair for line in news for pair in zip(line.han, line.folded, strict=True) if pair[1]
        )
        self._standard = {
            (word, folded_sounds(way.tailo)[0]): way.han
            for word, ways in dictionaries.glossary.items()
            for way in ways
            if len(word) == len(way.han) == 1 and all(each.han != word for each in ways)
        }

    def respelled(self, saying: Saying) -> Saying:
        """Write a Mandarin character that is read as its translation as that: 吃掉 is 食掉."""
        if len(saying.han) > 1 and self.dictionaries.words.get(saying.han):
            return saying
        pairs = zip(saying.han, folded_sounds(saying.tailo), strict=True)
        return Saying("".join(self._standard.get(pair, pair[0]) for pair in pairs), saying.tailo)

    def reading(self, han: str, sounds: Sounds) -> Saying | None:
        """Give the standard form of a reading of these characters, or None if it is a slip."""
        if listed := self.dictionaries.listed(han, tuple(map(fold, sounds))):
            return listed
        standard = [self._syllable(*pair) for pair in zip(han, sounds, strict=True)]
        if not all(standard):
            return None
        return self.dictionaries.listed(han, tuple(map(fold, standard))) or Saying(
            han, "-".join(standard)
        )

    def translation(self, mandarin: str, han: str, sounds: Sounds) -> Saying | None:
        """Find the characters of the sounds that were said for a Mandarin word."""
        folded = tuple(map(fold, sounds))
        known = self.dictionaries
        for saying in known.glossary.get(mandarin, ()):
            if folded_sounds(saying.tailo) == folded:
                return saying
        if len(mandarin) == len(sounds) and all(map(self._can_read, mandarin, folded)):
            return self.reading(mandarin, sounds)
        for saying in known.equivalents.get(mandarin, ()):
            if folded_sounds(saying.tailo) == folded:
                return saying
        if len(mandarin) == len(sounds) and not self._is_word(han, folded):
            han, sounds = self._without_slips(mandarin, han, sounds)
            folded = tuple(map(fold, sounds))
        mended = "".join(
            next((own for own in mandarin if self._can_read(own, sound)), character)
            for character, sound in zip(han, folded, strict=True)
        )
        homophones = known.by_sound.get(folded, []) if len(sounds) > 1 else []
        if homophones and not known.listed(mended, folded):
            best = max(homophones, key=lambda word: len(set(word.han) & set(mended + mandarin)))
            if not set(mended) & set(mandarin) - set(best.han):
                return best
        return self.reading(mended, sounds)

    def _is_word(self, han: str, folded: Sounds) -> bool:
        return len(han) > 1 and self.dictionaries.listed(han, folded) is not None

    def _without_slips(self, mandarin: str, han: str, sounds: Sounds) -> tuple[str, Sounds]:
        """Restore a character whose tone or o was mistyped: 八冰冰 is 白冰冰, 好頭蜂 虎頭蜂."""
        restored = []
        for own, character, sound in zip(mandarin, han, sounds, strict=True):
            readings = self.dictionaries.readings.get(own, {})
            near = [right for other, right in readings.items() if _rough(other) == _rough(sound)]
            is_slip = near and own != character and fold(sound) not in readings
            restored.append(
                (own, near[0]) if is_slip and character not in "仔个著愛" else (character, sound)
            )
        characters, mended = zip(*restored, strict=True)
        return "".join(characters), mended

    def _can_read(self, character: str, folded: str) -> bool:
        return folded in self.dictionaries.readings.get(character, ())

    def _syllable(self, character: str, sound: str) -> str:
        folded = fold(sound)
        readings = self.dictionaries.readings.get(character, {})
        if folded in readings:
            return readings[folded]
        if folded in self.dictionaries.older_readings.get(character, ()):
            return sound
        if not readings or self.uses[character, folded] >= USES_TO_BELIEVE:
            return sound
        # A tone that was written as spoken.
        return next((right for other, right in readings.items() if other[:-1] == folded[:-1]), "")


def _rough(sound: str) -> str:
    return fold(sound)[:-1].replace("oo", "o")
