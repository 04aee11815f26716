"""Mandarin text cut into its likeliest words."""

from typing import NamedTuple

from lexicon.analysis.mandarin.tables import MandarinWord, Tables

UNKNOWN_COST = 40
CLAUSE_EDGE = "。"


class Span(NamedTuple):
    start: int
    spelling: str
    word: MandarinWord

    @property
    def end(self) -> int:
        return self.start + len(self.spelling)


class Sentence:
    """A folded text, with every word that covers each character and the one chosen."""

    def __init__(self, text: str, tables: Tables) -> None:
        self.text = text
        self.folded = tables.fold(text)
        self.covering: list[list[Span]] = [[] for _ in text]
        self._chosen = self._cheapest_path(tables)

    def word_at(self, at: int) -> Span:
        """Give the chosen word. Beyond either end of the text there is punctuation."""
        if 0 <= at < len(self._chosen):
            return self._chosen[at]
        return _stranger(at, CLAUSE_EDGE)

    def _cheapest_path(self, tables: Tables) -> list[Span]:
        size = len(self.folded)
        cost_to_end = [0] * (size + 1)
        best: dict[int, Span] = {}
        for start in reversed(range(size)):
            spans = [Span(start, *found) for found in tables.words_at(self.folded, start)]
            for span in spans:
                for at in range(start, span.end):
                    self.covering[at].append(span)
            spans.append(_stranger(start, self.folded[start]))
            best[start] = min(spans, key=lambda span: span.word.cost + cost_to_end[span.end])
            cost_to_end[start] = best[start].word.cost + cost_to_end[best[start].end]

        chosen: list[Span] = []
        while len(chosen) < size:
            span = best[len(chosen)]
            chosen += [span] * len(span.spelling)
        return chosen


def _stranger(start: int, character: str) -> Span:
    """Make a word of a character that no dictionary lists."""
    if character.isdigit():
        spelling, part_of_speech = "0", "m"
    elif character.isalpha():
        spelling, part_of_speech = character, "n"
    else:
        spelling, part_of_speech = CLAUSE_EDGE, "w"
    return Span(start, spelling, MandarinWord(UNKNOWN_COST, part_of_speech, "", []))
