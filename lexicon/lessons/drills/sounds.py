"""Which syllables make fair questions, and which cannot be told apart by ear."""

from collections.abc import Iterator, Sequence
from functools import cache

from lexicon.phonology import Syllable, Tone
from lexicon.phonology.syllable import FINALS, INITIALS, NASAL_INITIALS, STOP_CODAS, can_join

LONG_TONES = (Tone.HIGH_LEVEL, Tone.MID_LEVEL, Tone.LOW_FALLING, Tone.HIGH_FALLING, Tone.RISING)
SHORT_TONES = (Tone.HIGH_STOP, Tone.MID_STOP)

# The finals that all the main accents have, in Tâi-lô letters.
VOWELS = ("a", "i", "u", "e", "oo", "o")
GLIDING_VOWELS = ("ai", "au", "ia", "iu", "io", "ua", "ue", "ui", "iau", "uai")
NASAL_ENDINGS = (
    *("am", "an", "ang", "im", "in", "ing", "un", "ong"),
    *("iam", "ian", "iang", "iong", "uan"),
)
NASAL_VOWELS = ("ann", "inn", "enn", "onn", "ainn", "iann", "iunn", "uann")
SYLLABIC_NASALS = ("m", "ng")
STOP_ENDINGS = (
    *("ap", "at", "ak", "ip", "it", "ik", "ut", "op", "ok"),
    *("iap", "iat", "iak", "iok", "uat"),
    *("ah", "ih", "uh", "eh", "ooh", "oh", "auh", "iah", "ioh", "uah", "ueh"),
)
DRILLED_FINALS = frozenset(
    VOWELS + GLIDING_VOWELS + NASAL_ENDINGS + NASAL_VOWELS + SYLLABIC_NASALS + STOP_ENDINGS
)

# Different letters for one vowel: the voice's o is the schwa that some accents write er or or.
SAME_VOWEL = {"er": "o", "or": "o", "ior": "io"}
# Said alone, these are too close to ask about. The two stops also share a Tâi-lô number.
CLOSE_TONES = {
    Tone.LOW_STOP: Tone.MID_STOP,
    Tone.HIGH_RISING: Tone.RISING,
    Tone.LOW_RISING: Tone.RISING,
}


def written_tones(coda: str) -> tuple[Tone, ...]:
    """The tones that dictionaries write on a syllable with this coda."""
    return SHORT_TONES if coda in STOP_CODAS else LONG_TONES


def vowel_of(syllable: Syllable) -> str:
    """
    The nucleus as it sounds. The letter o stands for oo before a consonant, and after a nasal.

    >>> from lexicon.phonology import parse
    >>> [vowel_of(parse(text)) for text in ("ko", "koh", "kok", "mo", "moo", "ker")]
    ['o', 'o', 'oo', 'oo', 'oo', 'o']
    """
    nucleus = SAME_VOWEL.get(syllable.nucleus, syllable.nucleus)
    if syllable.initial in NASAL_INITIALS:
        nucleus = nucleus.replace("ee", "e")  # there is only one nasal e
    is_open_o = syllable.coda not in ("", "h") or syllable.initial in NASAL_INITIALS
    return nucleus + "o" if is_open_o and nucleus in ("o", "io") else nucleus


def is_regular(syllable: Syllable) -> bool:
    """
    Whether a syllable has the shape of a Taiwanese word, so that its sound has one spelling.

    >>> from lexicon.phonology import parse
    >>> [text for text in "mi binn ban man mo moo nng lng".split() if is_regular(parse(text))]
    ['mi', 'ban', 'moo', 'nng']
    """
    if syllable.final not in DRILLED_FINALS:
        return False
    # m, n and ng go with nasal vowels, and b, l and g with all the rest: the two never contrast.
    if syllable.initial in NASAL_INITIALS:
        return syllable.coda in ("", "h") and syllable.nucleus not in ("o", "io")
    if syllable.initial in ("b", "l", "g", "j"):
        return not syllable.nucleus.endswith("nn") and syllable.nucleus not in SYLLABIC_NASALS
    return True


def sound_alike(one: Syllable, other: Syllable) -> bool:
    """
    Whether a good listener might fairly write either for the other.

    >>> from lexicon.phonology import parse
    >>> pairs = [("mo", "moo"), ("ji̍t", "li̍t"), ("gî", "jî"), ("ko", "koo"), ("bī", "mī")]
    >>> [sound_alike(parse(one), parse(other)) for one, other in pairs]
    [True, True, True, False, False]
    """
    return (
        one.coda == other.coda
        and CLOSE_TONES.get(one.tone, one.tone) is CLOSE_TONES.get(other.tone, other.tone)
        and vowel_of(one) == vowel_of(other)
        and _initials_merge(one.initial, other.initial, one.nucleus)
    )


def words_sound_alike(one: Sequence[Syllable], other: Sequence[Syllable]) -> bool:
    return len(one) == len(other) and all(map(sound_alike, one, other))


def _initials_merge(one: str, other: str, nucleus: str) -> bool:
    """Many speakers say j as l, and some say it as g before i."""
    pair = {one, other}
    return len(pair) == 1 or pair == {"j", "l"} or (pair == {"j", "g"} and nucleus[0] == "i")


@cache
def regular_syllables() -> tuple[Syllable, ...]:
    """Every regular syllable in every written tone, whether or not a word uses it."""
    return tuple(filter(is_regular, _syllables()))


def _syllables() -> Iterator[Syllable]:
    for initial in INITIALS:
        for nucleus, coda in FINALS.values():
            if can_join(initial, nucleus):
                for tone in written_tones(coda):
                    yield Syllable(initial, nucleus, coda, tone)
