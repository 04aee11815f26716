"""Measure the reader on text that it was not trained on, beside the published methods."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from taibun import Converter

from lexicon.analysis import Certainty, Source, Word
from lexicon.analysis.characters import standard_forms
from lexicon.analysis.detection import detect
from lexicon.analysis.reader import find_words
from lexicon.analysis.tables import mandarin_table
from lexicon.phonology import System, spell
from lexicon.phonology.conversion import scan
from lexicon.training import corpora
from lexicon.training.corpora import ParallelLine
from lexicon.training.reader.alignment import Aligner
from lexicon.training.reader.baselines import Methods, Use, longest_match
from lexicon.training.reader.building import context_pieces, unspaced
from lexicon.training.reader.sounds import Sounds, corpus_sound, fold, folded_sounds, taiwanese_line

AMBIGUOUS_WORDS = ("不", "上", "下")


def evaluate(data: Path, part: corpora.Part = "test") -> dict[str, float]:
    """Score toned syllables as 1 − edit distance, with j/l, ue/e, enn/inn and un/in merged."""
    news = corpora.news(data, part)
    figures = _both_directions("news", news, news_sounds)
    figures |= _ambiguous_words(corpora.news(data, "train"), news)
    figures |= _marks(news)
    figures["han_guessed_from_tailo"] = _han_guessed(corpora.sandhi_paragraphs(data, part))
    if (data / "lexicon" / "moe").is_dir():
        sentences = [line for line in corpora.moe_examples(data, part) if is_sentence(line)]
        figures |= _both_directions("moe", sentences, romanized_sounds)
        figures["literary_characters"] = _literary(data)
    return figures


def is_sentence(example: ParallelLine) -> bool:
    """The other examples are words, and their Mandarin is often a definition."""
    return example.han.endswith(tuple("。！？"))


def news_sounds(tailo: str) -> list[str]:
    return [fold(sound) for piece in re.split("[- ]", tailo) if (sound := corpus_sound(piece))]


def romanized_sounds(tailo: str) -> list[str]:
    syllables = (token.syllable for token in scan(tailo))
    return [fold(spell(each, System.TAILO_NUMBER)) for each in syllables if each]


def word_sounds(words: Iterable[Word]) -> list[str]:
    readings = (word.reading for word in words if word.reading)
    return [fold(spell(each, System.TAILO_NUMBER)) for said in readings for each in said.syllables]


def edit_distance(one: Sequence[str], other: Sequence[str]) -> int:
    """
    >>> edit_distance("kitten", "sitting")
    3
    """
    row = list(range(len(other) + 1))
    for down, item in enumerate(one, 1):
        diagonal, row[0] = row[0], down
        for across, compared in enumerate(other, 1):
            cheapest = min(diagonal + (item != compared), row[across] + 1, row[across - 1] + 1)
            diagonal, row[across] = row[across], cheapest
    return row[-1]


def _both_directions(
    name: str, lines: Sequence[ParallelLine], sounds_in: Callable[[str], list[str]]
) -> dict[str, float]:
    right = [sounds_in(line.tailo) for line in lines]
    mandarin = [line.mandarin.replace(" ", "") for line in lines]
    han = [line.han.replace(" ", "") for line in lines]
    taibun = Converter()

    def accuracy(said: Iterable[Sequence[str]]) -> float:
        return 1 - sum(map(edit_distance, said, right)) / sum(map(len, right))

    def reader(texts: Sequence[str], source: Source | None) -> float:
        return accuracy(word_sounds(find_words(text, source or detect(text))) for text in texts)

    differing = [pair for pair in zip(mandarin, han, strict=True) if pair[0] != pair[1]]
    detected = sum(
        (detect(one) is Source.MANDARIN) + (detect(other) is Source.TAIWANESE)
        for one, other in differing
    )
    return {
        f"{name}_syllables": sum(map(len, right)),
        f"{name}_mandarin": reader(mandarin, Source.MANDARIN),
        f"{name}_mandarin_auto": reader(mandarin, None),
        f"{name}_mandarin_longest_match": accuracy(
            longest_match(unspaced(text), mandarin_table()) for text in mandarin
        ),
        f"{name}_han": reader(han, Source.TAIWANESE),
        f"{name}_han_auto": reader(han, None),
        f"{name}_han_taibun": accuracy(romanized_sounds(taibun.get(text)) for text in han),
        f"{name}_language_detected": detected / (2 * len(differing)),
    }


def _marks(news: Sequence[ParallelLine]) -> dict[str, float]:
    """See whether a doubtful word really is wrong more often than a sure one."""
    wrong: dict[Certainty, list[bool]] = defaultdict(list)
    for line in news:
        right = " ".join(news_sounds(line.tailo))
        for word in find_words(line.mandarin.replace(" ", ""), Source.MANDARIN):
            if word.reading:
                wrong[word.certainty].append(" ".join(word_sounds([word])) not in right)
    sure, doubtful = wrong[Certainty.SURE], wrong[Certainty.DOUBTFUL]
    return {
        "doubtful_share": len(doubtful) / (len(doubtful) + len(sure)),
        "doubtful_differing": sum(doubtful) / len(doubtful),
        "sure_differing": sum(sure) / len(sure),
    }


def _literary(data: Path) -> float:
    """See how often a character's first literary reading is one that the Ministry labels 文."""
    labelled: dict[str, set[str]] = defaultdict(set)
    with (data / "lexicon" / "moe" / "詞目.csv").open(encoding="utf-8-sig", newline="") as lines:
        for row in csv.DictReader(lines):
            if len(row["漢字"]) == 1 and row["羅馬字"].startswith("【文】"):
                labelled[row["漢字"]].update(romanized_sounds(row["羅馬字"]))
    right = sum(
        not sounds.isdisjoint(word_sounds(find_words(han, Source.TAIWANESE, literary=True)))
        for han, sounds in labelled.items()
    )
    return right / len(labelled)


