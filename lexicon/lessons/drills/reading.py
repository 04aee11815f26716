"""Questions that are read: convert the spelling, and predict the sandhi."""

from lexicon.phonology import Accent, Syllable, Tone, parse

from .course import Drill
from .questions import Choice, Question, Setting
from .skills import TONES, Skill, sandhi_in
from .sounds import LONG_TONES, is_regular, regular_syllables, sound_alike, written_tones
from .stock import Item, Origin, syllables_with


def convert(skill: Skill, origin: Origin, setting: Setting) -> Question:
    """In either direction. The question shows the one system and is answered in the other."""
    target = setting.preferring(origin, syllables_with(skill))[0]
    source, notation = setting.shuffled([setting.notation, setting.notation.partner])
    item = setting.stock.item(target)
    return Question(Drill.CONVERT, skill, item, notation, setting.accent, source=source)


def predict_sandhi(skill: Skill, origin: Origin, setting: Setting) -> Question:
    """How is the first syllable said? What another accent says is never a wrong choice."""
    if origin is Origin.REAL:
        word = setting.random.choice(setting.stock.by_sandhi[skill])
    else:
        word = _made_up_word(skill, setting)
    right, *rest = word.said(setting.accent)
    taken = [word.said(accent)[0] for accent in Accent]
    offered = [right]
    for guess in _guesses(word.written[0]):
        if not any(sound_alike(guess, other) for other in taken):
            offered.append(guess)
            taken.append(guess)
    offered.sort(key=lambda syllable: setting.notation.number(syllable.tone))
    choices = tuple(Choice((first, *rest)) for first in offered)
    return Question(Drill.SANDHI, skill, word, setting.notation, setting.accent, choices)


def _guesses(written: Syllable) -> list[Syllable]:
    """No change, another tone, or for a stop the rule of the other kind of stop."""
    guesses = [written.with_tone(tone) for tone in written_tones(written.coda)]
    if written.is_stop:
        # Before 仔 an -h syllable can end up level, so it has all four to choose from.
        tones = LONG_TONES[:4] if written.coda == "h" else (Tone.HIGH_FALLING, Tone.LOW_FALLING)
        guesses += [Syllable(written.initial, written.nucleus, "", tone) for tone in tones]
    return [guess for guess in guesses if is_regular(guess)]


def _made_up_word(skill: Skill, setting: Setting) -> Item:
    """A word that nobody has heard, so that only the rule can give the answer."""
    tone = TONES.get(skill.name.removesuffix("-h"))
    syllables = regular_syllables()
    while True:
        first, last = setting.random.choice(syllables), setting.random.choice(syllables)
        if setting.stock.origin(first) is Origin.REAL or tone not in (None, first.tone):
            continue
        shapes = {"before-a": (first, parse("á")), "triple": (first, first, first)}
        word = Item(shapes.get(skill.name, (first, last)))
        if sandhi_in(word.spoken(setting.accent)[0]) == skill:
            return word
