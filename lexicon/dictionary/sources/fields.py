"""Make sense of single cells as people filled them in: readings, Han-Lo and glosses."""

import html
import re

from lexicon.dictionary.han import HAN_RANGES, clean, has_han, has_private_use, is_han
from lexicon.dictionary.sources.mending import mend
from lexicon.phonology import Reading, SyllableError, System, parse_reading
from lexicon.phonology.conversion import case_of, scan, spell_after

INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff"))
FULL_WIDTH_LATIN = {code: code - 0xFEE0 for code in range(0xFF10, 0xFF5B) if chr(code).isalnum()}
CONTROLS_AND_SPACES = re.compile(r"[\x00-\x1f\x7f-\x9f\s]+")
CHARACTER_REFERENCE = re.compile(r"&#[0-9]{5};?")
BRACKETED = re.compile(r" ?[(（\[【]([^()（）\[\]【】]*)[)）\]】]")
ALTERNATIVES = re.compile(r"[/／、]")
GLOSS_SEPARATORS = re.compile(f"[/／、;；]|(?<=[{HAN_RANGES}]) (?=[{HAN_RANGES}])")
COMMAS = re.compile(r"[,，]")
# Signs that stood in for a character that could not be typed, or described its parts.
STAND_INS = re.compile(r"[|@○□€\ufffd\u2ff0-\u2fff]|&#|__")
# Big5 has no tone marks, and saving in it leaves a question mark for each.
LOST_LETTERS = re.compile(r"\ufffd|\?[A-Za-z-]|^[A-Za-z-]*\?$")

# A spreadsheet takes jun7 (韌) for the 7th of June, and saves it in one of these ways.
DATE_FORMS = (
    r"[0-9]{4}[-/]0?(?P<month>[16])[-/]0?(?P<tone>[1-8])(?:[ T]00:00:00)?",
    r"0?(?P<month>[16])月0?(?P<tone>[1-8])日",
    r"0?(?P<tone>[1-8])-(?P<month>Jan|Jun)",
    r"(?P<month>Jan|Jun)-0(?P<tone>[1-8])",
)
MONTH_SYLLABLES = {"1": "jan", "6": "jun", "Jan": "jan", "Jun": "jun"}
DATES = tuple(map(re.compile, DATE_FORMS))


def tidy(text: str) -> str:
    """Text on one line, in NFC, without invisible characters or doubled spaces."""
    text = CHARACTER_REFERENCE.sub(lambda match: html.unescape(match[0]), text)
    return clean(CONTROLS_AND_SPACES.sub(" ", text.translate(INVISIBLE)).strip())


def is_legible(text: str) -> bool:
    """Whether every character can be shown for what it is."""
    return not has_private_use(text) and not STAND_INS.search(text)


def without_brackets(text: str) -> str:
    """
    >>> without_brackets("澆水（花）"), without_brackets("(thàu)-tiong-tàu")
    ('澆水', 'tiong-tàu')
    """
    text = re.sub(r"^\s*[(（][^()（）]*[)）]-(?!-)", "", text)
    return BRACKETED.sub("", text).strip()


def read_readings(text: str, han: str = "", system: System = System.TAILO) -> list[Reading]:
    """The readings in a cell, the main one first. Raises SyllableError if none is readable.

    >>> [str(reading) for reading in read_readings("phue3-pi7/phe3-pi7 (配備)")]
    ['phuè-pī', 'phè-pī']
    >>> [str(reading) for reading in read_readings("2020-06-07")]
    ['jūn']
    """
    text = without_brackets(_undo_date(tidy(text).translate(FULL_WIDTH_LATIN)))
    alternatives = [piece for piece in ALTERNATIVES.split(text) if piece.strip()]
    readings: list[Reading] = []
    errors = []
    for alternative in alternatives or [""]:
        try:
            readings += _split_at_commas(alternative, han, system)
        except SyllableError as error:
            mended = mend(alternative, sum(map(is_han, han)), system) if han else None
            if mended and not LOST_LETTERS.search(alternative):
                readings.append(mended)
            errors.append(error)
    if not readings:
        raise errors[0]
    return list(dict.fromkeys(readings))


def try_readings(text: str, han: str = "", system: System = System.TAILO) -> list[Reading]:
    """The readings in a cell; none if it is empty or unreadable."""
    try:
        return read_readings(text, han, system) if text else []
    except SyllableError:
        return []


def _undo_date(text: str) -> str:
    for form in DATES:
        if date := form.fullmatch(text):
            return MONTH_SYLLABLES[date["month"]] + date["tone"]
    return text


def _split_at_commas(text: str, han: str, system: System) -> list[Reading]:
    """A comma parts two readings when the first reads the whole word; else it is a pause."""
    whole = _parse(text, system)
    pieces = [piece for piece in re.split("[,，;；]", text) if piece.strip(" .")]
    if len(pieces) < 2 or not han or not all(map(is_han, han)):
        return [whole]
    parts = [_parse(piece, system) for piece in pieces]
    if len(parts[0].syllables) < len(han):
        return [whole]
    return [part for part in parts if len(part.syllables) == len(parts[0].syllables)]


def _parse(text: str, system: System) -> Reading:
    if LOST_LETTERS.search(text):
        raise SyllableError(
            "tone",
            f"“{text[:30]}” lost letters when the file was saved: save it as UTF-8",
            f"「{text[:30]}」存檔時遺失了字母，請存成 UTF-8",
        )
    return parse_reading(text, system)


def headword(text: str) -> str:
    """Han-Lo as an entry shows it: in Tâi-lô with tone marks, and with no remarks.

    It is empty when there are no Han characters, or when one of them cannot be shown.

    >>> headword("買boe7起(口語)"), headword("lang3")
    ('買buē起', '')
    """
    text = without_brackets(tidy(text))
    if not has_han(text) or not is_legible(text) or "?" in text.rstrip("?"):
        return ""
    pieces = []
    done = 0
    for token in scan(text):
        # Capitals with no tone are letters read by name, as in A錢.
        if token.syllable and not (token.text.isupper() and token.text.isalpha()):
            before = text[done : token.start]
            pieces.append(spell_after(before, token.syllable, case_of(token.text), System.TAILO))
            done = token.end
    return "".join(pieces) + text[done:]


def mandarin_words(text: str) -> tuple[str, ...]:
    """The separate Mandarin words in a cell. A comma inside a saying does not part it.

    >>> mandarin_words("面巾（布）、毛巾"), mandarin_words("累，懶")
    (('面巾', '毛巾'), ('累', '懶'))
    >>> mandarin_words("一傳十，十傳百")
    ('一傳十，十傳百',)
    """
    words = []
    for piece in GLOSS_SEPARATORS.split(without_brackets(tidy(text))):
        parts = [part.strip() for part in COMMAS.split(piece)]
        words += parts if min(map(len, parts)) <= 2 else [piece.strip()]
    legible = (word for word in words if is_legible(word) and any(map(str.isalnum, word)))
    return tuple(dict.fromkeys(legible))


def remarks(*cells: str) -> tuple[str, ...]:
    """The cells that have Chinese in brackets, whole, so that the remark is not lost."""
    found = []
    for cell in map(tidy, cells):
        if is_legible(cell) and any(map(has_han, BRACKETED.findall(cell))):
            found.append(cell)
    return tuple(dict.fromkeys(found))
