"""Make the reader's model files."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from lexicon.analysis.detection import cues
from lexicon.analysis.pieces import Kind
from lexicon.analysis.tables import WordTable, save_shared_tables
from lexicon.training import corpora
from lexicon.training.reader.building import (
    Corpus,
    Material,
    context_pieces,
    mandarin_material,
    segmenter,
    taiwanese_material,
    unspaced,
)
from lexicon.training.reader.by_sound import sound_letters, sound_material
from lexicon.training.reader.cleaning import Cleaner
from lexicon.training.reader.dictionaries import Dictionaries, load_dictionaries
from lexicon.training.reader.listings import count_transitions, make_listings
from lexicon.training.reader.literary import literary_readings
from lexicon.training.reader.mandarin_words import (
    MandarinWords,
    aliases,
    conversions,
    load_mandarin_words,
)
from lexicon.training.reader.regression import fit_cues
from lexicon.training.reader.sounds import taiwanese_line

CLAUSE_END = re.compile("[，。！？；：]")
CUE_PENALTY = 1.0
SMALLEST_CUE = 0.1
# A word that only one language has is worth this many corpus lines to the detector.
GLOSSARY_REPEATS = 2


def train(data: Path, out: Path) -> None:
    """Write reader-mandarin.npz, reader-taiwanese.npz, reader-sounds.npz, reader-shared.json.gz."""
    known, mandarin, corpus = load_dictionaries(data), load_mandarin_words(data), load_corpus(data)
    cleaner = Cleaner(known, (line for _, line, everyday in corpus.lines if not everyday))
    taiwanese = taiwanese_material(corpus, known, mandarin, cleaner)
    translations = mandarin_material(corpus, known, mandarin, cleaner, taiwanese)
    save_models(known, mandarin, corpus, taiwanese, translations, out)


def load_corpus(data: Path) -> Corpus:
    registers = ((corpora.news(data, "train"), False), (corpora.essays(data, "train"), True))
    lines = [
        (parallel, line, everyday)
        for lines, everyday in registers
        for parallel in lines
        if (line := taiwanese_line(parallel))
    ]
    return Corpus(lines, [unspaced(each.text) for each in corpora.sandhi_paragraphs(data, "train")])


def save_models(
    known: Dictionaries,
    mandarin: MandarinWords,
    corpus: Corpus,
    taiwanese: Material,
    translations: Material,
    out: Path,
) -> None:
    simplified = conversions(mandarin, known.readings)
    clauses = [clause for text in corpus.prose for clause in CLAUSE_END.split(text) if clause]

    classes = {word: mandarin.word_class(word) for word in translations.costs}
    table = _table(translations, classes, known.glossary, mandarin, simplified)
    table.save(out / "reader-mandarin.npz")

    classes = _taiwanese_classes(taiwanese, translations, mandarin)
    table = _table(taiwanese, classes, clauses, mandarin, simplified)
    table.save(out / "reader-taiwanese.npz")

    letters = sound_letters(known)
    sounds = sound_material(taiwanese, table, corpus.prose, known, letters)
    classes = {
        key: classes[max(ways, key=lambda way: ways[way].dictionary).han]
        for key, ways in sounds.options.items()
    }
    listings = make_listings(sounds.options, classes, sounds.examples)
    WordTable.build(sounds.costs, listings, count_transitions(sounds.examples)).save(
        out / "reader-sounds.npz"
    )

    literary, not_literary = literary_readings(known, mandarin)
    shared = {
        "simplified": simplified[0],
        "also_traditional": simplified[1],
        "sound_letters": letters,
        "literary": literary,
        "no_literary_reading": not_literary,
        "taiwanese_cues": _language_cues(corpus, clauses, known),
    }
    save_shared_tables(shared, out)


def _table(
    material: Material,
    classes: Mapping[str, str],
    everyday_texts: Iterable[str],
    mandarin: MandarinWords,
    simplified: tuple[dict[str, str], dict[str, str]],
) -> WordTable:
    listings = make_listings(material.options, classes, material.examples)
    for word, weight in _formality(material, everyday_texts).items():
        if word in listings:
            listings[word] = listings[word]._replace(formality=weight)
    # A character with no reading is left out, so that a simplified one can be an alias.
    costs = {word: cost for word, cost in material.costs.items() if listings[word].candidates}
    misspelt = aliases(sorted(costs, key=lambda word: -costs[word]), mandarin, *simplified)
    costs |= {spelling: costs[word] + 1 for spelling, word in misspelt.items()}
    return WordTable.build(costs, listings, count_transitions(material.examples), misspelt)


def _formality(material: Material, everyday_texts: Iterable[str]) -> dict[str, float]:
    table = segmenter(material.costs)
    lines = [(example.pieces, example.everyday) for example in material.examples]
    lines += [(context_pieces(text, table), True) for text in everyday_texts]
    news, everyday = (
        [
            {piece.key for piece in pieces if piece.kind is Kind.HAN}
            for pieces, kind in lines
            if kind == wanted
        ]
        for wanted in (False, True)
    )
    return _rounded(fit_cues(news, everyday, CUE_PENALTY))


def _taiwanese_classes(
    taiwanese: Material, translations: Material, mandarin: MandarinWords
) -> dict[str, str]:
    """A Taiwanese word takes the class of the Mandarin word that it most often translates."""
    pairs = Counter(
        {
            (word, saying.han): support.news
            + support.essays
            + support.glossary
            + support.dictionary
            for word, ways in translations.options.items()
            for saying, support in ways.items()
        }
    )
    origins = {han: word for (word, han), _ in reversed(pairs.most_common())}
    return {
        word: mandarin.word_class(origins.get(word, word))[0] + str(min(len(word), 3))
        for word in taiwanese.costs
    }


def _language_cues(corpus: Corpus, prose: Sequence[str], known: Dictionaries) -> dict[str, float]:
    pairs = {(unspaced(parallel.mandarin), line.han) for parallel, line, _ in corpus.lines}
    differing = sorted(pair for pair in pairs if cues(pair[0]) != cues(pair[1]))
    taiwanese = [han for _, han in differing] + list(prose)
    mandarin = [text for text, _ in differing]
    taiwanese += GLOSSARY_REPEATS * sorted(
        {way.han for ways in known.glossary.values() for way in ways}
    )
    mandarin += GLOSSARY_REPEATS * [
        word for word, ways in known.glossary.items() if all(way.han != word for way in ways)
    ]
    return _rounded(fit_cues(list(map(cues, taiwanese)), list(map(cues, mandarin)), CUE_PENALTY))


def _rounded(weights: Mapping[str, float]) -> dict[str, float]:
    return {cue: round(weight, 1) for cue, weight in weights.items() if abs(weight) >= SMALLEST_CUE}
