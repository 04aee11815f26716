"""Make the reader's model files."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from lexicon.analysis.detection import cues
from lexicon.analysis.tables import Listing, WordTable, save_shared_tables
from lexicon.training import corpora
from lexicon.training.reader.building import (
    Corpus,
    Material,
    context_pieces,
    mandarin_material,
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
from lexicon.training.reader.register import formality, han_words
from lexicon.training.reader.regression import fit_cues
from lexicon.training.reader.sounds import taiwanese_line
from lexicon.training.reader.vocabulary import segmenter

CLAUSE_END = re.compile("[，。！？；：]")
CUE_PENALTY = 1.0
SMALLEST_CUE = 0.1
# A word that only one language has is worth this many corpus lines to the detector.
GLOSSARY_REPEATS = 2
GLOSSARY_FIRMNESS = 2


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
    simplified = conversions(mandarin, _taiwanese_characters(known))
    clauses = [clause for text in corpus.prose for clause in CLAUSE_END.split(text) if clause]

    origins = _origins(translations)
    by_words = segmenter(taiwanese.costs)
    prose = [han_words(context_pieces(clause, by_words)) for clause in clauses]

    classes = {
        word: mandarin.word_class(word, known.classes.get(word, "")) for word in translations.costs
    }
    prose_in_mandarin = [[origins.get(word, word) for word in words] for words in prose]
    weights = formality(translations, prose_in_mandarin, known.glossary)
    _table(translations, classes, weights, mandarin, simplified).save(out / "reader-mandarin.npz")

    # A Taiwanese word takes the class of the Mandarin word that it most often translates.
    classes = {
        word: classes.get(origins.get(word, word), "x")[0] + str(min(len(word), 3))
        for word in taiwanese.costs
    }
    common = {way.han for ways in known.glossary.values() for way in ways}
    weights = formality(taiwanese, prose, common)
    # A program chose the essays' readings, so they cannot teach what context decides.
    in_news = replace(
        taiwanese, examples=[each for each in taiwanese.examples if not each.everyday]
    )
    table = _table(in_news, classes, weights, mandarin, simplified)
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
        "taiwanese_cues": _language_cues(corpus, known, mandarin),
    }
    save_shared_tables(shared, out)


def _table(
    material: Material,
    classes: Mapping[str, str],
    formalities: Mapping[str, float],
    mandarin: MandarinWords,
    simplified: tuple[dict[str, str], dict[str, str]],
) -> WordTable:
    listings = make_listings(material.options, classes, material.examples)
    for word, weight in formalities.items():
        listings[word] = _trusting_glossary(word, listings[word], material)._replace(
            formality=weight
        )
    # A character with no reading is left out, so that a simplified one can be an alias.
    costs = {word: cost for word, cost in material.costs.items() if listings[word].candidates}
    misspelt = aliases(sorted(costs, key=lambda word: -costs[word]), mandarin, *simplified)
    costs |= {spelling: costs[word] + 1 for spelling, word in misspelt.items()}
    return WordTable.build(costs, listings, count_transitions(material.examples), misspelt)


def _taiwanese_characters(known: Dictionaries) -> set[str]:
    """A character in only a word or two is a stray simplified one, unlike 个."""
    uses = Counter(character for word in known.words if len(word) > 1 for character in word)
    return {character for character, count in uses.items() if count > 2}


def _trusting_glossary(word: str, listing: Listing, material: Material) -> Listing:
    """Contexts were learned from the news, and should seldom overrule a whole listed word."""
    if len(word) == 1 or not any(each.glossary for each in material.options[word].values()):
        return listing
    firmer = (way._replace(everyday=GLOSSARY_FIRMNESS * way.everyday) for way in listing.candidates)
    return listing._replace(candidates=tuple(firmer))


def _origins(translations: Material) -> dict[str, str]:
    """Find the Mandarin word that each Taiwanese word most often translates."""
    pairs = sorted(
        (support.spread + support.essays + support.glossary + support.dictionary, word, saying.han)
        for word, ways in translations.options.items()
        for saying, support in ways.items()
    )
    return {han: word for _, word, han in pairs}


def _language_cues(corpus: Corpus, known: Dictionaries, words: MandarinWords) -> dict[str, float]:
    """Learn from texts that say the same in both languages, so that no topic is a cue."""
    pairs = {(unspaced(parallel.mandarin), line.han) for parallel, line, _ in corpus.lines}
    differing = sorted(pair for pair in pairs if cues(pair[0]) != cues(pair[1]))
    differing += GLOSSARY_REPEATS * [
        (word, next(iter(ways)).han)
        for word, ways in known.glossary.items()
        if all(way.han != word for way in ways)
    ]
    differing += [
        (word, way.han)
        for word, ways in known.equivalents.items()
        for way in ways[:1]
        if word not in known.words and way.han not in words.probability
    ]
    mandarin, taiwanese = (list(map(cues, side)) for side in zip(*differing, strict=True))
    return _rounded(fit_cues(taiwanese, mandarin, CUE_PENALTY))


def _rounded(weights: Mapping[str, float]) -> dict[str, float]:
    return {cue: round(weight, 1) for cue, weight in weights.items() if abs(weight) >= SMALLEST_CUE}
