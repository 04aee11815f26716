"""Build the Mandarin and the Taiwanese word table from the corpora and the dictionaries."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lexicon.analysis.characters import standard_forms
from lexicon.analysis.pieces import Kind, Piece, cut
from lexicon.analysis.tables import UNLISTED, WordTable
from lexicon.training.corpora import ParallelLine
from lexicon.training.reader.alignment import Aligner, learn_pairs
from lexicon.training.reader.cleaning import Cleaner
from lexicon.training.reader.dictionaries import Dictionaries
from lexicon.training.reader.mandarin_words import MandarinWords
from lexicon.training.reader.sounds import Line, folded_sounds, sounds_of
from lexicon.training.reader.spelling_out import Speller
from lexicon.training.reader.support import Example, Options, Saying, Support
from lexicon.training.reader.vocabulary import mandarin_costs, segmenter, taiwanese_costs

LATER_READING = 0.3  # the weight of a word's second listed reading
TO_USUAL_ACCENT = (
    ("iang", "iong"),
    ("iak", "iok"),
    ("^kap4", "kah4"),
    (r"^(g|l|k|kh|h|)u(?=\d)", r"\1i"),
)


@dataclass
class Corpus:
    """Parallel lines whose Taiwanese side pairs up, with the register of each."""

    lines: list[tuple[ParallelLine, Line, bool]]
    # Taiwanese essays in standard characters, with no readings.
    prose: list[str]


@dataclass
class Material:
    """All that one table is made from."""

    costs: dict[str, float]
    options: dict[str, Options]
    examples: list[Example]


def context_pieces(text: str, table: WordTable) -> list[Piece]:
    return [piece for piece in cut(text, table) if piece.kind is not Kind.SPACE]


def unspaced(text: str) -> str:
    return standard_forms(text.replace(" ", ""))


def taiwanese_material(
    corpus: Corpus, known: Dictionaries, mandarin: MandarinWords, cleaner: Cleaner
) -> Material:
    news = [parallel.han for parallel, _, everyday in corpus.lines if not everyday]
    texts = [line.han for _, line, _ in corpus.lines] + 2 * corpus.prose
    costs = taiwanese_costs(news, texts, known, mandarin)

    table = segmenter(costs)
    options: dict[str, Options] = defaultdict(lambda: defaultdict(Support))
    examples = []
    for parallel, line, everyday in corpus.lines:
        pieces = context_pieces(line.han, table)
        said: list[Saying | None] = []
        for piece in pieces:
            sounds = line.sounds[piece.start : piece.end]
            is_read = piece.kind is Kind.HAN and all(sounds)
            said.append(cleaner.reading(piece.text, sounds) if is_read else None)
        examples.append(Example(pieces, said, everyday, parallel.unit))
    for word in costs:
        _add_listed_readings(word, options[word], known, cleaner)
    _count(examples, options, known)
    for word, ways in options.items():
        if len(word) > 1 and known.words.get(word):
            ways[_usual_reading(word, ways, known)].glossary = 1.0
    return Material(costs, options, examples)


def _usual_reading(word: str, ways: Options, known: Dictionaries) -> Saying:
    """Take the glossary's, unless no text has the word and both other dictionaries disagree."""
    listed = [Saying(word, tailo) for tailo in known.words[word]]
    if any(each.news for each in ways.values()):
        return listed[0]
    older = list(map(folded_sounds, known.older_words.get(word, ())))
    agreed = (way for way in listed if folded_sounds(way.tailo) in older)
    return next((way for way in agreed if not ways[way].other_accent), listed[0])


def _add_listed_readings(word: str, ways: Options, known: Dictionaries, cleaner: Cleaner) -> None:
    for rank, tailo in enumerate(known.words.get(word, ())):
        support = ways[Saying(word, tailo)]
        support.dictionary = LATER_READING**rank
        if len(word) == 1:
            support.dictionary += known.reading_counts[word, folded_sounds(tailo)[0]] / 50
    older = known.older_words.get(word) or [*known.older_readings.get(word, {}).values()][:1]
    for tailo in older:
        if saying := cleaner.reading(word, tuple(re.findall("[a-z]+[1-9]", tailo.lower()))):
            ways[saying].dictionary += 0.1


def _count(
    examples: Sequence[Example], options: Mapping[str, Options], known: Dictionaries
) -> None:
    """Count uses. The essays were converted by a program: they may only vote, not propose."""
    for pieces, said, everyday, block in sorted(examples, key=lambda example: example.everyday):
        for piece, saying in zip(pieces, said, strict=True):
            if saying is None or piece.listing is UNLISTED:
                continue
            if not everyday:
                options[piece.text][saying].news[block] += 1
            elif saying in options[piece.text]:
                options[piece.text][saying].essays += 1
    for ways in options.values():
        for saying, support in ways.items():
            support.listed = known.attests(saying)
            # A character that is a word may have such a reading as its own: 涼 liâng.
            is_own = len(saying.han) == 1 and known.words.get(saying.han, [])[:1] == [saying.tailo]
            support.other_accent = not is_own and any(_is_accent_of(saying, way) for way in ways)


