"""Build the Mandarin and the Taiwanese word table from the corpora and the dictionaries."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from lexicon.analysis.characters import standard_forms
from lexicon.analysis.grammar.measures import MEASURES
from lexicon.analysis.grammar.people import SURNAMES, TITLES
from lexicon.analysis.pieces import Kind, Piece, cut
from lexicon.analysis.segmenting import HAN_NUMBER, LONGEST_WORD
from lexicon.analysis.tables import UNLISTED, Listing, WordTable
from lexicon.training.corpora import ParallelLine
from lexicon.training.reader.alignment import Aligner, learn_pairs
from lexicon.training.reader.cleaning import Cleaner
from lexicon.training.reader.dictionaries import ALL_HAN, Dictionaries
from lexicon.training.reader.mandarin_words import MandarinWords
from lexicon.training.reader.sounds import Line, folded_sounds, sounds_of
from lexicon.training.reader.spelling_out import Speller
from lexicon.training.reader.support import Example, Options, Saying, Support

# The corpora space by phrase. One that holds a grammar word is not a word of the vocabulary.
GRAMMAR_CHARACTERS = set(
    "的了著是在有不沒也都就還又再才很最更太和跟與及把被讓給對從向為以到會要能可說這那我你他她它們"
    "個得過去來卻而並但所將已只每各多些一兩上下裡中後前內時嗎呢吧啊啦"
    "佇咧攏嘛閣猶真誠足傷佮共予毋袂無欲愛講遮遐彼伊阮咱恁𪜶个矣甲若較煞"
)
NUMERALS_THAT_ARE_WORDS = {"萬一", "千萬", "一一", "萬萬", "三八", "零零"}
COUNTED = re.compile(
    f"第?{HAN_NUMBER.pattern}.?|第[一二三四五六七八九十].?|[一二三四五六七八九十]月"
)
PHRASE = re.compile(
    "[把被給在很別得我你妳他她也都就了的].{1,2}|.{1,2}[了的在嗎呢吧很給過]|不[去來吃會].?"
)
COUNTING = re.compile(f"[一兩三四五六七八九十這那哪幾每][{''.join(MEASURES)}]")
COMMON_WORD = 1e-5
LATER_READING = 0.3
TO_USUAL_ACCENT = (
    ("iang", "iong"),
    ("iak", "iok"),
    ("^kap4", "kah4"),
    (r"^(g|l|k|kh|h|)u(?=\d)", r"\1i"),
)
UNSEEN_WORD = 3e-8
LEAST_LISTED_PROBABILITY = 1e-7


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


def segmenter(costs: Mapping[str, float]) -> WordTable:
    return WordTable.build(costs, dict.fromkeys(costs, Listing("x", (), {})))


def unspaced(text: str) -> str:
    return standard_forms(text.replace(" ", ""))


def _is_word(word: str) -> bool:
    if word in NUMERALS_THAT_ARE_WORDS:
        return True
    if word[0] in SURNAMES and word[1:] in TITLES:
        return False  # the rule for names reads these
    return (
        len(word) <= LONGEST_WORD and bool(ALL_HAN.fullmatch(word)) and not COUNTED.fullmatch(word)
    )


def _plain_tokens(lines: Iterable[str], least: int) -> set[str]:
    counts = Counter(token for line in lines for token in standard_forms(line).split())
    return {
        token
        for token, count in counts.items()
        if count >= least and len(token) <= 3 and GRAMMAR_CHARACTERS.isdisjoint(token)
    }


def _reestimated(
    prior: Mapping[str, float], texts: Sequence[str], share: float
) -> dict[str, float]:
    """Mix the prior's probabilities with the counts of the words that it finds in the texts."""
    table = segmenter({word: -math.log(probability) for word, probability in prior.items()})
    counts = Counter(piece.text for text in texts for piece in cut(text, table))
    total = counts.total()
    return {word: (1 - share) * prior[word] + share * counts[word] / total for word in prior}


def _costs(probabilities: Mapping[str, float]) -> dict[str, float]:
    return {word: -math.log(probability) for word, probability in probabilities.items()}


def taiwanese_material(
    corpus: Corpus, known: Dictionaries, mandarin: MandarinWords, cleaner: Cleaner
) -> Material:
    news = [parallel for parallel, _, everyday in corpus.lines if not everyday]
    tokens = _plain_tokens((line.han for line in news), 1)
    vocabulary = {*known.words, *known.readings, *known.older_readings}
    vocabulary |= {character for character, _ in cleaner.uses}
    vocabulary |= {
        word for word in known.older_words if not GRAMMAR_CHARACTERS & {word[0], word[-1]}
    }
    vocabulary |= _plain_tokens((line.han for line in news), 3) | (
        tokens & mandarin.probability.keys()
    )
    prior = {
        word: (4 if word in known.words else 1) * 1e-6 + 0.05 * mandarin.probability.get(word, 0)
        for word in sorted(filter(_is_word, vocabulary))
    }
    texts = [line.han for _, line, _ in corpus.lines] + 2 * corpus.prose
    costs = _costs(_reestimated(prior, texts, 0.9))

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
            _usual_reading(ways).glossary = 1.0
    return Material(costs, options, examples)


