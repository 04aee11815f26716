"""Samples of everyday Mandarin words, each with what the dictionaries call its usual word."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from lexicon.dictionary import Dictionary
from lexicon.training import corpora
from lexicon.training.attestations import Attestation, Attestations, Sound

Part = Literal["dev", "test"]

COMMONEST_WORDS = 8000
AGREEING_DICTIONARIES = 2
RESULTS_READ = 3


class Question(NamedTuple):
    """A Mandarin word, and the spellings and sounds that answer it."""

    mandarin: str
    spellings: frozenset[str]
    sounds: frozenset[Sound]

    @property
    def is_reworded(self) -> bool:
        """Whether Taiwanese needs other characters, so that echoing the query is wrong."""
        return self.mandarin not in self.spellings


def frequent_words(data: Path, attested: Attestations, part: Part) -> list[Question]:
    """Take the commonest Mandarin words whose translation two dictionaries agree on."""
    translations: dict[str, list[Attestation]] = defaultdict(list)
    for attestation in attested.all:
        if attestation.source != "moe-comparison":
            for word in _mandarin_for(attestation):
                translations[word].append(attestation)
    by_frequency = sorted(corpora.mandarin_words(data), key=lambda row: -row.log10_probability)
    # A lone character's frequency counts its use inside longer words.
    words = list(dict.fromkeys(row.word for row in by_frequency if len(row.word) > 1))
    questions = []
    for word in words[:COMMONEST_WORDS]:
        votes = Counter(sound for sound, _ in {(a.sound, a.source) for a in translations[word]})
        agreed = [a for a in translations[word] if votes[a.sound] >= AGREEING_DICTIONARIES]
        if agreed and part_of(word) == part:
            questions.append(_question(word, agreed))
    return questions


def compared_words(attested: Attestations, part: Part) -> list[Question]:
    """Take the headwords of MOE's comparison of ten localities.

    A word is usual if at least half as many localities say it as say the commonest one.
    """
    answers: dict[str, list[Attestation]] = defaultdict(list)
    for attestation in attested.all:
        if attestation.source == "moe-comparison" and attestation.equivalents:
            answers[attestation.meaning].append(attestation)
    questions = []
    for rows in answers.values():
        places = Counter(row.han for row in rows)
        usual = [row for row in rows if 2 * places[row.han] >= max(places.values())]
        questions.append(_question(rows[0].equivalents[0], usual))
    return [question for question in questions if part_of(question.mandarin) == part]


def is_answered(question: Question, dictionary: Dictionary) -> bool:
    hits = dictionary.search(question.mandarin, limit=RESULTS_READ).hits
    return any(
        hit.entry.han in question.spellings or hit.entry.reading.syllables in question.sounds
        for hit in hits
    )


def score(name: str, questions: Sequence[Question], dictionary: Dictionary) -> dict[str, float]:
    """Give the share answered in the first three results, of all and of reworded words."""
    answered = {question: is_answered(question, dictionary) for question in questions}
    reworded = [answered[question] for question in answered if question.is_reworded]
    return {
        f"{name}_words": len(answered),
        f"{name}_in_three": sum(answered.values()) / len(answered),
        f"{name}_reworded_words": len(reworded),
        f"{name}_reworded_in_three": sum(reworded) / len(reworded),
    }


def _mandarin_for(attestation: Attestation) -> list[str]:
    # MOE never defines a word by itself, so its headword counts as one vote for a shared word.
    if attestation.source == "moe":
        return [attestation.han, *attestation.equivalents]
    return attestation.equivalents


def _question(mandarin: str, answers: Iterable[Attestation]) -> Question:
    spellings, sounds = zip(*((answer.han, answer.sound) for answer in answers), strict=True)
    return Question(mandarin, frozenset(spellings), frozenset(sounds))


def part_of(word: str) -> Part:
    """Hold back a quarter of all words: gaps are looked for only among the rest."""
    return "dev" if hashlib.sha256(word.encode()).digest()[0] % 4 else "test"
