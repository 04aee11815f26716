"""From a text to its Taiwanese words: segment, translate, and choose readings."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from lexicon.analysis.characters import standard_forms, to_traditional
from lexicon.analysis.choosing import CLOSE_CALL, best_path, everyday_share, score_candidates
from lexicon.analysis.grammar import apply_mandarin_rules, apply_taiwanese_rules
from lexicon.analysis.literary import read_literary
from lexicon.analysis.numbers.in_text import read_numbers
from lexicon.analysis.pieces import Kind, Piece, cut, sentences
from lexicon.analysis.romanized import (
    UNKNOWN_HAN,
    guess_han,
    join_mixed_words,
    misspelling,
    read_romanized,
)
from lexicon.analysis.supplement import Supplement
from lexicon.analysis.tables import Candidate, WordTable, mandarin_table, taiwanese_table
from lexicon.analysis.we import includes_listener
from lexicon.analysis.words import Certainty, Source, Word
from lexicon.phonology import Reading, System

if TYPE_CHECKING:
    from lexicon.dictionary import Dictionary

SILENT_KINDS = (Kind.SPACE, Kind.PUNCTUATION)
WE_AND_YOU, WE_NOT_YOU = Candidate("咱", "lan2"), Candidate("阮", "guan2")
CLEAR_WE = 0.2  # from even odds


def find_words(
    text: str,
    source: Source,
    *,
    literary: bool = False,
    dictionary: Dictionary | None = None,
    spoken_tones: bool = False,
) -> list[Word]:
    """Cut a text into words that cover it, each with its written Taiwanese reading."""
    translating = source is Source.MANDARIN and not literary
    table = mandarin_table() if translating else taiwanese_table()
    traditional = to_traditional(text)
    standard = standard_forms(traditional)
    pieces = cut(standard, table)

    has_latin = any(piece.kind is Kind.LATIN for piece in pieces)
    system = System.FORPA if source is Source.FORPA else System.TAILO
    if has_latin:
        pieces = read_romanized(pieces, system, needs_tones=source is Source.MANDARIN)
    supplement = None if dictionary is None else Supplement(dictionary, standard, translating)
    for sentence in sentences(pieces):
        if has_latin and not spoken_tones and any(piece.typed for piece in sentence):
            guess_han(sentence)
            sentence = sentence if translating else join_mixed_words(sentence, table)
        everyday = everyday_share([piece.listing for piece in sentence])
        _choose(sentence, table, everyday)
        if supplement:
            supplement.fill(sentence)
            sentence = [piece for piece in sentence if not piece.absorbed]
        read_numbers(sentence, translating)
        if literary:
            read_literary(sentence)
        elif translating:
            _choose_we(sentence, traditional)
            apply_mandarin_rules(sentence, table, everyday > 0)
        else:
            apply_taiwanese_rules(sentence, table, everyday > 0)
    return _words(pieces, text, traditional, standard, system)


def _choose(sentence: list[Piece], table: WordTable, everyday: float) -> None:
    listings = [piece.listing for piece in sentence]
    scores = score_candidates([piece.key for piece in sentence], listings, everyday)
    path = best_path(listings, scores, table.transitions)
    for piece, word_scores, chosen in zip(sentence, scores, path, strict=True):
        if word_scores and piece.choice is None:
            piece.choice = choice = piece.listing.candidates[chosen]
            is_close = (
                len(word_scores) > 1 and sorted(word_scores)[-2] > word_scores[chosen] - CLOSE_CALL
            )
            piece.doubtful = is_close or not choice.attested


def _choose_we(sentence: list[Piece], text: str) -> None:
    for piece in sentence:
        if piece.text == "我們":
            chance = includes_listener(text, piece.start)
            piece.say(WE_AND_YOU if chance > 0.5 else WE_NOT_YOU, abs(chance - 0.5) < CLEAR_WE)
            piece.others = (WE_AND_YOU, WE_NOT_YOU)


def _words(
    pieces: list[Piece], text: str, traditional: str, standard: str, system: System
) -> list[Word]:
    words = []
    done = 0
    for piece in pieces:
        start, end, choice = piece.start, piece.end, piece.choice
        if start < done:
            continue  # absorbed, or a space inside a word that absorbed another
        done, source = end, text[start:end]
        certainty = Certainty.DOUBTFUL if piece.doubtful else Certainty.SURE
        if choice is not None:
            # The writer's own form of a character is kept: 臺 does not become 台.
            han = traditional[start:end] if choice.han == standard[start:end] else choice.han
            others, reading = _alternatives(piece, choice), choice.reading
            characters = tuple(han)
            if len(characters) != len(reading.syllables):
                characters = _with_contractions(han, reading)
            word = Word(
                source,
                start,
                han,
                reading,
                characters,
                False,
                certainty,
                others,
                piece.group_ends,
            )
        elif piece.typed is not None:
            word = _typed_word(piece, source, certainty)
        elif piece.kind in SILENT_KINDS:
            word = Word(source, start, source)
        else:
            problem = misspelling(source, system)
            word = Word(source, start, source, certainty=Certainty.UNKNOWN, problem=problem)
        words.append(word)
    return words


def _with_contractions(han: str, reading: Reading) -> tuple[str, ...]:
    """Share out characters when two are said as one syllable, as 無愛 is buaih."""
    shares = re.findall("無愛|.", han)
    return tuple(shares if len(shares) == len(reading.syllables) else [""] * len(reading.syllables))


def _alternatives(piece: Piece, choice: Candidate) -> tuple[Candidate, ...]:
    candidates = piece.listing.candidates
    if not piece.others and (not candidates or (len(candidates) == 1 and candidates[0] is choice)):
        return ()
    ways = {choice.tailo: choice}
    for other in (*piece.others, *candidates):
        if other.attested:
            ways.setdefault(other.tailo, other)
    return tuple(ways.values())[1:]


def _typed_word(piece: Piece, source: str, certainty: Certainty) -> Word:
    assert piece.typed is not None
    is_guessed = not piece.key.isascii()
    guess = piece.key if is_guessed else UNKNOWN_HAN * len(piece.typed.syllables)
    characters = tuple("" if character == UNKNOWN_HAN else character for character in guess)
    han = guess if all(characters) else piece.typed.spell()
    return Word(source, piece.start, han, piece.typed, characters, True, certainty)
