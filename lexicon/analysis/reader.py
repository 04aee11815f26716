"""From a text to its Taiwanese words: segment, translate, and choose readings."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from lexicon.analysis.characters import standard_forms, to_traditional
from lexicon.analysis.choosing import CLOSE_CALL, best_path, score_candidates
from lexicon.analysis.finishing import Forms, finish
from lexicon.analysis.grammar import apply_mandarin_rules, apply_taiwanese_rules, split_measures
from lexicon.analysis.literary import read_literary
from lexicon.analysis.numbers.in_text import read_numbers
from lexicon.analysis.pieces import Kind, Piece, cut, sentences
from lexicon.analysis.register import everyday_share
from lexicon.analysis.romanized import (
    guess_han,
    join_mixed_words,
    read_romanized,
)
from lexicon.analysis.supplement import Supplement
from lexicon.analysis.tables import Candidate, WordTable, mandarin_table, taiwanese_table
from lexicon.analysis.we import includes_listener
from lexicon.analysis.words import Source, Word
from lexicon.phonology import System

if TYPE_CHECKING:
    from lexicon.dictionary import Dictionary

YOU, COMPANY_WORDS = frozenset({"你", "妳", "您", "你們"}), frozenset("跟和帶幫給陪找對")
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

    if translating:
        pieces = split_measures(pieces, table)

    has_latin = Kind.LATIN in [piece.kind for piece in pieces]
    system = System.FORPA if source is Source.FORPA else System.TAILO
    if has_latin:
        pieces = read_romanized(pieces, system, needs_tones=source is Source.MANDARIN)
    supplement = None if dictionary is None else Supplement(dictionary, standard, translating)
    for sentence in sentences(pieces):
        if has_latin and not spoken_tones and any(piece.typed for piece in sentence):
            guess_han(sentence)
            sentence = sentence if translating else join_mixed_words(sentence, table)
        everyday = everyday_share(sentence)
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
    return finish(pieces, Forms(text, traditional, standard), system)


def _choose(sentence: list[Piece], table: WordTable, everyday: float) -> None:
    listings = [piece.listing for piece in sentence]
    scores = score_candidates([piece.key for piece in sentence], listings, everyday)
    path = best_path(listings, scores, table.transitions)
    for piece, word_scores, chosen in zip(sentence, scores, path, strict=True):
        if word_scores and piece.choice is None:
            piece.choice = choice = piece.listing.candidates[chosen]
            runner_up = sorted(word_scores)[-2] if len(word_scores) > 1 else -math.inf
            piece.doubtful = runner_up > word_scores[chosen] - CLOSE_CALL or not choice.attested


def _choose_we(sentence: list[Piece], text: str) -> None:
    for at, piece in enumerate(sentence):
        if piece.text == "我們":
            # In 你跟我們去 the listener is named apart from us.
            before = [each.text for each in sentence[max(at - 6, 0) : at]]
            is_apart = not YOU.isdisjoint(before) and before[-1] in COMPANY_WORDS
            chance = 0.0 if is_apart else includes_listener(text, piece.start)
            piece.say(WE_AND_YOU if chance > 0.5 else WE_NOT_YOU, abs(chance - 0.5) < CLEAR_WE)
            piece.others = (WE_AND_YOU, WE_NOT_YOU)
