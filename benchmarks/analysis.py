"""The reader's speed against taibun's, and how its time grows with the length of a text."""

import random
import time
from collections.abc import Callable
from functools import cache, partial
from statistics import median

from taibun import Converter

from lexicon.analysis import Source, read
from lexicon.analysis.reader import find_words
from lexicon.dictionary.builtin import word_counts
from webapp.limits import READ_CHARACTERS

WARM_UP, REPEATS = 2, 5
CLAUSE_WORDS = 6
PARAGRAPH_CHARACTERS = 200
MANDARIN = "他今天心情很好，所以把家裡的三隻小狗都帶到公園去玩了。你明天要不要跟我們一起去？"
ROMANIZED = "I kin-á-ji̍t sim-tsîng tsin hó, sóo-í tshuā káu-á khì kong-hn̂g sńg. "


@cache
def word_drawer() -> Callable[..., list[str]]:
    words, _, counts = zip(*word_counts(), strict=True)
    return partial(random.Random(0).choices, words, counts)


def taiwanese_text(length: int) -> str:
    """Draw words as often as the corpora use them, so that the vocabulary is that of real text."""
    drawn = word_drawer()(k=length)
    clauses = ("".join(drawn[at : at + CLAUSE_WORDS]) for at in range(0, length, CLAUSE_WORDS))
    return "".join(clause + "，，。"[at % 3] for at, clause in enumerate(clauses))[:length]


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def against_taibun(name: str, size: int) -> None:
    """Compare the job that taibun does, then the whole, with tone groups and sandhi."""
    taibun = Converter()
    jobs = {
        "words and readings": partial(find_words, source=Source.TAIWANESE),
        "with tone groups and sandhi": partial(read, source="taiwanese"),
    }
    for job_name, job in jobs.items():
        ratios = []
        for _ in range(WARM_UP + REPEATS):
            text = taiwanese_text(READ_CHARACTERS)  # new text each round
            parts = [text[at : at + size] for at in range(0, len(text), size)]
            theirs = sum(seconds(partial(taibun.get, part)) for part in parts)
            ratios.append(theirs / sum(seconds(partial(job, part)) for part in parts))
        print(f"{name}, {job_name}: {median(ratios[WARM_UP:]):.2f} times taibun's speed")


def growth(name: str, sample: str, source: str) -> None:
    def time_for(length: int) -> float:
        text = (sample * (length // len(sample) + 1))[:length]
        return min(seconds(partial(read, text, source)) for _ in range(2))

    ratio = time_for(10 * READ_CHARACTERS) / time_for(READ_CHARACTERS)
    print(f"{name}: ten times the text takes {ratio:.1f} times as long")


def main() -> None:
    against_taibun("Taiwanese, at the request limit", READ_CHARACTERS)
    against_taibun("Taiwanese, in paragraphs", PARAGRAPH_CHARACTERS)
    samples = (
        ("Taiwanese", taiwanese_text(READ_CHARACTERS), "taiwanese"),
        ("Mandarin", MANDARIN, "mandarin"),
        ("Tâi-lô", ROMANIZED, "taiwanese"),
    )
    for name, sample, source in samples:
        growth(name, sample, source)
        growth(
            f"{name}, no punctuation", sample.translate(str.maketrans("", "", "，。？,.")), source
        )


if __name__ == "__main__":
    main()
