"""The form under which an English meaning is filed and looked up."""

import re
from collections.abc import Iterator

_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_LEADING_WORD = re.compile(r"^(?:to be|to|an?|the) (?=.)")
_WORD = re.compile(r"[a-z0-9]+")


def english_key(text: str) -> str:
    """
    >>> english_key("To  eat (a meal)"), english_key("Mother's Day")
    ('eat', 'mothers day')
    """
    text = _ASIDE.sub(" ", text.lower()).replace("'", "").replace("’", "")
    return _LEADING_WORD.sub("", " ".join(_WORD.findall(text)))


def english_keys(gloss: str) -> Iterator[str]:
    """A key for each of the synonyms in a gloss.

    >>> list(english_keys("to eat; to dine, sup"))
    ['eat', 'dine', 'sup']
    """
    return filter(None, map(english_key, re.split("[;,/]", _ASIDE.sub(" ", gloss))))


def base_forms(key: str) -> list[str]:
    """What an inflected word may be a form of.

    >>> base_forms("cats"), "run" in base_forms("running")
    (['cat'], True)
    """
    forms = []
    for ending, replacements in _ENDINGS.items():
        stem = key.removesuffix(ending)
        if stem != key and len(stem) > 2:
            forms += [stem + replacement for replacement in replacements]
            if ending in ("ing", "ed") and stem[-1] == stem[-2]:
                forms.append(stem[:-1])
    return forms


_ENDINGS = {"s": ("",), "es": ("",), "ies": ("y",), "ing": ("", "e"), "ed": ("", "e")}
