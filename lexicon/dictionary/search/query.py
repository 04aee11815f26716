"""Making sense of what was typed, before anything is looked up."""

import re
from itertools import islice, product

from lexicon.dictionary.han import clean
from lexicon.dictionary.index.stack import Stack
from lexicon.errors import InputError

LONGEST_QUERY = 200
MOST_CONVERSIONS = 16

# Controls, lone surrogates, and the invisible characters that come along when text is pasted.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f\xad\u200b-\u200f\u2060\ufeff\ud800-\udfff\ufe00-\ufe0f"
    "\U000e0100-\U000e01ef]"
)


def tidy(query: str) -> str:
    """
    >>> tidy("\\ufeff食飯\\u3000")
    '食飯'
    """
    if len(query) > LONGEST_QUERY:
        raise InputError(
            f"A query can have at most {LONGEST_QUERY} characters, and this one has "
            f"{len(query):,}. Search for one word or phrase at a time.",
            f"查詢最多 {LONGEST_QUERY} 個字元，這次有 {len(query):,} 個。請一次查一個詞或短語。",
        )
    return " ".join(clean(_INVISIBLE.sub("", query)).split())


def traditional_forms(key: str, stack: Stack) -> list[str]:
    """What a key may be in traditional characters, likeliest first, without the key itself.

    One simplified character can stand for several (发 for 發 and 髮), so the forms that the
    dictionary knows are chosen. Failing that, only what cannot be traditional is converted.
    """
    options = [stack.traditional.get(character, character) for character in key]
    if "".join(options) == key:
        return []
    forms = ["".join(form) for form in islice(product(*options), MOST_CONVERSIONS)]
    forms = [form for form in dict.fromkeys(forms) if form != key]
    known: set[str] = set()
    for layer in stack.layers:
        for table in (layer.han, layer.mandarin, layer.han_inside, layer.mandarin_inside):
            spans = zip(forms, table.spans(forms), strict=True)
            known.update(form for form, (start, _, end) in spans if start < end)
    if known:
        return [form for form in forms if form in known]
    is_simplified = any(typed not in choices for typed, choices in zip(key, options, strict=True))
    return ["".join(choices[0] for choices in options)] if is_simplified else []
