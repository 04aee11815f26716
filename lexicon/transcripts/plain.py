"""Plain text: an utterance a line, after its speaker's name."""

import re
from collections.abc import Callable, Iterable

from .annotated import WordReader
from .transcript import Transcript, Utterance, Word, one_line

# After a name of several words only a tab will do, or "I kóng: hó" would have a speaker.
_SPEAKER = re.compile(r"\s*(?:([^\t]{1,100}?)[:：]\t|([^\s:：\[]{1,20}): )")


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
    match = _SPEAKER.match(line)
    return (one_line(match[1] or match[2]), line[match.end() :]) if match else ("", line)
