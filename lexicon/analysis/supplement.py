"""Words that the reader's tables lack, from teachers' lists and added dictionaries."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from typing import TYPE_CHECKING

from lexicon.analysis.characters import standard_forms
from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.tables import Candidate
from lexicon.phonology import Reading, System

if TYPE_CHECKING:
    from lexicon.dictionary import Dictionary, Entry


class Supplement:
    """Serves one text. What the tables know for sure is never overruled."""

    def __init__(self, dictionary: Dictionary, text: str, translating: bool) -> None:
        self._dictionary, self._translating = dictionary, translating
        self._has_more_words = not dictionary.is_built_in_only
        self._find = cache(self._published_word)
        self._listed: dict[int, list[tuple[int, Entry]]] = defaultdict(list)
        for start, found, entry in dictionary.list_words_in(text):
            if translating or found == standard_forms(entry.han):
                self._listed[start].append((start + len(found), entry))

    def fill(self, sentence: list[Piece]) -> None:
        if self._listed:
            self._from_lists(sentence)
        if self._has_more_words:
            for at, piece in enumerate(sentence):
                if piece.kind is Kind.HAN and not (piece.choice and piece.choice.attested):
                    self._from_publications(sentence, at)

    def _from_lists(self, sentence: list[Piece]) -> None:
        """Take a listed word, the longest first, if it cuts none of the reader's words in two."""
        places = {piece.end: at for at, piece in enumerate(sentence)}
        for at, piece in enumerate(sentence):
            for end, entry in sorted(self._listed.get(piece.start, ()), key=lambda each: -each[0]):
                if end in places:
                    self._offer(sentence[at : places[end] + 1], entry)

    @staticmethod
    def _offer(span: list[Piece], entry: Entry) -> None:
        first = span[0]
        if len(span) == 1 and first.choice and (first.choice.attested or first.settled):
            first.others += (as_candidate(entry.han, entry.reading),)
        elif not entry.guessed:
            _replace(span, as_candidate(entry.han, entry.reading))

    def _from_publications(self, sentence: list[Piece], at: int) -> None:
        """Fill a gap. Beside a guess the word is only offered, since it may be a namesake."""
        piece = sentence[at]
        word = self._find(piece.text)
        if word and piece.choice:
            piece.others += (word,)
        elif word:
            _replace([piece], word)

    def _published_word(self, han: str) -> Candidate | None:
        for entry in self._dictionary.find(han):
            is_official = "moe" in entry.sources and len(entry.reading.syllables) == len(han)
            if not entry.guessed and (is_official or len(han) == 1):
                return as_candidate(han, entry.reading)
        return None


def as_candidate(han: str, reading: Reading) -> Candidate:
    """Keep a reading's hyphens and spaces, but not its punctuation."""
    joints = (joint if joint in ("", "-", "--") else " " for joint in reading.joints)
    plain = Reading(reading.syllables, tuple(joints), reading.cases)
    return Candidate(han, plain.spell(System.TAILO_NUMBER).strip())


def _replace(span: list[Piece], word: Candidate) -> None:
    first = span[0]
    is_free = all(not (piece.absorbed or piece.settled or piece.typed) for piece in span)
    if not is_free or any(piece.kind is Kind.PUNCTUATION for piece in span):
        return
    for piece in span[1:]:
        first.absorb(piece)
    first.kind, first.key, first.settled = Kind.HAN, word.han, True
    first.say(word)