def _is_accent_of(saying: Saying, usual: Saying) -> bool:
    """Whether a reading is another accent's form of the one that schoolbooks teach."""
    if saying.han != usual.han or sounds_of(saying.tailo) == sounds_of(usual.tailo):
        return False
    pairs = zip(sounds_of(saying.tailo), sounds_of(usual.tailo), strict=True)
    return all(
        one == other or any(re.sub(*change, one) == other for change in TO_USUAL_ACCENT)
        for one, other in pairs
    )


def mandarin_material(
    corpus: Corpus,
    known: Dictionaries,
    mandarin: MandarinWords,
    cleaner: Cleaner,
    taiwanese: Material,
) -> Material:
    news = [parallel.mandarin for parallel, _, everyday in corpus.lines if not everyday]
    texts = [unspaced(parallel.mandarin) for parallel, _, _ in corpus.lines]
    costs = mandarin_costs(news, texts, known, mandarin)
    options: dict[str, Options] = defaultdict(lambda: defaultdict(Support))
    for word in costs:
        _add_listed_equivalents(word, options[word], cleaner, taiwanese)
    examples = _aligned_examples(corpus, segmenter(costs), options, known, cleaner)
    speller = Speller(examples, known)
    for word in costs:
        if len(word) > 1 and (saying := speller.spell_out(word)):
            listed = known.listed(saying.han, folded_sounds(saying.tailo))
            options[word][listed or cleaner.respelled(saying)].spelled_out = True
    _count(examples, options, known)
    for word, ways in options.items():
        for saying, support in ways.items():  # a good word is not thereby a good translation
            is_linked = support.dictionary or support.glossary or set(word) & set(saying.han)
            support.listed &= bool(is_linked)
    return Material(costs, options, examples)


def _add_listed_equivalents(
    word: str, ways: Options, cleaner: Cleaner, taiwanese: Material
) -> None:
    known = cleaner.dictionaries
    for saying, weight in known.glossary.get(word, {}).items():
        ways[saying].glossary = weight
    for saying in known.equivalents.get(word, ()):
        commonness = math.exp((13 - taiwanese.costs.get(saying.han, 17)) / 4)
        fits = 0.5 ** abs(len(saying.han) - len(word)) * (0.5 + len(set(word) & set(saying.han)))
        ways[cleaner.respelled(saying)].dictionary += 0.3 * min(commonness, 4) * fits
    same = taiwanese.options.get(word, {})
    total = sum(each.spread + each.dictionary for each in same.values())
    for saying, support in same.items():
        share = (support.spread + support.dictionary) / total
        ways[cleaner.respelled(saying)].dictionary += share * (2.0 if word in known.words else 1.0)


def _aligned_examples(
    corpus: Corpus,
    table: WordTable,
    options: Mapping[str, Options],
    known: Dictionaries,
    cleaner: Cleaner,
) -> list[Example]:
    listed = {
        word: {folded_sounds(saying.tailo): 0.2 for saying in ways}
        for word, ways in options.items()
    }
    character_sounds = {character: set(sounds) for character, sounds in known.readings.items()}
    all_pieces = [context_pieces(unspaced(line.mandarin), table) for line, _, _ in corpus.lines]
    texts = [
        ([piece.text for piece in pieces], line)
        for pieces, (_, line, _) in zip(all_pieces, corpus.lines, strict=True)
    ]
    first = Aligner(listed, character_sounds)
    pairs = learn_pairs(
        listed, [(words, line, first.align(words, line)) for words, line in texts[::2]]
    )
    second = Aligner(pairs, character_sounds)

    examples = []
    for pieces, (words, line), (parallel, _, everyday) in zip(
        all_pieces, texts, corpus.lines, strict=True
    ):
        said: list[Saying | None] = []
        for piece, span in zip(pieces, second.align(words, line), strict=True):
            sounds = line.sounds[slice(*span)] if span and piece.kind is Kind.HAN else ()
            han = line.han[slice(*span)] if span else ""
            if han[:1] in words and han[:1] not in piece.text and len(piece.text) == 1:
                sounds = ()  # two words changed places: 貓狗, 狗仔貓仔
            way = cleaner.translation(piece.text, han, sounds) if sounds and all(sounds) else None
            said.append(way and cleaner.respelled(way))
        examples.append(Example(pieces, said, everyday, parallel.unit))
    return examples
