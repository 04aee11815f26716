"""How closely PSOLA and the singer follow their plans, as Praat measures the output.

    python -m benchmarks.psola [FOLDER]

FOLDER holds recordings named by syllable, to be measured beside the built-in units.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import parselmouth

from lexicon.phonology import Reading, Syllable, Tone, parse, say_reading
from lexicon.phonology.syllable import DIALECT_NUCLEI, legal_syllables, tones_for
from lexicon.speech import SAMPLE_RATE, Plan, Voice, default_voice, plan
from lexicon.speech.frames import FRAME_SECONDS, HOP, Floats
from lexicon.speech.phones import Kind
from lexicon.speech.plans import rhyme_span
from lexicon.speech.psola.folder import read_folder
from lexicon.speech.psola.synthesis import synthesize
from lexicon.speech.psola.units import Unit
from lexicon.speech.psola.voice import BuiltInVoice, level_unit
from lexicon.speech.song import Song, read_song, sing
from lexicon.speech.song.phrasing import plan_song
from lexicon.speech.song.pitches import hertz_of, pitch_name

SYLLABLES = 150
RARE_TONES = (Tone.NEUTRAL, Tone.LOW_RISING, Tone.HIGH_RISING, Tone.LOW_STOP)
EDGE = 2  # frames at each end of the voice, where Praat's window also takes in silence
SILENCE = 0.01  # of the peak


def sound_of(samples: Floats) -> parselmouth.Sound:
    return parselmouth.Sound(samples.astype(np.float64), SAMPLE_RATE)


def praat_hertz(samples: Floats) -> np.ndarray:
    """The pitch at the middle of each 10 ms frame, and NaN where there is no voice."""
    pitch = sound_of(samples).to_pitch(0.005, 60, 1200)
    middles = (np.arange(len(samples) // HOP) + 0.5) * FRAME_SECONDS
    return np.array([pitch.get_value_at_time(time) for time in middles])


def praat_formants(samples: Floats, start: float, end: float) -> np.ndarray:
    """The median F1 and F2 between two moments, in seconds."""
    formants = sound_of(samples).to_formant_burg(0.005, 5, 5500)
    times = np.linspace(start, end, 15)
    found = [[formants.get_value_at_time(number, time) for time in times] for number in (1, 2)]
    return np.nanmedian(found, axis=1)


def rhyme_frames(planned: Plan, index: int = 0) -> np.ndarray:
    syllable = planned.syllables[index]
    return syllable.first_frame + np.arange(syllable.frames)[rhyme_span(syllable.phones)]


def pitch_errors(samples: Floats, planned: Plan) -> np.ndarray:
    """For each frame of the rhymes, the error as a share of the target. Unvoiced counts as 1."""
    rhymes = [rhyme_frames(planned, index)[EDGE:-EDGE] for index in range(len(planned.syllables))]
    frames = np.concatenate(rhymes)
    errors = np.abs(praat_hertz(samples)[frames] / planned.hertz()[frames] - 1)
    return np.nan_to_num(errors, nan=1)


def end_error(samples: Floats, planned: Plan) -> float:
    """Seconds from where the voice should stop to where it does."""
    end = np.flatnonzero(np.abs(samples) > SILENCE * np.abs(samples).max())[-1] / SAMPLE_RATE
    return float(end - (rhyme_frames(planned, -1)[-1] + 1) * FRAME_SECONDS)


def formant_errors(unit: Unit, samples: Floats, planned: Plan) -> np.ndarray:
    """How far F1 and F2 moved in the middle half of the rhyme, as shares."""
    quarters = np.array([0.25, 0.75])
    old = (unit.rhyme_start + quarters * (unit.marks[-1] - unit.rhyme_start)) / SAMPLE_RATE
    new = np.quantile(rhyme_frames(planned), quarters) * FRAME_SECONDS
    return np.abs(praat_formants(samples, *new) / praat_formants(unit.samples, *old) - 1)


def cents_off(samples: Floats, song: Song) -> list[np.ndarray]:
    """For each note, the error of every frame of the middle of its vowel."""
    hertz = praat_hertz(samples)
    phones = plan_song(song).phones()
    in_vowel = np.repeat([each.kind is Kind.VOWEL for each in phones], [p.frames for p in phones])
    errors = []
    for note in song.notes:
        start, end = (round(song.seconds(at) / FRAME_SECONDS) for at in (note.start, note.end))
        frames = start + np.flatnonzero(in_vowel[start:end])
        middle = frames[len(frames) // 5 : -(len(frames) // 4)]
        errors.append(np.abs(1200 * np.log2(hertz[middle] / hertz_of(note.pitch))))
    return [np.nan_to_num(each, nan=1200) for each in errors]


def beat_errors(samples: Floats, song: Song) -> list[float]:
    """Seconds from the beat to the start of the voice, for each syllable with an unvoiced start."""
    voiced = np.isfinite(praat_hertz(samples))
    onsets = (1 + np.flatnonzero(~voiced[:-1] & voiced[1:])) * FRAME_SECONDS
    return [
        float(np.abs(onsets - song.seconds(sung.notes[0].start)).min())
        for sung, planned in zip(song.syllables, plan_song(song).syllables, strict=True)
        if not planned.phones[0].voiced
    ]


def _in_every_tone(units: dict[str, Unit]) -> Iterator[tuple[Unit, Plan]]:
    for letters, unit in units.items():
        syllable = parse(letters)
        for tone in tones_for(syllable.coda):
            if tone not in RARE_TONES:
                yield unit, plan(say_reading(Reading.of(syllable.with_tone(tone))))


def _report_units(name: str, units: dict[str, Unit]) -> None:
    pitches, ends, formants = [], [], []
    for unit, planned in _in_every_tone(units):
        samples = synthesize(planned, {planned.syllables[0].syllable: unit}.__getitem__)
        pitches.append(pitch_errors(samples, planned))
        ends.append(abs(end_error(samples, planned)))
        formants.append(formant_errors(unit, samples, planned))
    frames = np.concatenate(pitches)
    first, second = np.nanmedian(formants, axis=0)
    print(f"{name}: {len(units)} units, {len(ends)} clips")
    print(f"  pitch: median error {np.median(frames):.2%}, within 3% {np.mean(frames < 0.03):.1%}")
    print(f"  length: within 10 ms {np.mean(np.less(ends, 0.01)):.1%}, most {max(ends):.3f} s")
    print(f"  formants: median shift of F1 {first:.1%}, of F2 {second:.1%}")


def _report_singing(name: str, voice: Voice, syllables: list[Syllable]) -> None:
    random = np.random.default_rng(1)
    pitches = random.integers(55, 77, len(syllables)).tolist()
    items = [
        f"{syllable.letters}:{pitch_name(pitch)}:{random.choice([0.5, 1, 2])}"
        for syllable, pitch in zip(syllables, pitches, strict=True)
    ]
    song = read_song(" ".join(items), reader=lambda text: [])
    samples = sing(song, voice)
    notes, beats = cents_off(samples, song), beat_errors(samples, song)
    frames = np.concatenate(notes)
    print(f"{name}: {len(notes)} random notes from G3 to E5")
    print(f"  notes: furthest {max(map(np.median, notes)):.0f} cents")
    print(f"  frames: within 25 cents {np.mean(frames <= 25):.1%}")
    print(f"  beat: median error {np.median(beats):.3f} s, most {max(beats):.3f} s")


def main() -> None:
    every = [each for each in legal_syllables() if each.nucleus not in DIALECT_NUCLEI]
    plain = [each for each in every if each.tone is tones_for(each.coda)[0]]
    chosen = [plain[at] for at in np.random.default_rng(0).permutation(len(plain))[:SYLLABLES]]
    _report_units("voice=psola", {each.letters: level_unit(each) for each in chosen})
    for folder in sys.argv[1:]:
        _report_units("recordings", read_folder(Path(folder)).units)
    _report_singing("singing", default_voice(), chosen)
    _report_singing("singing with voice=psola", BuiltInVoice(), chosen)


if __name__ == "__main__":
    main()