def _usual_reading(ways: Options) -> Support:
    """Where the glossary and taibun differ on a word, the news has the casting vote."""
    listed = [each for each in ways.values() if each.dictionary >= LATER_READING]
    return max(listed, key=lambda each: (not each.other_accent, each.spread, each.dictionary))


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
            support.other_accent = any(_is_accent_of(saying, usual) for usual in ways)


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
    costs = _mandarin_costs(corpus, known, mandarin)
    options: dict[str, Options] = defaultdict(lambda: defaultdict(Support))
    for word in costs:
        _add_listed_equivalents(word, options[word], known, taiwanese)
    examples = _aligned_examples(corpus, segmenter(costs), options, known, cleaner)
    speller = Speller(examples, known)
    for word in costs:
        if len(word) > 1 and (saying := speller.spell_out(word)):
            listed = known.listed(saying.han, folded_sounds(saying.tailo))
            options[word][listed or saying].spelled_out = True
    _count(examples, options, known)
    return Material(costs, options, examples)


def _mandarin_costs(
    corpus: Corpus, known: Dictionaries, mandarin: MandarinWords
) -> dict[str, float]:
    news = [parallel.mandarin for parallel, _, everyday in corpus.lines if not everyday]
    translated = {*known.words, *known.equivalents}
    vocabulary = {*known.glossary, *known.readings, *known.older_readings, *_plain_tokens(news, 2)}
    vocabulary |= {
        word
        for word, probability in mandarin.probability.items()
        if len(word) == 1
        or word in translated
        or (len(word) in (2, 4) and word in mandarin.in_cedict)
        or (
            len(word) == 2
            and probability > LEAST_LISTED_PROBABILITY
            and GRAMMAR_CHARACTERS.isdisjoint(word)
        )
    }
    vocabulary |= {word for word in known.words if word in mandarin.in_cedict}
    vocabulary |= {character for line in news for character in standard_forms(line)}
    prior = {
        word: mandarin.probability.get(word, 0)
        + UNSEEN_WORD * (100 if word in known.glossary else 1)
        for word in sorted(filter(_is_word, vocabulary))
        if word in known.glossary or not _is_phrase(word, known, mandarin)
    }
    texts = [unspaced(parallel.mandarin) for parallel, _, _ in corpus.lines]
    return _costs(_reestimated(prior, texts, 0.5))


def _is_phrase(word: str, known: Dictionaries, mandarin: MandarinWords) -> bool:
    """Whether a listed word would hide a grammar word from the rules, as 把門 and 走了 would."""
    if len(word) == 1:
        return False
    is_common = mandarin.probability.get(word, 0) > COMMON_WORD
    if word in mandarin.in_cedict and (word in known.words or (is_common and len(word) > 2)):
        return bool(COUNTING.fullmatch(word))
    if word not in mandarin.in_cedict and len(word) > 2 and not GRAMMAR_CHARACTERS.isdisjoint(word):
        return True
    return bool(PHRASE.fullmatch(word) or COUNTING.fullmatch(word))


def _add_listed_equivalents(
    word: str, ways: Options, known: Dictionaries, taiwanese: Material
) -> None:
    for saying, weight in known.glossary.get(word, {}).items():
        ways[saying].glossary = weight
    for saying in known.equivalents.get(word, ()):
        commonness = math.exp((13 - taiwanese.costs.get(saying.han, 17)) / 4)
        fits = 0.5 ** abs(len(saying.han) - len(word)) * (0.5 + len(set(word) & set(saying.han)))
        ways[saying].dictionary += 0.3 * min(commonness, 4) * fits
    same = taiwanese.options.get(word, {})
    total = sum(each.spread + each.dictionary for each in same.values())
    for saying, support in same.items():
        share = (support.spread + support.dictionary) / total
        ways[saying].dictionary += share * (2.0 if word in known.words else 1.0)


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
    pairs = learn_pairs(listed, [(words, line, first.align(words, line)) for words, line in texts])
    second = Aligner(pairs, character_sounds)

    examples = []
    for pieces, (words, line), (parallel, _, everyday) in zip(
        all_pieces, texts, corpus.lines, strict=True
    ):
        said: list[Saying | None] = []
        for piece, span in zip(pieces, second.align(words, line), strict=True):
            sounds = line.sounds[slice(*span)] if span and piece.kind is Kind.HAN else ()
            han = line.han[slice(*span)] if span else ""
            said.append(
                cleaner.translation(piece.text, han, sounds) if sounds and all(sounds) else None
            )
        examples.append(Example(pieces, said, everyday, parallel.unit))
    return examples
