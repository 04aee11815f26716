"""Pick each character's literary reading from among those that the dictionaries list.

The open dictionaries do not label them. But literary readings use only some finals, follow
Mandarin's sounds regularly, and are the ones found in words that the two languages share.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from lexicon.phonology import Syllable, parse
from lexicon.training.reader.dictionaries import Dictionaries, numbered
from lexicon.training.reader.mandarin_words import MandarinWords
from lexicon.training.reader.sounds import sounds_of

LISTED = Path(__file__).with_name("literary.txt")
LITERARY_FINALS = frozenset(
    "a ai ak am an ang ap at au e i ia iam ian iap iat iau ik im in ing iok iong ip it iu "  # noqa: SIM905
    "o ok om ong onn oo u ua uai uan uat ue ui un ut".split()
)
ZHUYIN_INITIALS = "ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙ"
ZHUYIN_TONES = "ˊˇˋ˙"
SHARED_WORD_WEIGHT = 0.3


def literary_readings(
    known: Dictionaries, mandarin: MandarinWords
) -> tuple[dict[str, list[str]], str]:
    """Give each character's literary readings, and the characters for which none is known."""
    options = {
        character: [*known.readings.get(character, {}).values()]
        or [*known.older_readings[character].values()]
        for character in sorted({*known.readings, *known.older_readings})
    }
    literary = {
        character: [sound for sound in sounds if parse(sound).final in LITERARY_FINALS]
        for character, sounds in options.items()
    }
    regular: dict[str, Counter[str]] = defaultdict(Counter)
    for character, sounds in literary.items():
        if len(options[character]) == len(sounds) == 1 and character in mandarin.zhuyin:
            for given, found in _correspondences(mandarin.zhuyin[character][0], parse(sounds[0])):
                regular[given][found] += 1
    in_shared_words = Counter(
        pair
        for word, readings in known.words.items()
        if len(word) > 1 and word in mandarin.in_cedict
        for pair in zip(word, sounds_of(readings[0]), strict=True)
    )

    def score(character: str, sound: str, zhuyin: str) -> float:
        fit = sum(
            math.log((regular[given][found] + 0.1) / (regular[given].total() + 2))
            for given, found in _correspondences(zhuyin, parse(sound))
        )
        return fit + SHARED_WORD_WEIGHT * math.log(in_shared_words[character, sound] + 0.5)

    chosen = {}
    for character, sounds in options.items():
        pool = literary[character] or sounds[:1]
        ranked = [
            max(pool, key=lambda sound: score(character, sound, zhuyin))
            for zhuyin in mandarin.zhuyin.get(character, [""])
            if "˙" not in zhuyin
        ]
        chosen[character] = list(dict.fromkeys(ranked or pool[:1]))
    listed = dict(_listed())
    lacking = (each for each in chosen if not literary[each] and each not in listed)
    return chosen | listed, "".join(lacking)


def _correspondences(zhuyin: str, syllable: Syllable) -> Iterator[tuple[str, str]]:
    letters = zhuyin.strip(ZHUYIN_TONES)
    final = letters.lstrip(ZHUYIN_INITIALS)
    initial, tone = letters.removesuffix(final), zhuyin.removeprefix(letters)
    yield f"initial {initial or final[:1]}", syllable.initial
    yield f"final {final}", syllable.final
    yield f"tone {tone}", syllable.tone.name


def _listed() -> Iterator[tuple[str, list[str]]]:
    for line in LISTED.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            for item in line.split():
                yield item[0], [numbered(reading) for reading in item[1:].split("/")]
