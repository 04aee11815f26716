"""The SuiSiann recordings, analysed and cut into syllables and phones."""

import re
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from lexicon.phonology import Spoken, Syllable, SyllableError, parse
from lexicon.speech.frames import Frames
from lexicon.speech.phones import PAUSE, Kind, Phone, phone_names
from lexicon.training.voice.alignment import FOREIGN, Lengths, align
from lexicon.training.voice.features import analyse, frame_power, load

TOKEN = re.compile(r"[^\W\d_]+\d?")
GLOTTAL_STOP = "-h"
TEST_BLOCK = 20  # neighbouring sentences share a text, so they are set aside in blocks
SHORTEST_PAUSE = 12  # frames; a shorter silence beside a stop is part of the stop
CLOSURE_AFTER_PAUSE = 3
CODA_BEFORE_PAUSE = 6
BREATH_POWER = 0.005  # of the syllable's peak


@dataclass
class Heard:
    """A syllable as she said it. A foreign word has no `written`."""

    written: Syllable | None
    first_frame: int
    phones: list[Phone]
    pause: int  # frames of silence after it
    spoken: Spoken | None = None

    @property
    def frames(self) -> int:
        return sum(phone.frames for phone in self.phones)


@dataclass
class Sentence:
    number: int
    frames: Frames
    syllables: list[Heard]

    @property
    def is_test(self) -> bool:
        return self.number // TEST_BLOCK % 20 == 7

    @property
    def is_all_taiwanese(self) -> bool:
        return all(heard.written for heard in self.syllables)


def read_sentences(data: Path) -> list[Sentence]:
    transcripts = read_transcripts(data)
    recordings = [
        analyse(load(data / "suisiann" / "audio" / f"{number}.opus"))
        for number in tqdm(transcripts, "Analysing", disable=None)
    ]
    names = [[_audible_phones(written) for written in line] for line in transcripts.values()]
    aligned = align(list(zip(recordings, names, strict=True)))
    return [
        Sentence(number, frames, cut(line, lengths))
        for (number, line), frames, lengths in zip(
            transcripts.items(), recordings, aligned, strict=True
        )
    ]


def read_transcripts(data: Path) -> dict[int, list[Syllable | None]]:
    text = (data / "suisiann" / "transcripts.tsv").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in text.splitlines()[1:])
    return {int(number): list(map(_syllable, TOKEN.findall(tailo))) for number, tailo in rows}


def _syllable(token: str) -> Syllable | None:
    try:
        return parse(token) if token[-1].isdigit() else None
    except SyllableError:
        return None


def _audible_phones(written: Syllable | None) -> list[str]:
    """Sandhi usually drops -h, so it is put in later, once the spoken tones are known."""
    return [name for name in phone_names(written) if name != GLOTTAL_STOP] if written else [FOREIGN]


def cut(line: list[Syllable | None], lengths: Lengths) -> list[Heard]:
    """Group aligned phones into syllables, each of which is followed by a pause."""
    syllables: list[Heard] = []
    phones: list[Phone] = []
    frame = lengths[0][1]
    for name, frames in lengths[1:]:
        if name == PAUSE:
            syllables.append(Heard(line[len(syllables)], frame, phones, frames))
            frame += syllables[-1].frames + frames
            phones = []
        else:
            phones.append(Phone(PAUSE if name == FOREIGN else name, frames))
    opening = Heard(None, 0, [Phone(PAUSE, 0)], lengths[0][1])
    for before, after in zip([opening, *syllables], [*syllables, None], strict=True):
        _share_silence(before, after, is_edge=before is opening or after is None)
    return syllables


def _share_silence(before: Heard, after: Heard | None, is_edge: bool) -> None:
    """A stop coda, a pause and a closure are all silent, so divide them by rule."""
    has_coda = before.phones[-1].kind is Kind.STOP_CODA
    closing = after if after and after.phones[0].kind is Kind.CLOSURE else None
    coda = before.phones[-1].frames if has_coda else 0
    closure = closing.phones[0].frames if closing else 0
    silence = coda + before.pause + closure
    stops = has_coda + bool(closing)
    if stops and not is_edge and silence < SHORTEST_PAUSE + 4 * stops:
        closure = silence // stops if closing else 0
        coda = silence - closure
    else:
        closure = min(CLOSURE_AFTER_PAUSE, silence) if closing else 0
        coda = min(CODA_BEFORE_PAUSE, silence - closure) if has_coda else 0
    before.pause = silence - coda - closure
    if has_coda:
        before.phones[-1] = before.phones[-1]._replace(frames=coda)
    if closing:
        closing.first_frame -= closure - closing.phones[0].frames
        closing.phones[0] = closing.phones[0]._replace(frames=closure)


def add_glottal_stop(heard: Heard, frames: Frames) -> None:
    """Give a spoken -h the creaky end of the vowel and the start of the silence after it."""
    vowel = heard.phones[-1]
    end = heard.first_frame + heard.frames
    creak = 1
    while creak < vowel.frames // 2 and not frames.voiced[end - creak - 1]:
        creak += 1
    silence = min(heard.pause, max(CODA_BEFORE_PAUSE - creak, 0))
    heard.phones[-1:] = [
        vowel._replace(frames=vowel.frames - creak),
        Phone(GLOTTAL_STOP, creak + silence),
    ]
    heard.pause -= silence


def trim_breath(heard: Heard, frames: Frames) -> None:
    """End a clause where the sound does, as a plan will. The breath after it is a pause."""
    last = heard.phones[-1]
    span = slice(heard.first_frame, heard.first_frame + heard.frames)
    power = frame_power(frames, span)
    faded = ~frames.voiced[span] & (power < power.max() * BREATH_POWER)
    breath = 0
    while last.voiced and breath < last.frames - 2 and faded[-breath - 1]:
        breath += 1
    heard.phones[-1] = last._replace(frames=last.frames - breath)
    heard.pause += breath
