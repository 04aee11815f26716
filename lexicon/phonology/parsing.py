"""Reading one typed syllable, and saying which part is wrong when it is not one."""

import re
from functools import lru_cache

from .spelling import ALPHABETS, System
from .syllable import FINALS, STOP_CODAS, Syllable, SyllableError, can_join, tones_for
from .systems import forpa, poj, tailo
from .systems.alphabet import Alphabet
from .tones import Tone
from .typed import TONE_MARKS, split_tone

# The initial is all that comes before the first vowel, or before a syllabic m or ng.
_PARTS = re.compile(r"([^aeiou]*?)([aeiou].*|(?:m|ng)h?|)", re.DOTALL)


@lru_cache(maxsize=1 << 14)
def parse(text: str, system: System = System.TAILO) -> Syllable:
    """
    Read one syllable. Tâi-lô and POJ never clash, so either reads both, with marks or digits.

    >>> parse("chia̍h") == parse("tsiah8") == parse("ziah6", System.FORPA)
    True
    >>> parse("pha1", System.FORPA)
    Traceback (most recent call last):
    lexicon.phonology.syllable.SyllableError: “pha1”: the initial ph is Tâi-lô; ForPA writes p
    """
    if not system.is_readable:
        raise ValueError(f"{system} can be written but not read")
    alphabet = ALPHABETS[system]
    letters, signs = split_tone(text.strip())
    try:
        initial, final = _sounds(letters, alphabet)
        nucleus, coda = FINALS[final]
        _check_join(initial, nucleus, alphabet)
        return Syllable(initial, nucleus, coda, _tone(signs, coda, alphabet))
    except SyllableError as error:
        shown = text if len(text) <= 20 else text[:20] + "…"
        english, chinese = f"“{shown}”: {error}", f"「{shown}」：{error.chinese}"
        raise SyllableError(error.part, english, chinese) from None


def _sounds(letters: str, alphabet: Alphabet) -> tuple[str, str]:
    parts = _PARTS.fullmatch(letters)
    assert parts is not None  # the pattern matches any text
    initial, final = parts.groups()
    if not final:
        raise SyllableError(
            "final", "the final is missing: add a vowel, m or ng", "缺少韻母：要有母音、m 或 ng"
        )
    return _sound("initial", initial, alphabet), _sound("final", final, alphabet)


def _sound(part: str, letters: str, alphabet: Alphabet) -> str:
    """The Tâi-lô letters of an initial or a final."""
    twins = (tailo.ALPHABET, poj.ALPHABET)
    accepted = twins if alphabet in twins else (alphabet,)
    chinese_part = "聲母" if part == "initial" else "韻母"
    for other in (*accepted, *twins, forpa.ALPHABET):
        sound = (other.initial_sounds if part == "initial" else other.final_sounds).get(letters)
        if sound is None:
            continue
        if other in accepted:
            return sound
        right = (alphabet.initials if part == "initial" else alphabet.finals)[sound]
        raise SyllableError(
            part,
            f"the {part} {letters} is {other.name}; {alphabet.name} writes {right}",
            f"{chinese_part} {letters} 是 {other.name} 的寫法，{alphabet.name} 寫作 {right}",
        )
    raise SyllableError(
        part,
        f"{alphabet.name} has no {part} “{letters[:20]}”",
        f"{alphabet.name} 沒有「{letters[:20]}」這個{chinese_part}",
    )


def _check_join(initial: str, nucleus: str, alphabet: Alphabet) -> None:
    if can_join(initial, nucleus):
        return
    typed = alphabet.initials[initial]
    if nucleus.endswith("nn"):
        raise SyllableError(
            "final",
            f"a final after {typed} is nasal already: leave out nn",
            f"{typed} 後面的韻母本來就是鼻音，不必寫 nn",
        )
    raise SyllableError(
        "final",
        f"the final {nucleus} cannot follow the initial {typed}",
        f"韻母 {nucleus} 不能接在聲母 {typed} 後面",
    )


def _tone(signs: str, coda: str, alphabet: Alphabet) -> Tone:
    possible = tones_for(coda)
    if not signs:
        return possible[0]
    if len(signs) > 1:
        raise SyllableError("tone", "it has more than one tone", "聲調只能標一個")
    if signs in TONE_MARKS and alphabet not in (tailo.ALPHABET, poj.ALPHABET):
        raise SyllableError(
            "tone",
            f"{alphabet.name} writes the tone as a digit, not a mark",
            f"{alphabet.name} 用數字標聲調，不用調符",
        )
    number = TONE_MARKS[signs].tailo_number if signs in TONE_MARKS else int(signs)
    for tone in possible:
        if alphabet.number(tone) == number:
            return tone
    numbers = ", ".join(sorted({str(alphabet.number(tone)) for tone in possible} - {"0"}))
    english, chinese = ("ends", "以") if coda in STOP_CODAS else ("does not end", "不以")
    raise SyllableError(
        "tone",
        f"tone {number} cannot go on a syllable that {english} in -p, -t, -k or -h; "
        f"{alphabet.name} allows {numbers}",
        f"{chinese} -p、-t、-k、-h 結尾的音節沒有第 {number} 調；{alphabet.name} 可用 {numbers}",
    )
