"""What a transcriber types by hand: a word of their own, or a whole utterance."""

from collections.abc import Sequence

from lexicon.dictionary import Dictionary
from lexicon.dictionary.han import has_han
from lexicon.errors import InputError
from lexicon.phonology import System

from .annotated import WordReader, annotate
from .transcript import Word, one_line, word_reading

# A proverb or a foreign phrase has spaces in it.
MOST_PIECES_A_WORD = 20


def own_word(han: str, sound: str, system: System = System.TAILO) -> Word:
    """
    A word from its characters, its reading, or both.

    >>> str(own_word("迌", "ter5", System.FORPA).reading)
    'thô'
    """
    han, sound = one_line(han), one_line(sound)
    if not han and not sound:
        raise InputError("type the word's characters, its reading, or both", "請輸入漢字或讀音")
    reading = word_reading(sound, system) if sound else None
    is_spelled_twice = reading is not None and not has_han(han) and han in (sound, str(reading))
    return Word("" if is_spelled_twice else han, reading)


def retyped(
    text: str,
    before: Sequence[Word] = (),
    system: System = System.TAILO,
    dictionary: Dictionary | None = None,
) -> tuple[Word, ...]:
    """
    The words of annotated or running text. Those of `before` that it still has stay as they were.

    >>> before = [Word("你好")]
    >>> [(word.han, str(word.reading)) for word in retyped("你好 運動 真<tsin1>", before)]
    [('你好', 'None'), ('運動', 'ūn-tōng'), ('真', 'tsin')]
    """
    reader = WordReader(system, dictionary, segments=True)
    known = {annotate([word], system): word for word in before}
    pieces = one_line(text).split()
    words: list[Word] = []
    unread = at = 0
    while at < len(pieces):
        ends = range(min(len(pieces), at + MOST_PIECES_A_WORD), at, -1)
        end = next((end for end in ends if " ".join(pieces[at:end]) in known), None)
        if end and not _is_inside_brackets(pieces[unread:at]):
            words += [*reader.read(" ".join(pieces[unread:at])), known[" ".join(pieces[at:end])]]
            unread = at = end
        else:
            at += 1
    words += reader.read(" ".join(pieces[unread:]))
    if reader.faults:
        raise reader.faults[0]
    return tuple(words)


def _is_inside_brackets(pieces: Sequence[str]) -> bool:
    text = "".join(pieces)
    return text.rfind("<") > text.rfind(">") or text.rfind("[") > text.rfind("]")
