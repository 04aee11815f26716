"""A song as a plan for the voice: consonants before the beat, and the vowel on it."""

from collections.abc import Sequence

import numpy as np

from lexicon.phonology import Syllable, Tone
from lexicon.phonology.syllable import tones_for
from lexicon.speech.durations import natural_phones
from lexicon.speech.frames import FRAME_SECONDS
from lexicon.speech.phones import RHYME_KINDS, Kind, Phone
from lexicon.speech.plans import Plan, PlannedSyllable
from lexicon.speech.song.pitches import hertz_of
from lexicon.speech.song.score import Song

# Lengths are in frames of 10 ms.
MEDIAL = 5  # the u of hue
ENDINGS = {Kind.GLIDE: 12, Kind.NASAL_CODA: 14, Kind.STOP_CODA: 5}
FRESH_ATTACK = 3  # the gap that parts a vowel from the one before on the same note
INITIAL_SHARE = 0.35  # the most of a note that the next syllable's consonant may take
VOWEL_SHARE = 0.6  # the least of its rhyme that the vowel keeps

GLIDE = 7
VIBRATO_CENTS = 14
VIBRATO_HERTZ = 5.5
VIBRATO_GROWS = (0.25, 0.6)  # seconds into a note


def plan_song(song: Song) -> Plan:
    frames = round(song.duration / FRAME_SECONDS)
    hertz = _pitch_curve(song, frames)
    starts = [_frame(song, sung.notes[0].start) for sung in song.syllables]
    ends = [_frame(song, sung.notes[-1].end) for sung in song.syllables]
    initials = _initials(song, starts, ends)
    onsets = [start - _length(phones) for start, phones in zip(starts, initials, strict=True)]
    planned = []
    for index, sung in enumerate(song.syllables):
        end, syllable = ends[index], sung.syllable
        if index + 1 < len(starts):
            following = song.syllables[index + 1]
            runs_on = not initials[index + 1] and following.notes[0].pitch == sung.notes[-1].pitch
            gap = min(FRESH_ATTACK, (end - starts[index]) // 5) if runs_on else 0
            goes_on = not (following.lyric.starts_line or following.lyric.starts_phrase)
            if syllable.coda == "h" and goes_on and end == starts[index + 1]:
                # As in speech, a final -h is not heard inside a phrase.
                syllable = Syllable(syllable.initial, syllable.nucleus, "", Tone.HIGH_LEVEL)
            end = min(end, onsets[index + 1] - gap)
        phones = (*initials[index], *_rhyme(syllable, end - starts[index]))
        onset = onsets[index]
        planned.append(PlannedSyllable(syllable, onset, phones, hertz[onset:end]))
    return Plan(tuple(planned), frames)


def _frame(song: Song, beat: float) -> int:
    return round(song.seconds(beat) / FRAME_SECONDS)


def _length(phones: Sequence[Phone]) -> int:
    return sum(phone.frames for phone in phones)


def _phones(syllable: Syllable) -> tuple[list[Phone], list[Phone]]:
    """The initial and the rhyme. The tune takes the place of the tone."""
    phones = list(natural_phones(syllable.with_tone(tones_for(syllable.coda)[0])))
    split = next(index for index, phone in enumerate(phones) if phone.kind in RHYME_KINDS)
    return phones[:split], phones[split:]


def _initials(song: Song, starts: list[int], ends: list[int]) -> list[list[Phone]]:
    """Each initial, fitted into the rest before it and the end of the note before that."""
    rooms = [starts[0]]
    for last_start, last_end, start in zip(starts, ends, starts[1:], strict=False):
        rooms.append(start - last_end + int(INITIAL_SHARE * (last_end - last_start)))
    return [
        _squeezed(_phones(sung.syllable)[0], room)
        for sung, room in zip(song.syllables, rooms, strict=True)
    ]


def _rhyme(syllable: Syllable, frames: int) -> list[Phone]:
    """The vowel holds the note. A medial is brief, and an ending waits for the last moment."""
    phones = _phones(syllable)[1]
    peak = [phone.kind for phone in phones].index(Kind.VOWEL)
    others = [phone._replace(frames=MEDIAL) for phone in phones[:peak]]
    others += [phone._replace(frames=ENDINGS[phone.kind]) for phone in phones[peak + 1 :]]
    others = _squeezed(others, int((1 - VOWEL_SHARE) * frames))
    medials = [phone for phone in others if phone.name.endswith("-")]
    vowel = phones[peak]._replace(frames=frames - _length(others))
    return [*medials, vowel, *others[len(medials) :]]


def _squeezed(phones: list[Phone], room: int) -> list[Phone]:
    """The phones in at most `room` frames. With too few for all, the earliest are left out."""
    phones = phones[max(0, len(phones) - room) :]
    spare, wanted = room - len(phones), _length(phones) - len(phones)
    if wanted <= spare:
        return phones
    return [phone._replace(frames=1 + (phone.frames - 1) * spare // wanted) for phone in phones]


def _pitch_curve(song: Song, frames: int) -> np.ndarray:
    """Each glide ends on the beat, so a note is in tune from its first moment."""
    notes = song.notes
    starts = [_frame(song, note.start) for note in notes]
    pitch = np.full(frames, float(notes[0].pitch))
    for index, (note, start) in enumerate(zip(notes, starts, strict=True)):
        is_last = index + 1 == len(notes)
        end = frames if is_last else starts[index + 1]
        pitch[start:end] = note.pitch + _vibrato(end - start)
        if not is_last and (glide := min(GLIDE, (end - start) // 4)):
            progress = np.sin(np.arange(1, glide + 1) / (glide + 1) * np.pi / 2) ** 2
            pitch[end - glide : end] += (notes[index + 1].pitch - note.pitch) * progress
    return hertz_of(0) * 2 ** (pitch / 12)


def _vibrato(frames: int) -> np.ndarray:
    seconds = np.arange(frames) * FRAME_SECONDS
    depth = np.interp(seconds, VIBRATO_GROWS, (0, VIBRATO_CENTS / 100))
    return depth * np.sin(2 * np.pi * VIBRATO_HERTZ * seconds)
