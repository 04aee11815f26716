"""The labelled essays as a writer of Tâi-lô would have typed them."""

from collections.abc import Sequence

from lexicon.analysis import Word

ASCII_MARKS = str.maketrans("，。！？；：、「」", ",.!?;:,“”")


def romanize(words: Sequence[Word]) -> str:
    """Hyphenate each word. No neutral tone is marked, so the model must find them all."""
    spelled = [
        word.reading.spell().removeprefix("--").replace("--", "-")
        if word.reading
        else word.source.translate(ASCII_MARKS)
        for word in words
    ]
    return " ".join(spelled)


def syllable_offsets(words: Sequence[Word]) -> list[int | None]:
    """Give the offset of each syllable's character, where it was typed as one."""
    offsets: list[int | None] = []
    for word in words:
        count = len(word.reading.syllables) if word.reading else 0
        is_aligned = count == len(word.source) and not word.typed and not word.source.isascii()
        offsets += range(word.start, word.end) if is_aligned else [None] * count
    return offsets
