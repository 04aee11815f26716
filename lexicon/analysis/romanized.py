"""Words that the writer spelled in Tâi-lô, POJ or ForPA, and a guess at their Han."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby, islice, pairwise

from lexicon.analysis.choosing import EDGE, best_path, score_candidates
from lexicon.analysis.pieces import EDGE_LISTING, Kind, Piece
from lexicon.analysis.segmenting import segment
from lexicon.analysis.tables import Candidate, Listing, WordTable, shared_tables, sound_table
from lexicon.phonology import Reading, Syllable, SyllableError, System, parse, parse_reading
from lexicon.phonology.conversion import Token, scan
from lexicon.phonology.typed import has_tone

UNKNOWN_HAN = "\ufffd"
UNKNOWN_SOUND = "?"


@cache
def sound_letters() -> dict[Syllable, str]:
    """Each syllable that some word has, with its letter in the table of sounds."""
    return {parse(sound): letter for sound, letter in shared_tables()["sound_letters"].items()}


def read_romanized(pieces: list[Piece], system: System, needs_tones: bool) -> list[Piece]:
    """Give readings to the Latin pieces that are Taiwanese, and leave the others foreign.

    In Mandarin text a Latin word with no tone is English, so `needs_tones` is true there.
    """
    is_shouted = all(piece.text.isupper() for piece in pieces if piece.kind is Kind.LATIN) and all(
        piece.kind is not Kind.HAN for piece in pieces
    )
    result = []
    for piece in pieces:
        if piece.kind is not Kind.LATIN:
            result.append(piece)
            continue
        for start, end, reading in _parts(piece.text, system, needs_tones, is_shouted):
            text = piece.text[start:end]
            kind = Kind.LATIN if reading else Kind.FOREIGN if text.strip("-") else Kind.SPACE
            part = Piece(kind, piece.start + start, piece.start + end, text, piece.key)
            part.typed = reading
            result.append(part)
    return result


@lru_cache(8192)
def _parts(
    text: str, system: System, needs_tones: bool, is_shouted: bool
) -> tuple[tuple[int, int, Reading | None], ...]:
    """Split a hyphenated word around any misspelt syllables, so that the rest is still read."""
    tokens = list(scan(text, system))
    is_toned = any(token.syllable and has_tone(token.text) for token in tokens)
    is_acronym = text.isascii() and text.isupper() and len(text) > 1 and not is_shouted
    is_whole = all(token.syllable for token in tokens)
    if is_acronym or (not is_toned and (needs_tones or not is_whole)):
        return ((0, len(text), None),)
    if is_whole:
        return ((0, len(text), parse_reading(text, system)),)
    return tuple(_readable_runs(text, tokens, system))


def _readable_runs(
    text: str, tokens: Sequence[Token], system: System
) -> Iterator[tuple[int, int, Reading | None]]:
    done = 0
    for is_readable, group in groupby(tokens, key=lambda token: token.syllable is not None):
        run = list(group)
        start, end = run[0].start, run[-1].end
        if start > done:
            yield done, start, None
        yield start, end, parse_reading(text[start:end], system) if is_readable else None
        done = end


def misspelling(text: str, system: System) -> SyllableError | None:
    """Say what is wrong with the first syllable that cannot be read.

    >>> misspelling("tak2", System.TAILO).part
    'tone'
    """
    return next((token.error for token in scan(text, system) if token.error), None)


def guess_han(sentence: list[Piece]) -> None:
    """Find the likeliest characters for the romanized words. Tone groups depend on them."""
    table, letters = sound_table(), sound_letters()
    words: list[str] = []
    listings: list[Listing] = []
    for is_typed, run in groupby(sentence, key=lambda piece: piece.typed is not None):
        readings = [piece.typed for piece in run if piece.typed]
        found = _sound_words(readings, table) if is_typed else [EDGE]
        words += found
        listings += map(table.listing, found) if is_typed else [EDGE_LISTING]

    path = best_path(listings, score_candidates(words, listings, 1.0), table.transitions)
    han = "".join(
        listing.candidates[chosen].han if listing.candidates else UNKNOWN_HAN * len(word)
        for word, listing, chosen in zip(words, listings, path, strict=True)
        if word != EDGE
    )
    characters = iter(han)
    for piece in sentence:
        if piece.typed:
            piece.key = "".join(islice(characters, len(piece.typed.syllables)))
            piece.doubtful = not all(syllable in letters for syllable in piece.typed.syllables)


def _sound_words(readings: Sequence[Reading], table: WordTable) -> list[str]:
    """Keep the writer's words where the table has them, and segment what lies between."""
    letters = sound_letters()
    typed = (
        "".join(letters.get(each, UNKNOWN_SOUND) for each in word.syllables) for word in readings
    )
    words: list[str] = []
    for is_listed, run in groupby(typed, key=lambda sounds: len(sounds) > 1 and sounds in table):
        stretch = list(run)
        words += stretch if is_listed else segment("".join(stretch), table)
    return words


