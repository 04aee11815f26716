"""Following a line as it is typed: which syllables are complete, and what is wrong."""

from dataclasses import dataclass
from functools import cache

from lexicon.lessons.wording import Text
from lexicon.phonology import Syllable, SyllableError, Tone, parse
from lexicon.phonology.conversion import Token, scan
from lexicon.phonology.spelling import spell_toneless
from lexicon.phonology.syllable import legal_syllables
from lexicon.phonology.typed import has_tone, plain_hyphens, split_tone

from .answers import narrow
from .notation import Notation


@dataclass(frozen=True)
class Typed:
    """A complete syllable, or a hint, or neither while it is still being typed."""

    text: str
    syllable: Syllable | None = None
    hint: Text | None = None


def follow(text: str, notation: Notation) -> list[Typed]:
    """
    A digit completes a syllable. So does a space or a hyphen, where tones can be marks.

    >>> [(item.text, bool(item.syllable)) for item in follow("hue4-ci", Notation.FORPA)]
    [('hue4', True), ('ci', False)]
    >>> follow("ph", Notation.FORPA)[0].hint.english
    'the initial ph is Tâi-lô; ForPA writes p'
    """
    text = plain_hyphens(narrow(text))
    followed = []
    for token in scan(text, notation.system):
        if token.end == len(text) and not token.text[-1].isdigit():
            followed.append(_unfinished(token, notation))
        else:
            is_neutral = text[: token.start].endswith("--")
            followed.append(_finished(token, notation, is_neutral))
    if not followed and any(character.isalnum() for character in text):
        name = notation.name_text
        example = notation.spell(parse("hué"))
        hint = Text(
            f"這裡要打{name.chinese}的字母，例如 {example}",
            f"type {name.english} letters here, such as {example}",
        )
        return [Typed(text.strip()[:20], hint=hint)]
    return followed


def _finished(token: Token, notation: Notation, is_neutral: bool) -> Typed:
    if token.error:
        return Typed(token.text, hint=_hint(token.error))
    assert token.syllable is not None
    if is_neutral:
        return Typed(token.text, token.syllable.with_tone(Tone.NEUTRAL))
    if notation is Notation.FORPA and not has_tone(token.text):
        return Typed(token.text, hint=Text("請加上聲調的數字", "add the tone's digit to hear it"))
    return Typed(token.text, token.syllable)


def _unfinished(token: Token, notation: Notation) -> Typed:
    """Letters get a hint as soon as no syllable can begin with them, and not before."""
    letters = split_tone(token.text)[0]
    is_marked_forpa = notation is Notation.FORPA and has_tone(token.text)
    if token.error is None or (letters in _beginnings(notation) and not is_marked_forpa):
        return Typed(token.text)
    try:
        # With no vowel yet, the fault can only be in the initial.
        parse(token.text if set(letters) & set("aeiou") else letters + "a", notation.system)
    except SyllableError as error:
        return Typed(token.text, hint=_hint(error))
    return Typed(token.text)


def _hint(error: SyllableError) -> Text:
    """The reason alone, since the page shows it beside what was typed."""
    return Text(error.chinese.partition("」：")[2], str(error).partition("”: ")[2])


@cache
def _beginnings(notation: Notation) -> frozenset[str]:
    systems = [notation] if notation is Notation.FORPA else [Notation.TAILO, Notation.POJ]
    spellings = {spell_toneless(s, each.system) for s in legal_syllables() for each in systems}
    return frozenset(text[:end] for text in spellings for end in range(1, len(text) + 1))
