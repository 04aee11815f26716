"""Learn which words mark a sentence as news, and which as everyday speech."""

from collections.abc import Collection, Container, Iterable, Mapping

from lexicon.analysis.pieces import Kind, Piece
from lexicon.training.reader.building import Material
from lexicon.training.reader.regression import fit_cues

PENALTY = 3.0
# Stands for any word outside the glossary, so that words never seen have a weight too.
UNCOMMON = "?"
# An essay's line counts as everyday speech if the glossary has this share of its words.
PLAIN_SHARE = 0.7


def han_words(pieces: Iterable[Piece]) -> list[str]:
    return [piece.key for piece in pieces if piece.kind is Kind.HAN]


def formality(
    material: Material, prose: Iterable[Collection[str]], common: Container[str]
) -> Mapping[str, float]:
    """Weigh each word so that a sentence's weights add up to the log odds that it is news."""

    def cues(words: Collection[str]) -> list[str]:
        return [*words, *(UNCOMMON for word in words if word not in common and len(word) > 1)]

    def is_plain(words: Collection[str]) -> bool:
        return sum(word in common or len(word) == 1 for word in words) >= PLAIN_SHARE * len(words)

    lines = [(han_words(example.pieces), example.everyday) for example in material.examples]
    news = [cues(words) for words, everyday in lines if not everyday]
    plain = [words for words, everyday in lines if everyday and is_plain(words)]
    plain += [[word] for word in material.costs if word in common]
    weights = fit_cues(news, list(map(cues, [*plain, *prose])), PENALTY)
    return {
        word: round(sum(weights.get(cue, 0.0) for cue in cues([word])), 1) or 0
        for word in material.costs
    }
