"""Requests like those of a school, made from the dictionary's own common words."""

import random
from pathlib import Path
from urllib.parse import urlencode

from lexicon.dictionary import Dictionary

COMMON_WORDS = 5000


class Traffic:
    """Each method gives the path of a new request. The order is the same in every run."""

    def __init__(self, home: Path, seed: int = 0) -> None:
        self.words = Dictionary.open(home).common(COMMON_WORDS)
        self.random = random.Random(seed)

    def text(self, characters: int) -> str:
        clauses = ""
        while len(clauses) < characters:
            clauses += "".join(word.han for word in self.random.sample(self.words, 4)) + "，"
        return clauses[:characters]

    def query(self) -> str:
        word = self.random.choice(self.words)
        return self.random.choice([word.han, word.tailo, *(m.text for m in word.mandarin[:1])])

    def lookup(self) -> str:
        return "/api/lookup?" + urlencode({"q": self.query()})

    def page(self) -> str:
        return "/?" + urlencode({"q": self.query()})

    def completion(self) -> str:
        return "/api/complete?" + urlencode({"q": self.query()[:3]})

    def reading(self) -> str:
        return "/api/read?" + urlencode({"text": self.text(200)})

    def word_audio(self) -> str:
        return "/audio?" + urlencode({"text": self.random.choice(self.words).tailo})

    def text_audio(self, characters: int = 20) -> str:
        return "/audio?" + urlencode({"text": self.text(characters), "from": "taiwanese"})
