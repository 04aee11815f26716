"""Words that the lessons share, in both of the interface's languages."""

from typing import NamedTuple

from lexicon.phonology import System, Tone


class Text(NamedTuple):
    chinese: str
    english: str


TONE_NAMES = {
    Tone.HIGH_LEVEL: Text("高平", "high level"),
    Tone.HIGH_FALLING: Text("高降", "high falling"),
    Tone.LOW_FALLING: Text("低降", "low falling"),
    Tone.MID_STOP: Text("中促", "mid stop"),
    Tone.RISING: Text("上升", "rising"),
    Tone.LOW_RISING: Text("低升", "low rising"),
    Tone.MID_LEVEL: Text("中平", "mid level"),
    Tone.HIGH_STOP: Text("高促", "high stop"),
    Tone.HIGH_RISING: Text("高升", "high rising"),
    Tone.LOW_STOP: Text("低促", "low stop"),
    Tone.NEUTRAL: Text("輕聲", "neutral"),
}


def tone_number(tone: Tone, system: System) -> int:
    return tone.forpa_number if system is System.FORPA else tone.tailo_number
