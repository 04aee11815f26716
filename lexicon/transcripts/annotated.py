"""Words with their readings in angle brackets: 運動<un7tong7> 真<cin1>."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from lexicon.dictionary import Dictionary
from lexicon.dictionary.han import has_han, is_han
from lexicon.errors import InputError
from lexicon.phonology import Reading, SyllableError, System, Tone, spell
from lexicon.phonology.words import written_word

from .running import NOTE, segment
from .transcript import Word, is_punctuation, one_line, word_reading

# Some twenty hours of talk in Han. More would keep a request waiting, and not fit in a browser.
MOST_SEGMENTED = 300_000
READING = re.compile(r"<([^<>]+)>")
_SAFE_TEXT = str.maketrans("<>", "＜＞")
_NUMBERED = re.compile(r"(.*\D)(\d{1,2})")


def annotate(words: Iterable[Word], system: System = System.TLPA) -> str:
    """
    >>> annotate([Word("運動", word_reading("ūn-tōng")), Word("矣", word_reading("--ah"))])
    '運動<un7tong7> 矣<ah0>'
    """
    return " ".join(_annotated(word, system) for word in words)


def corpus_spelling(reading: Reading) -> str:
    """TLPA with no hyphens, and 0 for a neutral tone, as the Taiwanese Spoken Corpus writes."""
    return "".join(
        spell(each.syllable.with_tone(Tone.NEUTRAL) if each.neutral else each.syllable, System.TLPA)
        for each in written_word(reading)
    )


def _annotated(word: Word, system: System) -> str:
    text = word.han.translate(_SAFE_TEXT)
    if word.reading is None:
        return text
    sound = corpus_spelling(word.reading) if system is System.TLPA else word.reading.spell(system)
    return f"{(text or sound).replace(' ', '_')}{word.homograph}<{sound}>"


@dataclass
class WordReader:
    """
    Reads annotated text. A word whose reading is misspelt is kept as text, and noted in `faults`.

    With `segments`, text that has no reading is cut into words and given one.

    >>> [(word.han, str(word.reading)) for word in WordReader().read("愛2<ai3>,e0<e0>")]
    [('愛', 'ài'), (',', 'None'), ('', '--e')]
    """

    system: System = System.TLPA
    dictionary: Dictionary | None = None
    segments: bool = False
    faults: list[SyllableError] = field(default_factory=list)
    listed: dict[Word, Word] = field(default_factory=dict)
    segmented_characters: int = 0

    def read(self, text: str) -> tuple[Word, ...]:
        *pieces, rest = READING.split(one_line(text))
        words: list[Word] = []
        for before, sound in zip(pieces[::2], pieces[1::2], strict=True):
            try:
                reading = self._reading(sound)
            except SyllableError as error:
                self.faults.append(error)
                *others, headword = before.split() or [""]
                words += [*self._bare(" ".join(others)), Word(f"{headword}<{sound}>")]
                continue
            others_text, headword = _split_headword(before.rstrip(), reading)
            words += [*self._bare(others_text), self._word(headword, sound.strip(), reading)]
        return (*words, *self._bare(rest))

    def _reading(self, sound: str) -> Reading:
        """Of the pronunciations in 密<ba7/bat8>, the first. TLPA may have Tâi-lô among it."""
        first = sound.split("/")[0]
        try:
            return word_reading(first, self.system)
        except SyllableError as error:
            if self.system is not System.TLPA:
                raise
            try:
                return word_reading(first)
            except SyllableError:
                raise error from None

    def _word(self, headword: str, sound: str, reading: Reading) -> Word:
        han, homograph = headword.replace("_", " ").strip(), ""
        numbered = _NUMBERED.fullmatch(han)
        if han.startswith(sound) and re.fullmatch(r"\d{0,2}", han.removeprefix(sound)):
            han, homograph = "", han.removeprefix(sound)
        elif numbered and is_han(numbered[1].rstrip()[-1]):
            han, homograph = numbered[1].rstrip(), numbered[2]
        word = Word(han, reading, guessed="/" in sound, homograph=homograph)
        if self.system is System.TLPA and word not in self.listed:
            self.listed[word] = self._as_listed(word, reading)
        return self.listed.get(word, word)

    def _as_listed(self, word: Word, reading: Reading) -> Word:
        """The corpus spelling has no capitals, spaces or tone under a 0. The dictionary has."""
        is_plain = len(reading.syllables) == 1 and not reading.joints[0]
        if self.dictionary is None or not word.han or is_plain:
            return word
        sound = corpus_spelling(reading)
        for entry in self.dictionary.find(word.han):
            if corpus_spelling(entry.reading) == sound:
                return replace(word, reading=word_reading(entry.tailo))
        return word

    def _bare(self, text: str) -> tuple[Word, ...]:
        if self.segments and text.strip():
            self.segmented_characters += len(text)
            if self.segmented_characters > MOST_SEGMENTED:
                raise InputError(
                    f"the limit for text without readings is {MOST_SEGMENTED} characters: split it",
                    f"沒標讀音的文字上限是 {MOST_SEGMENTED} 個字，請分成幾個檔案",
                )
            return segment(text, self.system, self.dictionary)
        pieces = ([part] if NOTE.fullmatch(part) else part.split() for part in NOTE.split(text))
        return tuple(Word(piece) for part in pieces for piece in part)


def _split_headword(text: str, reading: Reading) -> tuple[str, str]:
    """
    The text before a reading, as what comes first and the word that the reading belongs to.

    >>> _split_headword("[笑]。人 1", word_reading("lang5"))
    ('[笑]。', '人1')
    """
    head, _, last = text.rpartition(" ")
    if last.isdecimal() and len(last) == 1 and has_han(head[-1:]):
        text = head + last  # typesetting puts a space before a homograph's number
    start = text.rfind(" ") + 1
    marks = [at for at in range(start, len(text)) if _parts_words(text[at])]
    if not marks:
        return text[:start], text[start:]
    # A proverb has a comma inside it, and then a character for each syllable.
    whole = next((at for at in range(start, len(text)) if not _parts_words(text[at])), len(text))
    is_proverb = (
        sum(map(is_han, text[whole:])) == len(reading.syllables) and "]" not in text[whole:]
    )
    start = whole if is_proverb and has_han(text[whole : whole + 1]) else marks[-1] + 1
    return text[:start], text[start:]


def _parts_words(character: str) -> bool:
    return character not in "-_·" and is_punctuation(character)