def _han_guessed(paragraphs: Sequence[corpora.SandhiParagraph]) -> float:
    """Romanize essays with the reader, and see how many characters it finds again."""
    same: list[bool] = []
    for paragraph in paragraphs:
        words = find_words(standard_forms(paragraph.text), Source.TAIWANESE)
        romanized = " ".join(
            word.reading.spell() if word.reading else word.source for word in words
        )
        written = [each for word in words for each in word.characters]
        guessed = [
            each for word in find_words(romanized, Source.TAIWANESE) for each in word.characters
        ]
        if len(written) == len(guessed):
            same += map(str.__eq__, written, guessed)
    return sum(same) / len(same)


def _ambiguous_words(
    training: Sequence[ParallelLine], held_out: Sequence[ParallelLine]
) -> dict[str, float]:
    figures: dict[str, float] = {}
    for word in AMBIGUOUS_WORDS:
        methods = Methods([use for use, _, _ in _uses(word, training)])
        uses = list(_uses(word, held_out))
        figures[f"{word}_uses"] = len(uses)
        right = sum(_says(text, at, use.reading) for use, text, at in uses)
        figures[word] = right / len(uses)
        for method in (methods.commonest, methods.layered, methods.votes):
            right = sum(method(use) == use.reading for use, _, _ in uses)
            figures[f"{word}_{method.__name__}"] = right / len(uses)
    return figures


def _says(text: str, at: int, reading: Sounds) -> bool:
    word = next(word for word in find_words(text, Source.MANDARIN) if word.end > at)
    said = tuple(word_sounds([word]))
    return said == reading or (len(word.source) > 1 and " ".join(reading) in " ".join(said))


def _uses(word: str, lines: Iterable[ParallelLine]) -> Iterator[tuple[Use, str, int]]:
    """Find where a character stands as a word of its own, and what the translator said."""
    table = mandarin_table()
    for parallel in lines:
        if word not in parallel.mandarin or (line := taiwanese_line(parallel)) is None:
            continue
        text = unspaced(parallel.mandarin)
        pieces = context_pieces(text, table)
        words = [piece.text for piece in pieces]
        known = {
            piece.text: {folded_sounds(each.tailo): 0.2 for each in piece.listing.candidates}
            for piece in pieces
        }
        for at, span in enumerate(Aligner(known, {}).align(words, line) if word in words else ()):
            if words[at] == word and span:
                use = Use(words[:at], words[at + 1 :], line.folded[slice(*span)])
                yield use, text, pieces[at].start
