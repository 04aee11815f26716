"""What a learner is to say, and what they are told about their recording."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from lexicon.lessons.drills import Notation
from lexicon.lessons.drills.speaking import Judgement
from lexicon.lessons.drills.speaking.ranges import voiced_pitch
from lexicon.lessons.drills.wording import TONE_TIPS
from lexicon.phonology import Spoken, Tone, to_script
from lexicon.speech import plan
from lexicon.speech.frames import to_hertz
from webapp.preferences import t
from webapp.presenting import audio_url, level_of

from .sounds import tone_json

DRAWN_POINTS = 20


def target_json(spoken: Sequence[Spoken], notation: Notation) -> dict[str, Any]:
    return {
        "script": to_script(spoken),
        "audio": audio_url(spoken),
        "written": notation.spell_word(item.written for item in spoken),
        "syllables": [
            {
                "text": notation.spell(planned.syllable),
                "tone": tone_json(planned.syllable.tone, notation),
                "model": _levels(voiced_pitch(planned)),
            }
            for planned in plan(spoken).syllables
        ],
    }


def judgement_json(judgement: Judgement, notation: Notation) -> dict[str, Any]:
    outcome, message = _outcome(judgement, notation)
    tip = TONE_TIPS.get(judgement.wanted)
    is_judged = outcome not in ("unheard", "neutral")
    return {
        "outcome": outcome,
        "message": message,
        "tip": t(*tip) if tip and outcome not in ("right", "unheard") else "",
        "nearest": notation.number(judgement.nearest) if judgement.nearest and is_judged else None,
        "pitch": _levels(judgement.pitch),
    }


def _outcome(judgement: Judgement, notation: Notation) -> tuple[str, str]:
    if judgement.wanted is Tone.NEUTRAL:
        return "neutral", t("輕聲不評分。", "A neutral tone is not judged.")
    if judgement.nearest is None:
        return "unheard", t("沒有聽清楚這個字。", "This syllable was not heard clearly.")
    nearest, wanted = (
        t(*notation.describe(tone)) for tone in (judgement.nearest, judgement.wanted)
    )
    if judgement.is_far:
        return "unclear", t(
            f"不太像任何一個聲調，最接近{nearest}。",
            f"That was not much like any tone. The nearest was {nearest}.",
        )
    if judgement.also:
        also = t(*notation.describe(judgement.also))
        return "close", t(
            f"很難判斷：最接近{nearest}，但也像{also}。",
            f"A close call: nearest to {nearest}, but also like {also}.",
        )
    if judgement.nearest is judgement.wanted:
        return "right", t(f"對了，最接近{nearest}。", f"Yes: nearest to {nearest}.")
    return "wrong", t(
        f"最接近{nearest}，但這裡要唸{wanted}。", f"Nearest to {nearest}, but this one is {wanted}."
    )


def _levels(semitones: np.ndarray) -> list[float]:
    """Heights on the five-level staff, at even steps."""
    if not len(semitones):
        return []
    places = np.linspace(0, len(semitones) - 1, DRAWN_POINTS)
    hertz = to_hertz(np.interp(places, np.arange(len(semitones)), semitones))
    return [level_of(float(value)) for value in hertz]
