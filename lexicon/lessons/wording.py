"""The names of tones, spellings and accents, in both of the interface's languages."""

from typing import NamedTuple

from lexicon.phonology import Accent, System, Tone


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
SYSTEM_NAMES = {
    System.TAILO: Text("台羅", "Tâi-lô"),
    System.POJ: Text("白話字", "POJ"),
    System.FORPA: Text("ForPA", "ForPA"),
    System.TLPA: Text("TLPA", "TLPA"),
}
ACCENT_NAMES = {
    Accent.SOUTH: Text("南部腔", "southern"),
    Accent.NORTH: Text("北部腔", "northern"),
    Accent.COASTAL: Text("海口腔", "coastal"),
}


def tone_number(tone: Tone, system: System) -> int:
    return tone.forpa_number if system is System.FORPA else tone.tailo_number


def describe_tone(tone: Tone, system: System) -> Text:
    """
    >>> describe_tone(Tone.HIGH_FALLING, System.FORPA).english
    'tone 4 (high falling)'
    """
    number, name = tone_number(tone, system), TONE_NAMES[tone]
    return Text(f"第 {number} 調（{name.chinese}）", f"tone {number} ({name.english})")
