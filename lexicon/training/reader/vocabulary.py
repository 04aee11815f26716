"""Which strings count as words in each language, and how common each is."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from lexicon.analysis.characters import standard_forms
from lexicon.analysis.grammar.measures import MEASURES
from lexicon.analysis.grammar.people import SURNAMES, TITLES
from lexicon.analysis.pieces import cut
from lexicon.analysis.segmenting import HAN_NUMBER, LONGEST_WORD
from lexicon.analysis.tables import Listing, WordTable
from lexicon.training.reader.dictionaries import ALL_HAN, Dictionaries
from lexicon.training.reader.mandarin_words import MandarinWords

# The corpora space by phrase. One that holds a grammar word is not a word of the vocabulary.
GRAMMAR = frozenset(
    "的了著是在有不沒也都就還又再才很最更太和跟與及把被讓給對從向為以到會要能可說這那我你他她它們"
    "個得過去來卻而並但所將已只每各多些一兩上下裡中後前內時嗎呢吧啊啦"
    "佇咧攏嘛閣猶真誠足傷佮共予毋袂無欲愛講遮遐彼伊阮咱恁𪜶个矣甲若較煞"
)
NUMERALS_THAT_ARE_WORDS = {"萬一", "千萬", "一一", "萬萬", "三八", "零零"}
NUMERAL = "[一二三四五六七八九十]"
NUMBER = re.compile(f"第?{HAN_NUMBER.pattern}.?|第{NUMERAL}.?|{NUMERAL}月")
PHRASE = re.compile(
    "[把被給在很別得我你妳他她也都就了的].{1,2}|.{1,2}[了的在嗎呢吧很給過]|不[去來吃會].?"
)
COUNTING = re.compile(f"[一兩三四五六七八九十這那哪幾每][{''.join(MEASURES)}]")
# Probabilities of a word in running text.
COMMON, RARE, UNSEEN = 1e-5, 1e-7, 3e-8


def segmenter(costs: Mapping[str, float]) -> WordTable:
    """Make a table that can cut text into words, and no more."""
    return WordTable.build(costs, dict.fromkeys(costs, Listing("x", (), {})))


def taiwanese_costs(
    spaced_news: Sequence[str], texts: Sequence[str], known: Dictionaries, mandarin: MandarinWords
) -> dict[str, float]:
    words = {*known.words, *known.readings, *known.older_readings, *_characters(spaced_news)}
    words |= {word for word in known.older_words if GRAMMAR.isdisjoint((word[0], word[-1]))}
    words |= _plain_tokens(spaced_news, 3)
    words |= _plain_tokens(spaced_news, 1) & mandarin.probability.keys()
    prior = {
        word: (4e-6 if word in known.words else 1e-6) + 0.05 * mandarin.probability.get(word, 0)
        for word in sorted(filter(_is_word, words))
    }
    return _costs(prior, texts, counted_share=0.9)


def mandarin_costs(
    spaced_news: Sequence[str], texts: Sequence[str], known: Dictionaries, mandarin: MandarinWords
) -> dict[str, float]:
    words = {*known.glossary, *known.readings, *known.older_readings, *_characters(spaced_news)}
    words |= _plain_tokens(spaced_news, 2) | (known.words.keys() & mandarin.in_cedict)
    words |= {word for word in mandarin.probability if _is_worth_listing(word, known, mandarin)}
    prior = {
        word: mandarin.probability.get(word, 0) + UNSEEN * (100 if word in known.glossary else 1)
        for word in sorted(filter(_is_word, words))
        if not _is_phrase(word, known, mandarin)
    }
    return _costs(prior, texts, counted_share=0.5)


def _is_worth_listing(word: str, known: Dictionaries, mandarin: MandarinWords) -> bool:
    """A long compound with no translation of its own is better translated by its parts."""
    if len(word) == 1 or word in known.words or word in known.equivalents:
        return True
    if word in mandarin.in_cedict:
        return len(word) in (2, 4)
    return len(word) == 2 and mandarin.probability[word] > RARE and GRAMMAR.isdisjoint(word)


def _is_word(word: str) -> bool:
    """Numbers and names with titles are left to their rules."""
    if NUMBER.fullmatch(word) or (word[0] in SURNAMES and word[1:] in TITLES):
        return word in NUMERALS_THAT_ARE_WORDS
    return len(word) <= LONGEST_WORD and bool(ALL_HAN.fullmatch(word))


def _is_phrase(word: str, known: Dictionaries, mandarin: MandarinWords) -> bool:
    """Whether a listed word would hide a grammar word from the rules, as 把門 and 走了 would."""
    if len(word) == 1 or word in known.glossary:
        return len(word) > 1 and word.startswith("很")
    if word in mandarin.in_cedict:
        is_set_phrase = len(word) > 2 and mandarin.probability.get(word, 0) > COMMON
        if word in known.words or is_set_phrase:
            return bool(COUNTING.fullmatch(word))
    elif _is_loose_compound(word, known):
        return True
    return bool(PHRASE.fullmatch(word) or COUNTING.fullmatch(word))


def _is_loose_compound(word: str, known: Dictionaries) -> bool:
    """先吃 and 好餓 are each two everyday words, one of which needs translating."""
    if len(word) > 2:
        return not GRAMMAR.isdisjoint(word)
    if word in known.words or not all(character in known.glossary for character in word):
        return False
    return any(all(each not in way.han for way in known.glossary[each]) for each in word)


def _characters(lines: Iterable[str]) -> set[str]:
    return set(standard_forms("".join(lines)))


def _plain_tokens(lines: Iterable[str], least: int) -> set[str]:
    counts = Counter(token for line in lines for token in standard_forms(line).split())
    return {
        token
        for token, count in counts.items()
        if count >= least and len(token) <= 3 and GRAMMAR.isdisjoint(token)
    }


def _costs(
    prior: Mapping[str, float], texts: Sequence[str], counted_share: float
) -> dict[str, float]:
    """Mix the prior's probabilities with the counts of the words that it finds in the texts."""
    table = segmenter({word: -math.log(probability) for word, probability in prior.items()})
    counts = Counter(piece.text for text in texts for piece in cut(text, table))
    total = counts.total()
    return {
        word: -math.log((1 - counted_share) * prior[word] + counted_share * counts[word] / total)
        for word in prior
    }
