"""Learn Mandarin equivalents and word frequencies from the parallel corpora.

Whatever is kept here becomes a dictionary word, so precision comes before coverage. The
news was translated and romanized by people. The essays' Taiwanese side was converted by a
program, so it may vote for words but never supplies a reading.
"""

import gzip
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lexicon.files import write_atomically
from lexicon.phonology import parse_reading
from lexicon.training import corpora
from lexicon.training.alignment import Aligner, shared_ends
from lexicon.training.attestations import Attestations, read_attestations
from lexicon.training.corpus_words import KnownWords, Word, words_of

FORMAT_VERSION = 1
RAREST_MANDARIN_WORD = -7.0  # log10 probability
LEAST_PROBABILITY = 0.08
LEAST_ASSOCIATION = 0.05
# Essays are free translations: a link there counts for less than one in the news.
ESSAY_WEIGHT = 0.5
# One story repeats its own slips, so evidence is counted in separate stories.
LEAST_STORIES = 2
LEAST_STORIES_FOR_NEW_WORD = 3
LEAST_ESSAYS_ALONE = 5
LONGEST_NEW_WORD = 4
# The essays' converter joins these to the word before.
CLINGING_WORDS = ("的", "是", "阿")


class Equivalent(NamedTuple):
    mandarin: str
    han: str
    tailo: str
    times: int
    probability: float


@dataclass
class Evidence:
    """Where a Mandarin word was linked to a Taiwanese word: a story or essay for each link."""

    news: list[str] = field(default_factory=list)
    essays: list[str] = field(default_factory=list)

    @property
    def weight(self) -> float:
        return len(self.news) + ESSAY_WEIGHT * len(self.essays)


def train(data: Path, out: Path) -> None:
    """Write equivalents.tsv.gz, frequencies.tsv.gz and mandarin-words.tsv.gz."""
    known = KnownWords.from_taibun()
    mandarin_words = corpora.mandarin_words(data)
    news, essays = corpora.news(data, "train"), corpora.essays(data, "train")
    equivalents = learn_equivalents(news, essays, {row.word for row in mandarin_words}, known)
    write_table(
        out / "equivalents.tsv.gz",
        ("mandarin", "han", "tailo", "count", "probability"),
        equivalents,
    )
    new_words = {Word(row.han, row.tailo) for row in equivalents}
    frequencies = count_words(news, essays, known, new_words)
    write_table(
        out / "frequencies.tsv.gz",
        ("han", "tailo", "count"),
        sorted((*word, count) for word, count in frequencies.items()),
    )
    write_table(
        out / "mandarin-words.tsv.gz",
        ("word", "log10_probability", "zhuyin"),
        (
            (row.word, row.log10_probability, row.zhuyin)
            for row in mandarin_words
            if row.log10_probability >= RAREST_MANDARIN_WORD
        ),
    )


def evaluate(data: Path) -> dict[str, float]:
    """Score equivalents learned from the train part on the words of held-out news."""
    known = KnownWords.from_taibun()
    vocabulary = {row.word for row in corpora.mandarin_words(data)}
    equivalents = learn_equivalents(
        corpora.news(data, "train"), corpora.essays(data, "train"), vocabulary, known
    )
    answers = defaultdict(list)
    for row in equivalents:
        answers[row.mandarin].append(row.han)
    held_out = [
        (mandarin, word.han)
        for line in corpora.news(data, "test")
        for mandarin, word in _word_for_word(line)
        if mandarin in vocabulary
    ]
    reworded = [(mandarin, han) for mandarin, han in held_out if mandarin != han]
    figures = {"pairs": float(len(equivalents)), "mandarin_words": float(len(answers))}
    for name, pairs in (("all", held_out), ("reworded", reworded)):
        figures[f"{name}_words"] = len(pairs)
        for label, limit in (("first", 1), ("in_three", 3)):
            right = sum(han in answers[mandarin][:limit] for mandarin, han in pairs)
            figures[f"{name}_{label}"] = right / len(pairs)
    return figures | _reading_agreement(equivalents, read_attestations(data))


def learn_equivalents(
    news: Sequence[corpora.ParallelLine],
    essays: Sequence[corpora.ParallelLine],
    vocabulary: set[str],
    known: KnownWords,
) -> list[Equivalent]:
    """List the trusted equivalents of each word of the vocabulary, the usual one first."""
    aligner = Aligner([(line.mandarin.split(), line.han.split()) for line in (*news, *essays)])
    links = _count_links(news, essays, vocabulary, known, aligner)
    totals: dict[str, float] = defaultdict(float)
    for (mandarin, _), evidence in links.items():
        totals[mandarin] += evidence.weight
    equivalents = []
    for (mandarin, word), evidence in links.items():
        probability = evidence.weight / totals[mandarin]
        if probability < LEAST_PROBABILITY or _is_misspaced(mandarin, word.han, evidence):
            continue
        if _is_trusted(mandarin, word, evidence, known, aligner):
            times = len(evidence.news) + len(evidence.essays)
            equivalents.append(Equivalent(mandarin, *word, times, round(probability, 3)))
    return sorted(equivalents, key=lambda row: (row.mandarin, -row.probability, row.han, row.tailo))


