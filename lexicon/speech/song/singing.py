"""A song to samples."""

from lexicon.speech.frames import Floats
from lexicon.speech.loudness import level
from lexicon.speech.plans import Voice
from lexicon.speech.song.accompaniment import accompany
from lexicon.speech.song.phrasing import plan_song
from lexicon.speech.song.score import Song


def sing(song: Song, voice: Voice, accompanied: bool = False) -> Floats:
    """`song.duration` seconds of sound, in which beat n falls at `song.seconds(n)`."""
    samples = voice.render(plan_song(song))
    if accompanied:
        samples = level(samples + accompany(song, len(samples)))
    return samples
