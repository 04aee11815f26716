"""Facts about Mandarin words: how common they are, their class, and their simplified forms."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path

from lexicon.analysis.characters import standard_forms
from lexicon.dictionary.bundled import cedict_lines
from lexicon.training import corpora
from lexicon.training.reader.dictionaries import ALL_HAN

CLOSED_CLASSES = "cdfmpqru"  # conjunctions, adverbs, measure words, pronouns and the like
NAME_CLASSES = {"nr": "R", "nrt": "R", "nrfg": "R", "ns": "P", "vn": "w"}


@dataclass
class MandarinWords:
    probability: dict[str, float]
    in_cedict: set[str]
    verbs: set[str]
    simplified: dict[str, str]  # traditional character -> simplified
    tags: dict[str, str]  # by simplified word
    zhuyin: dict[str, list[str]]

    def simplify(self, word: str) -> str:
        return "".join(self.simplified.get(character, character) for character in word)

    def word_class(self, word: str, in_glossary: str = "") -> str:
        """A part of speech and a length: v1 is a verb of one character, n3 a long noun."""
        tag = self.tags.get(self.simplify(word), "x")
        letter = NAME_CLASSES.get(tag, tag[0])
        if word in self.verbs and letter in "xnRPlibzg":
            letter = "w" if letter == "n" else "v"  # w is a verb or a noun
        if in_glossary and letter not in CLOSED_CLASSES:
            letter = "w" if {in_glossary, letter} in ({"n", "v"}, {"n", "w"}) else in_glossary
        return f"{letter}{min(len(word), 3)}"


def load_mandarin_words(data: Path) -> MandarinWords:
    probability: dict[str, float] = defaultdict(float)
    zhuyin: dict[str, list[str]] = defaultdict(list)
    for row in sorted(corpora.mandarin_words(data), key=lambda row: -row.log10_probability):
        if ALL_HAN.fullmatch(word := standard_forms(row.word)):
            probability[word] += 10**row.log10_probability
            if len(word) == 1:
                zhuyin[word].append(row.zhuyin)

    in_cedict, verbs = set(), set()
    forms: dict[str, Counter[str]] = defaultdict(Counter)
    for traditional, short, _, senses in cedict_lines():
        word = standard_forms(traditional)
        if ALL_HAN.fullmatch(word) and len(word) == len(short):
            in_cedict.add(word)
            if senses.startswith("to "):
                verbs.add(word)
            for character, simple in zip(word, standard_forms(short), strict=True):
                forms[character][simple] += 1
    simplified = {character: seen.most_common(1)[0][0] for character, seen in forms.items()}

    rows = _installed("jieba", "dict.txt").read_text(encoding="utf-8").splitlines()
    tags = {word: tag for word, _, tag in map(str.split, rows)}
    return MandarinWords(dict(probability), in_cedict, verbs, simplified, tags, dict(zhuyin))


def _installed(package: str, name: str) -> Path:
    return Path(str(distribution(package).locate_file(f"{package}/{name}")))


def conversions(
    words: MandarinWords, taiwanese: Container[str]
) -> tuple[dict[str, str], dict[str, str]]:
    """Map simplified characters to traditional: those that only are so, and those that may be."""
    origins: dict[str, list[str]] = defaultdict(list)
    for traditional, simple in words.simplified.items():
        origins[simple].append(traditional)
    use: dict[str, float] = defaultdict(float)
    for word, probability in words.probability.items():
        for character in word:
            use[character] += probability
    always, sometimes = {}, {}
    for simple, traditionals in sorted(origins.items()):
        usual = max(traditionals, key=lambda character: (use[character], character))
        if usual == simple:
            continue
        is_traditional_too = simple in traditionals and use[simple] > 0.002 * use[usual]
        if is_traditional_too:
            sometimes[simple] = usual
        elif simple not in taiwanese:
            always[simple] = usual
    return always, sometimes


def aliases(
    vocabulary: Iterable[str],
    words: MandarinWords,
    always: dict[str, str],
    sometimes: dict[str, str],
) -> dict[str, str]:
    """List what each word's simplified spelling is wrongly converted to. Put rare words first."""
    listed = dict.fromkeys(vocabulary)
    first, second = str.maketrans(always), str.maketrans(sometimes)
    found = {}
    for word in listed:
        converted = words.simplify(word).translate(first)
        for spelling in (converted, converted.translate(second)):
            if spelling not in listed:
                found[spelling] = word
    return found