def join_mixed_words(sentence: list[Piece], table: WordTable) -> list[Piece]:
    """Make one word of Han and romanization that spell one together: 今á日, 歡hí."""
    for at, piece in enumerate(sentence):
        if not piece.typed:
            continue
        for first, last in ((at - 1, at + 1), (at - 1, at), (at, at + 1)):
            span = sentence[max(first, 0) : last + 1]
            if _is_one_stretch(span, piece) and (word := _spelled_by(span, piece.typed, table)):
                for following in span[1:]:
                    span[0].absorb(following)
                span[0].kind, span[0].key, span[0].typed = Kind.HAN, word.han, None
                span[0].say(word)
                break
    return [piece for piece in sentence if not piece.absorbed]


def _is_one_stretch(span: Sequence[Piece], typed: Piece) -> bool:
    others = [piece for piece in span if piece is not typed]
    touch = all(left.end == right.start for left, right in pairwise(span))
    are_free = all(each.kind is Kind.HAN and not (each.absorbed or each.choice) for each in others)
    return bool(others) and touch and are_free and typed.text[0].isalpha()


def _spelled_by(span: Sequence[Piece], typed: Reading, table: WordTable) -> Candidate | None:
    at = 0 if span[0].typed else len(span[0].text)
    sounds = "".join(sound_letters().get(each, UNKNOWN_SOUND) for each in typed.syllables)
    for guess in sound_table().listing(sounds).candidates:
        han = "".join(guess.han if piece.typed else piece.text for piece in span)
        for word in table.listing(han).candidates:
            part = slice(at, at + len(guess.han))
            said, joints = word.reading.syllables[part], word.reading.joints[part]
            if said == typed.syllables and joints[1:] == typed.joints[1:]:
                return word
    return None


def count_spellings(text: str) -> tuple[int, int, int]:
    """Count the syllables that have a tone, those that only Tâi-lô has, and only ForPA.

    >>> count_spellings("gin1-a4-rit6")
    (3, 0, 3)
    """
    toned = only_tailo = only_forpa = 0
    for tailo, forpa in zip(scan(text, System.TAILO), scan(text, System.FORPA), strict=True):
        is_code = re.fullmatch("[A-Z]+[0-9]+", tailo.text)
        if is_code or not has_tone(tailo.text):
            continue
        fits_tailo, fits_forpa = _fit(tailo), _fit(forpa)
        toned += bool(fits_tailo or fits_forpa)
        only_tailo += fits_tailo > fits_forpa
        only_forpa += fits_forpa > fits_tailo
    return toned, only_tailo, only_forpa


def _fit(token: Token) -> int:
    """Rank a spelling: illegal, legal, or the sound of some word."""
    return 0 if token.syllable is None else 1 + (token.syllable in sound_letters())
