"""The order for a clip of speech."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from lexicon.phonology import Spoken, from_script, to_script
from lexicon.speech import encode, plan
from lexicon.speech.voices import find_voice
from webapp.audio.studio import Order
from webapp.services import services


def order_for(
    spoken: Sequence[Spoken],
    rate: float = 1.0,
    voice_name: str = "default",
    audio_format: str = "mp3",
) -> Order:
    home = services().home
    script = to_script(spoken)
    return Order(
        recipe=f"{voice_name} {find_voice(voice_name, home).version} {rate} {script}",
        format=audio_format,
        syllables=len(spoken),
        make=partial(synthesize, script, rate, voice_name, audio_format, home),
    )


def synthesize(script: str, rate: float, voice_name: str, audio_format: str, home: Path) -> bytes:
    samples = find_voice(voice_name, home).render(plan(from_script(script), rate))
    return encode(samples, audio_format)
