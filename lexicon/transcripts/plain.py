"""Plain text: an utterance a line, after its speaker's name."""

import re
from collections.abc import Callable, Iterable

from .annotated import WordReader
from .transcript import Transcript, Utterance, Word, one_line

_LABEL = re.compile(r"([^\t:：\[]{1,100})(:\s|：\t)")
LONGEST_NAME = 20


def write_plain(transcript: Transcript, write: Callable[[Iterable[Word]], str]) -> str:
    return "".join(
        f"{utterance.speaker}:\t" * bool(utterance.speaker) + f"{write(utterance.words)}\n"
        for utterance in transcript.utterances
        if utterance.words
    )


def read_plain(text: str, reader: WordReader) -> Transcript:
    lines = (split_speaker(line) for line in text.split("\n") if one_line(line))
    return Transcript(tuple(Utterance(reader.read(said), speaker) for speaker, said in lines))


def split_speaker(line: str) -> tuple[str, str]:
    """
    >>> split_speaker("阿媽: 食飽未？"), split_speaker("伊講：好")
    (('阿媽', '食飽未？'), ('', '伊講：好'))
    """
    match = _LABEL.match(line.lstrip())
    if match is None:
        return "", line
    name = one_line(match[1])
    # In "I kóng: hó" nobody is named. With a tab after it, as we write it, any name will do.
    is_sentence = len(name) > LONGEST_NAME or any(part[0].islower() for part in name.split()[1:])
    if is_sentence and not match[2].endswith("\t"):
        return "", line
    return name, line.lstrip()[match.end() :]
