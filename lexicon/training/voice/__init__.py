"""Train and score the voice: its acoustic model, and its lengths, contours and pauses."""

from pathlib import Path

from lexicon.speech.prosody import default_prosody
from lexicon.speech.stored import NETWORK_FILE, PROSODY_FILE, save_arrays
from lexicon.speech.trained import default_voice
from lexicon.training.voice import acoustic
from lexicon.training.voice.corpus import Sentence, read_sentences
from lexicon.training.voice.examples import gather
from lexicon.training.voice.listening import score_words
from lexicon.training.voice.prosody import fit_prosody
from lexicon.training.voice.scoring import score_prosody, score_spectra
from lexicon.training.voice.spoken_tones import infer_spoken_tones

__all__ = ["evaluate", "train"]

STEPS = 3500


def train(data: Path, out: Path) -> None:
    """An interrupted run leaves a checkpoint in `out`, and the next run goes on from it."""
    training, _ = _split(data)
    examples = gather(training)
    out.mkdir(parents=True, exist_ok=True)
    checkpoint = out / "voice.checkpoint"
    model = acoustic.fit(examples, STEPS, checkpoint)
    save_arrays(out / NETWORK_FILE, acoustic.export(model, examples))
    fit_prosody(training).save(out / PROSODY_FILE)
    checkpoint.unlink()


def evaluate(data: Path) -> dict[str, float]:
    training, test = _split(data)
    return {
        **score_prosody(default_prosody(), training, test),
        **score_spectra(default_voice(), test),
        **score_words(default_voice(), data / "reference-words"),
    }


def _split(data: Path) -> tuple[list[Sentence], list[Sentence]]:
    sentences = read_sentences(data)
    infer_spoken_tones(sentences)
    return [s for s in sentences if not s.is_test], [s for s in sentences if s.is_test]