def count_words(
    news: Sequence[corpora.ParallelLine],
    essays: Sequence[corpora.ParallelLine],
    known: KnownWords,
    new_words: set[Word],
) -> Counter[Word]:
    """Count dictionary words. The corpora space by phrase, so phrases are cut into words."""
    new_spellings = {word.han for word in new_words}
    counts: Counter[Word] = Counter()
    for lines, trust_reading in ((news, True), (essays, False)):
        phrases = Counter(phrase for line in lines for phrase in words_of(line) if phrase)
        for phrase, count in phrases.items():
            for piece in known.cut(phrase, new_spellings):
                word = known.standardize(piece, trust_reading)
                if word and (word.han in known or word in new_words):
                    counts[word] += count
    return counts


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a versioned, gzipped table whose bytes depend only on its rows."""
    name = path.name.removesuffix(".tsv.gz")
    lines = [f"# usiann {name} {FORMAT_VERSION}", "\t".join(header)]
    lines.extend("\t".join(map(str, row)) for row in rows)
    text = "\n".join(lines) + "\n"
    write_atomically(path, gzip.compress(text.encode("utf-8"), mtime=0))


def _reading_agreement(rows: Sequence[Equivalent], attested: Attestations) -> dict[str, float]:
    """Of the learned words that a dictionary lists, find the share that it reads alike."""
    spellings = {attestation.han for attestation in attested.all}
    listed = {(row.han, row.tailo) for row in rows if row.han in spellings}
    agreeing = sum(attested.has(han, parse_reading(tailo).syllables) for han, tailo in listed)
    return {"listed_words": len(listed), "listed_readings_agree": agreeing / len(listed)}


def _count_links(
    news: Sequence[corpora.ParallelLine],
    essays: Sequence[corpora.ParallelLine],
    vocabulary: set[str],
    known: KnownWords,
    aligner: Aligner,
) -> dict[tuple[str, Word], Evidence]:
    links: dict[tuple[str, Word], Evidence] = defaultdict(Evidence)
    for line in news:
        for mandarin, phrase in list(_word_for_word(line)) or _linked(line, aligner):
            if mandarin not in vocabulary:
                mandarin, phrase = _without_shared_ends(mandarin, phrase)
            if mandarin in vocabulary and (word := known.standardize(phrase, trust_reading=True)):
                links[mandarin, word].news.append(line.unit)
    for line in essays:
        for mandarin, phrase in _linked(line, aligner):
            if mandarin in vocabulary and (word := known.standardize(phrase, trust_reading=False)):
                links[mandarin, word].essays.append(line.unit)
    return links


def _is_trusted(
    mandarin: str, word: Word, evidence: Evidence, known: KnownWords, aligner: Aligner
) -> bool:
    stories, essays = len(set(evidence.news)), len(set(evidence.essays))
    if not known.has_reading(word):
        if len(word.han) > LONGEST_NEW_WORD:
            return False
        if mandarin == word.han and word.han not in known:
            return stories >= LEAST_STORIES
        return stories >= LEAST_STORIES_FOR_NEW_WORD and not known.is_misspelling(word, mandarin)
    if mandarin == word.han:
        return evidence.weight >= 1
    is_lone_character = len(word.han) == 1 < len(mandarin)
    if stories >= (LEAST_STORIES_FOR_NEW_WORD if is_lone_character else LEAST_STORIES):
        return True
    if aligner.association(mandarin, word.han) < LEAST_ASSOCIATION:
        return False
    # The converter often picks a homophone for a lone character: 阿 for 矣.
    return len(word.han) > 1 and essays >= (1 if stories else LEAST_ESSAYS_ALONE)


def _is_misspaced(mandarin: str, han: str, evidence: Evidence) -> bool:
    """Spot one word that the two sides spaced differently: 開始 and 開始欲, 我們 and 咱的."""
    if han in (mandarin, mandarin + "仔"):
        return False
    if mandarin in han:
        return True
    mostly_essays = len(evidence.essays) > len(evidence.news)
    return mostly_essays and (han in mandarin or (len(han) > 1 and han.endswith(CLINGING_WORDS)))


def _word_for_word(line: corpora.ParallelLine) -> Iterator[tuple[str, Word]]:
    """Pair words by position, if both sides have as many, as most of the news does."""
    mandarin, taiwanese = line.mandarin.split(), words_of(line)
    if len(mandarin) == len(taiwanese):
        yield from ((left, right) for left, right in zip(mandarin, taiwanese, strict=True) if right)


def _linked(line: corpora.ParallelLine, aligner: Aligner) -> Iterator[tuple[str, Word]]:
    mandarin, taiwanese = line.mandarin.split(), words_of(line)
    for left, right in aligner.links(mandarin, line.han.split()):
        if word := taiwanese[right]:
            yield mandarin[left], word


def _without_shared_ends(mandarin: str, phrase: Word) -> tuple[str, Word]:
    """Reduce 高興的 and 歡喜的 to the words that differ, unless only a character is left."""
    start, end = shared_ends(mandarin, phrase.han)
    core = mandarin[start : len(mandarin) - end]
    if len(core) < 2 or len(phrase.han) - start - end < 2:
        return mandarin, phrase
    return core, phrase.part(start, len(phrase.han) - end)
