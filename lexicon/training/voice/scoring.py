"""How near the voice comes to the speaker, on the sentences that were set aside."""

from collections import defaultdict

import numpy as np

from lexicon.speech import Plan, PlannedSyllable, plan
from lexicon.speech.frames import FRAME_SECONDS, to_semitones
from lexicon.speech.intonation import CONTOUR_POINTS
from lexicon.speech.prosody import Prosody
from lexicon.speech.trained import TrainedVoice
from lexicon.training.voice.corpus import Sentence
from lexicon.training.voice.prosody import WELL_VOICED, placed_syllables, voiced_share
from lexicon.training.voice.spoken_tones import rhyme_pitch

SHORTEST_SENTENCE = 8  # syllables; a shorter one is said with a word's care, on purpose


def score_prosody(
    prosody: Prosody, training: list[Sentence], test: list[Sentence]
) -> dict[str, float]:
    """Mean absolute errors, beside templates: one length and one contour for each spoken tone."""
    lengths, contours = defaultdict(list), defaultdict(list)
    for sentence, heard, place in placed_syllables(training):
        lengths[place.syllable.tone].append(heard.frames)
        contours[place.syllable.tone].append(rhyme_pitch(sentence, heard, CONTOUR_POINTS))
    template_length = {tone: np.median(values) for tone, values in lengths.items()}
    template_contour = {tone: np.median(values, axis=0) for tone, values in contours.items()}

    errors = defaultdict(list)
    for sentence in _scored(test):
        spoken = [heard.spoken for heard in sentence.syllables if heard.spoken]
        planned = plan(spoken, prosody=prosody).syllables
        for heard, ours in zip(sentence.syllables, planned, strict=True):
            tone = ours.syllable.tone
            for name, frames in (("", ours.frames), ("_template", template_length[tone])):
                errors[f"length_error_ms{name}"].append(
                    abs(frames - heard.frames) * FRAME_SECONDS * 1000
                )
            if voiced_share(sentence, heard) >= WELL_VOICED:
                hers = rhyme_pitch(sentence, heard, CONTOUR_POINTS)
                drawn = to_semitones(np.array(ours.pitch_curve(CONTOUR_POINTS))[:, 1])
                for name, contour in (("", drawn), ("_template", template_contour[tone])):
                    errors[f"contour_error_semitones{name}"].append(np.abs(contour - hers).mean())
    means = {name: round(float(np.mean(values)), 2) for name, values in errors.items()}
    return {"sentences": len(_scored(test)), **means}


def score_spectra(voice: TrainedVoice, test: list[Sentence]) -> dict[str, float]:
    """The envelope's RMS error on the mel scale, loudness aside, given her timing and pitch."""
    errors = []
    for sentence in _scored(test):
        ours = voice.frames(plan_as_heard(sentence))
        difference = (ours.cepstrum - sentence.frames.cepstrum)[ours.voiced, 1:]
        errors.append(np.sqrt(np.square(difference).sum(axis=1) / 2) * 20 / np.log(10))
    return {"envelope_error_db": round(float(np.concatenate(errors).mean()), 2)}


def plan_as_heard(sentence: Sentence) -> Plan:
    syllables = [
        PlannedSyllable(
            heard.spoken.syllable,
            heard.first_frame,
            tuple(heard.phones),
            sentence.frames.hertz[heard.first_frame :][: heard.frames],
        )
        for heard in sentence.syllables
        if heard.spoken
    ]
    return Plan(tuple(syllables), len(sentence.frames))


def _scored(test: list[Sentence]) -> list[Sentence]:
    return [s for s in test if s.is_all_taiwanese and len(s.syllables) >= SHORTEST_SENTENCE]
