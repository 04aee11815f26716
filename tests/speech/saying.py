"""Short ways to plan and hear numbered Tâi-lô."""

import numpy as np

from lexicon.phonology import Accent, parse_reading, say_reading
from lexicon.speech import default_voice, plan
from lexicon.speech.frames import HOP, to_semitones

SENTENCE = "a1-kong1 # tak8-kang1 # tse7 hue2-tshia1 # khi3 tai5-lam5 # be2 kam1-a2."


def spoken(text):
    return say_reading(parse_reading(text), accent=Accent.SOUTH)


def planned(text, rate=1.0):
    return plan(spoken(text), rate)


def said(text, rate=1.0):
    return default_voice().render(planned(text, rate))


def semitones(syllable):
    return to_semitones(np.array(syllable.pitch_curve())[:, 1])


def phone_samples(text, name):
    """The sound of the first phone with this name."""
    start = 0
    for phone in planned(text).phones():
        if phone.name == name:
            return said(text)[start * HOP : (start + phone.frames) * HOP]
        start += phone.frames
    raise LookupError(name)


def rms(samples):
    return float(np.sqrt(np.mean(np.square(samples))))
