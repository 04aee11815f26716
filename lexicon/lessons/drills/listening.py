"""Questions that are heard: choose, type, name the tone, and minimal pairs."""

from collections.abc import Iterator
from itertools import islice

from lexicon.phonology import Accent, Syllable

from .clarity import is_clear
from .course import Drill
from .questions import Choice, Question, Setting
from .rivals import CLOSE, closeness, swap
from .skills import WORD_LENGTHS, Skill, sounds_in
from .sounds import sound_alike, words_sound_alike, written_tones
from .stock import Item, Origin, syllables_with

CHOICES = 4
# How many syllables are tried in search of one with a full set of choices.
TRIES = 25
# Each slip makes that wrong choice as likely as this many of the usual ones.
CONFUSION_WEIGHT = 2.0


def hear_and_choose(skill: Skill, origin: Origin, setting: Setting) -> Question:
    target = _best_target(skill, origin, setting)
    rivals = _rivals(target, skill, setting)
    offered = [target]
    for sound in setting.draw(_weights(skill, list(rivals), setting), len(rivals)):
        if len(offered) < CHOICES and not any(sound_alike(rivals[sound], s) for s in offered):
            offered.append(rivals[sound])
    return _question(Drill.CHOOSE, skill, target, setting.shuffled(offered), setting)


def hear_and_type(skill: Skill, origin: Origin, setting: Setting) -> Question:
    target = next(filter(is_clear, _targets(skill, origin, setting)))
    return _question(Drill.TYPE, skill, target, [], setting)


def name_the_tone(skill: Skill, origin: Origin, setting: Setting) -> Question:
    target = _targets(skill, origin, setting)[0]
    tones = sorted(written_tones(target.coda), key=setting.notation.number)
    return _question(Drill.TONE, skill, target, [*map(target.with_tone, tones)], setting)


def minimal_pair(
    skill: Skill, origin: Origin, setting: Setting, against: Skill | None = None
) -> Question:
    """Either of the two may be said, or the lesson's own sound would always be the answer."""
    pair = next(_pairs(skill, origin, setting, against))
    said = setting.random.choice(pair)
    return _question(Drill.PAIRS, skill, said, setting.shuffled(pair), setting)


def hear_a_word(skill: Skill, drill: Drill, setting: Setting) -> Question:
    words = setting.stock.by_length[WORD_LENGTHS[skill.name]]
    word = setting.random.choice(words)
    choices = []
    if drill is Drill.CHOOSE:
        offered = setting.shuffled(_with_near_words(word, setting.shuffled(words)))
        choices = [Choice(other.said(setting.accent), other) for other in offered]
    return Question(drill, skill, word, setting.notation, setting.accent, tuple(choices))


def _question(
    drill: Drill, skill: Skill, target: Syllable, offered: list[Syllable], setting: Setting
) -> Question:
    choices = tuple(Choice((syllable,)) for syllable in offered)
    item = setting.stock.item(target)
    return Question(drill, skill, item, setting.notation, setting.accent, choices)


def _targets(skill: Skill, origin: Origin, setting: Setting) -> list[Syllable]:
    """Syllables with the sound and nothing that is not yet taught. Everyday words come first."""
    taught = [s for s in syllables_with(skill) if setting.known.issuperset(sounds_in(s))]
    targets = setting.preferring(origin, taught)
    words = [target for target in targets if setting.stock.item(target).han]
    # With only a few words to hand, every round would be the same.
    if origin is Origin.REAL and len(words) >= TRIES // 2:
        return list(dict.fromkeys(words + targets))
    return targets


def _best_target(skill: Skill, origin: Origin, setting: Setting) -> Syllable:
    def offered(target: Syllable) -> tuple[bool, bool, bool]:
        count = 1 + len(_rivals(target, skill, setting))
        return count > 1, setting.stock.origin(target) is origin, count >= CHOICES - 1

    tried = []
    for target in islice(filter(is_clear, _targets(skill, origin, setting)), TRIES):
        if all(offered(target)):
            return target
        tried.append(target)
    return max(tried, key=offered)


def _rivals(target: Syllable, skill: Skill, setting: Setting) -> dict[Skill, Syllable]:
    swapped = {sound: swap(target, sound) for sound in _other_sounds(skill, setting)}
    return {sound: rival for sound, rival in swapped.items() if rival and is_clear(rival)}


def _other_sounds(skill: Skill, setting: Setting) -> list[Skill]:
    return sorted(sound for sound in setting.known if sound.kind is skill.kind and sound != skill)


def _weights(skill: Skill, sounds: list[Skill], setting: Setting) -> dict[Skill, float]:
    return {
        sound: closeness(skill, sound) ** 3 + CONFUSION_WEIGHT * setting.confusion(skill, sound)
        for sound in sounds
    }


def _pairs(
    skill: Skill, origin: Origin, setting: Setting, against: Skill | None
) -> Iterator[list[Syllable]]:
    """Pairs with the likeliest rival sound first, and of those the wanted origin first."""
    targets = _targets(skill, origin, setting)
    weights = _weights(skill, _other_sounds(skill, setting), setting)
    sounds = setting.draw(weights, len(weights))
    for sound in sorted(sounds, key=lambda sound: (sound != against, weights[sound] < CLOSE**3)):
        pairs = [[target, rival] for target in targets if (rival := swap(target, sound))]
        pairs.sort(key=lambda pair: sum(setting.stock.origin(each) is not origin for each in pair))
        yield from (pair for pair in pairs if all(map(is_clear, pair)))


def _with_near_words(word: Item, words: list[Item]) -> list[Item]:
    """The word and those most like it, no two of which sound alike in any pair of accents."""

    def shared(other: Item) -> int:
        return sum(
            2 * (mine.initial == theirs.initial)
            + 2 * (mine.nucleus == theirs.nucleus)
            + (mine.coda == theirs.coda)
            + (mine.tone is theirs.tone)
            for mine, theirs in zip(word.written, other.written, strict=True)
        )

    offered = [word]
    for other in sorted(words, key=shared, reverse=True):
        if not any(_could_be_taken_for(other, taken) for taken in offered):
            offered.append(other)
        if len(offered) == CHOICES:
            break
    return offered


def _could_be_taken_for(one: Item, other: Item) -> bool:
    """Two readings of the same characters count too: they are one word, in two accents."""
    return one.han == other.han or any(
        words_sound_alike(one.said(mine), other.said(theirs))
        for mine in Accent
        for theirs in Accent
    )
