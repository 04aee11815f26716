"""Turn worked pieces into the words that callers see."""

import re
from typing import NamedTuple

from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.romanized import UNKNOWN_HAN, misspelling
from lexicon.analysis.tables import Candidate, numbered_reading
from lexicon.analysis.words import Certainty, Word
from lexicon.phonology import Reading, System

SILENT_KINDS = (Kind.SPACE, Kind.PUNCTUATION)
RARE_TRANSLATION = -4.0  # log probability; those below are mostly other senses
CERTAINTY = {False: Certainty.SURE, True: Certainty.DOUBTFUL}


class Forms(NamedTuple):
    """A text in three forms, with each character at the same offset in all."""

    given: str
    traditional: str
    standard: str


def finish(pieces: list[Piece], text: Forms, system: System) -> list[Word]:
    given, traditional, standard = text
    words = []
    done = 0
    for piece in pieces:
        start, end, choice = piece.start, piece.end, piece.choice
        if start < done:
            continue  # absorbed, or a space inside a word that absorbed another
        done, source = end, given[start:end]
        if choice is None:
            words.append(_without_choice(piece, source, system))
            continue
        # The writer's own form of a character is kept: 臺 does not become 台.
        han = traditional[start:end] if choice.han == standard[start:end] else choice.han
        reading = numbered_reading(choice.tailo)
        characters = tuple(han) if len(han) == len(reading.syllables) else _shared(han, reading)
        certainty = CERTAINTY[piece.doubtful]
        is_only_way = not piece.others and piece.listing.candidates == (choice,)
        others = () if is_only_way else _alternatives(piece, choice)
        words.append(
            Word(
                source, start, han, reading, characters, False, certainty, others, piece.group_ends
            )
        )
    return words


def _shared(han: str, reading: Reading) -> tuple[str, ...]:
    """Share out characters when two are said as one syllable, as 無愛 is buaih."""
    shares = re.findall("無愛|.", han)
    return tuple(shares if len(shares) == len(reading.syllables) else [""] * len(reading.syllables))


def _alternatives(piece: Piece, choice: Candidate) -> tuple[Candidate, ...]:
    ways: dict[str, Candidate] = {}
    for other in piece.others + piece.listing.candidates:
        han, tailo, news, everyday, attested = other
        if other is choice or not attested or tailo == choice.tailo:
            continue
        if han == choice.han or max(news, everyday) > RARE_TRANSLATION:
            ways.setdefault(tailo, other)
    return tuple(ways.values())


def _without_choice(piece: Piece, source: str, system: System) -> Word:
    if piece.kind in SILENT_KINDS:
        return Word(source, piece.start, source)
    if piece.typed is None:
        problem = misspelling(source, system)
        return Word(source, piece.start, source, certainty=Certainty.UNKNOWN, problem=problem)
    is_guessed = not piece.key.isascii()
    guess = piece.key if is_guessed else UNKNOWN_HAN * len(piece.typed.syllables)
    characters = tuple("" if character == UNKNOWN_HAN else character for character in guess)
    han = guess if all(characters) else piece.typed.spell()
    return Word(source, piece.start, han, piece.typed, characters, True, CERTAINTY[piece.doubtful])
