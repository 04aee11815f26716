"""Reading a typed answer. One that cannot be marked yet gets a hint, and another try."""

from lexicon.lessons.wording import Text
from lexicon.phonology import Syllable, SyllableError, parse_reading
from lexicon.phonology.conversion import Token, scan
from lexicon.phonology.spelling import spell_toneless
from lexicon.phonology.typed import has_tone, split_tone

from .course import Drill
from .notation import Notation
from .questions import Question
from .sounds import words_sound_alike

# A Chinese keyboard may send full-width letters and digits. NFKC would also turn ⁿ into n.
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}


class TryAgain(Exception):
    """`helps` is true when the hint gives away something that the learner should have known."""

    def __init__(self, hint: Text, helps: bool = False) -> None:
        super().__init__(hint.english)
        self.hint = hint
        self.helps = helps


def narrow(text: str) -> str:
    """
    >>> narrow("ｂａ４ saⁿ")
    'ba4 saⁿ'
    """
    return text.translate(_FULL_WIDTH)


def read_answer(question: Question, text: str) -> tuple[Syllable, ...]:
    """The syllables that were typed. Raises TryAgain rather than mark what is not an answer."""
    notation, answer, text = question.notation, question.answer, narrow(text)
    try:
        parse_reading(text, notation.system)
    except SyllableError as error:
        raise TryAgain(Text(error.chinese, str(error)), helps=bool(text.strip())) from None
    typed = [_syllable(token, notation) for token in scan(text, notation.system)]
    if len(typed) != len(answer):
        count = len(answer)
        english = "Type one syllable." if count == 1 else f"Type {count} syllables, with hyphens."
        raise TryAgain(Text(f"請打 {count} 個音節。", english))
    # Tâi-lô has no sign for the low stop, so what spells the same is the same.
    given = tuple(
        right if notation.spell(right) == notation.spell(mine) else mine
        for right, mine in zip(answer, typed, strict=True)
    )
    if question.drill is Drill.TYPE and given != answer and words_sound_alike(given, answer):
        raise TryAgain(_well_heard(answer, given, notation))
    return given


def _syllable(token: Token, notation: Notation) -> Syllable:
    syllable = token.syllable
    assert syllable is not None
    if notation is Notation.FORPA and not has_tone(token.text):
        raise TryAgain(
            Text(f"請在 {token.text} 後面加上聲調的數字。", f"Add a tone digit to {token.text}.")
        )
    # The parser takes Tâi-lô and POJ alike, but the learner has asked to learn one of them.
    if split_tone(token.text)[0] != spell_toneless(syllable, notation.system):
        name, letters = notation.name_text, notation.toneless(syllable)
        hint = Text(
            f"「{token.text}」是另一套拼法，{name.chinese}寫作 {letters}。",
            f"“{token.text}” is another system's spelling; {name.english} writes {letters}.",
        )
        raise TryAgain(hint, helps=True)
    return syllable


def _well_heard(
    answer: tuple[Syllable, ...], given: tuple[Syllable, ...], notation: Notation
) -> Text:
    """Nobody is marked wrong for what the ear cannot tell, and only one spelling is right."""
    right, mine = next(pair for pair in zip(answer, given, strict=True) if pair[0] != pair[1])
    if right.initial != mine.initial:
        wanted = Text(*[notation.initial(right.initial)] * 2)
    elif right.final != mine.final:
        wanted = Text(*[notation.final(right.final)] * 2)
    else:
        wanted = notation.describe(right.tone)
    return Text(
        f"聽得沒錯，這兩個音很難分。這裡要寫 {wanted.chinese}，請再打一次。",
        f"Well heard: the two can sound alike. This one is written with {wanted.english}. "
        "Type it again.",
    )
