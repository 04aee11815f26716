"""The whole training: a large teacher learns the labels, and passes on what it knows."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from lexicon.analysis import Source, Word
from lexicon.analysis.groups.features import Vocabulary
from lexicon.analysis.groups.layout import Layout
from lexicon.analysis.groups.network import Floats, Label, Network, characters_for
from lexicon.analysis.reader import find_words
from lexicon.training import corpora
from lexicon.training.groups import texts
from lexicon.training.groups.kinds import Kind, word_kinds
from lexicon.training.groups.labelled import everyday_paragraphs, one_hot, usual_han
from lexicon.training.groups.romanizing import romanize, syllable_offsets
from lexicon.training.groups.student import Example, train_student
from lexicon.training.groups.vocabulary import build_vocabulary

EVERYDAY_REPEATS = 3
TAUGHT_TEXTS_PER_ROMANIZED = 4


class Lesson(NamedTuple):
    """A text's words, and the probability of each label for each of their syllables."""

    words: list[Word]
    targets: Floats


def distil(data: Path) -> Network:
    from lexicon.training.groups.teacher import LONGEST_TEXT, train_teacher

    labelled = corpora.sandhi_paragraphs(data, "train")
    essays, news = texts.essay_passages(data), texts.news_passages(data)
    cut = [_spellings(_words(paragraph.text)) for paragraph in labelled]
    kinds = word_kinds(data, cut + [_spellings(_words(text)) for text in essays + news])
    unlabelled = [text[:LONGEST_TEXT] for text in essays + texts.remixed(cut, kinds)]
    taught = zip(unlabelled, train_teacher(labelled).label(unlabelled), strict=True)
    return teach_student(corpora.sandhi_paragraphs(data, "train", "dev"), taught, kinds)


def teach_student(
    labelled: Sequence[corpora.SandhiParagraph],
    by_teacher: Iterable[tuple[str, Floats]],
    kinds: dict[str, Kind],
) -> Network:
    paragraphs = [*labelled, *everyday_paragraphs() * EVERYDAY_REPEATS]
    known = [_lesson(paragraph.text, one_hot(paragraph.labels)) for paragraph in paragraphs]
    taught = [_lesson(text, targets) for text, targets in by_teacher]
    # The Han that is guessed for romanized text has its own typical mistakes to learn from.
    romanized = list(_romanized(known + taught[::TAUGHT_TEXTS_PER_ROMANIZED]))
    lessons = known + taught + romanized
    vocabulary = build_vocabulary((_spellings(lesson.words) for lesson in known + taught), kinds)
    han = usual_han(lesson.words for lesson in known + taught)
    return train_student([_example(x, vocabulary, han) for x in lessons], vocabulary, han)


def _words(text: str) -> list[Word]:
    return find_words(text, Source.TAIWANESE)


def _spellings(words: Sequence[Word]) -> list[str]:
    return ["".join(word.characters) or word.source for word in words]


def _lesson(text: str, by_character: Floats) -> Lesson:
    words = _words(text)
    with_blank = np.vstack([by_character, np.zeros((1, len(Label)), np.float32)])
    rows = [-1 if offset is None else offset for offset in syllable_offsets(words)]
    return Lesson(words, with_blank[rows])


def _romanized(lessons: Iterable[Lesson]) -> Iterator[Lesson]:
    for lesson in lessons:
        words = _words(romanize(lesson.words))
        if len(syllable_offsets(words)) == len(lesson.targets):
            yield Lesson(words, lesson.targets)


def _example(lesson: Lesson, vocabulary: Vocabulary, han: dict[str, str]) -> Example:
    layout = Layout(lesson.words)
    targets = np.zeros((len(layout), len(Label)), np.float32)
    targets[layout.is_syllable] = lesson.targets
    return Example(vocabulary.describe(layout, characters_for(layout, han)).T, targets)
