"""How well "say it yourself" hears the tones of a native speaker. Nothing is trained here."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy as np

from lexicon.errors import InputError
from lexicon.lessons.drills.sounds import LONG_TONES, written_tones
from lexicon.lessons.drills.speaking import Judgement, VoiceRange, judge, measure_range
from lexicon.phonology import Spoken, Tone, parse_reading, say_reading
from lexicon.speech.frames import Floats
from lexicon.speech.recordings import read_recording

LONGEST_SECONDS = 10


def evaluate(data: Path) -> dict[str, float]:
    """
    Judge the dictionary recordings in `reference-words`, which are named by their readings.

    As for a learner, the speaker's range comes from five other clips, one in each long tone.
    """
    clips = [
        (say_reading(parse_reading(path.stem)), read_recording(path.read_bytes(), LONGEST_SECONDS))
        for path in sorted((data / "reference-words").glob("*.mp3"))
    ]
    by_tone: dict[Tone, list[Floats]] = defaultdict(list)
    for spoken, samples in clips:
        if len(spoken) == 1:
            by_tone[spoken[0].syllable.tone].append(samples)
    random = Random(0)
    results: dict[str, list[Judgement | None]] = defaultdict(list)
    for spoken, samples in clips:
        others = [[clip for clip in by_tone[tone] if clip is not samples] for tone in LONG_TONES]
        voice = measure_range(np.concatenate([*map(random.choice, others)]))
        if len(spoken) > 1:
            results["in words"] += _judged(samples, spoken, voice)
            continue
        results["alone"] += _judged(samples, spoken, voice)
        results["alone, range unknown"] += _judged(samples, spoken, None)
        results["asked for another tone"] += _judged(samples, _retoned(spoken[0], random), voice)
    return {
        f"{group}: {measure}": figure
        for group, judgements in results.items()
        for measure, figure in _figures(judgements)
    }


def _judged(
    samples: Floats, spoken: list[Spoken], voice: VoiceRange | None
) -> list[Judgement | None]:
    try:
        return [*judge(samples, spoken, voice).syllables]
    except InputError:
        return [None] * len(spoken)


def _retoned(spoken: Spoken, random: Random) -> list[Spoken]:
    """The clip then stands for a learner who says the wrong tone."""
    said = spoken.syllable
    tone = random.choice([tone for tone in written_tones(said.coda) if tone is not said.tone])
    return [spoken._replace(syllable=said.with_tone(tone))]


def _figures(judgements: list[Judgement | None]) -> Iterator[tuple[str, float]]:
    count = len(judgements)
    heard = [each for each in judgements if each and each.nearest]
    sure = [each for each in heard if each.is_sure]
    yield "syllables", count
    yield "nearest is the tone asked for", sum(j.nearest is j.wanted for j in heard) / count
    yield "told right", sum(each.nearest is each.wanted for each in sure) / count
    yield "told wrong", sum(each.nearest is not each.wanted for each in sure) / count
    yield "close call or unclear", 1 - len(sure) / count
