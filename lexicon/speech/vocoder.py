"""Frames to samples: one minimum-phase pulse a pitch period, plus shaped noise."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from lexicon.speech.frames import (
    BAND_COUNT,
    BAND_EDGES,
    FFT_SIZE,
    FRAME_SECONDS,
    HOP,
    SAMPLE_RATE,
    Floats,
    Frames,
    bin_hertz,
    cosine_basis,
)

BATCH = 256  # pulses or noise pieces a time: they stay in the processor's cache
LEAD = 16  # samples kept before each pulse, for the ripple of its fractional delay
NOISE_HOP = HOP // 2
NOISE_PIECES = 499
RUMBLE_HERTZ = 70
# Pitch movement alone lowers measured periodicity, most audibly in the low bands,
# so only this much of what is not periodic is played as noise.
NOISE_SCALE = np.array([0.08, 0.35, 0.7, 0.9, 1.0], np.float32)
RELEASE_POWER = 1.4 * HOP  # a little more than the noise of a whole frame
RELEASE_FROM_HERTZ = 900
RELEASE_PEAK = 0.12  # under a vowel's; before the loud hiss of ts it would otherwise be a click


def vocode(frames: Frames) -> Floats:
    """Exactly `HOP` samples for each frame."""
    samples = np.zeros(LEAD + len(frames) * HOP + FFT_SIZE, np.float32)
    breath = NOISE_SCALE * (1 - np.clip(frames.periodicity, 0, 1))
    noise_share = np.where(frames.voiced[:, None], breath, np.float32(1))
    pulses = pulse_times(frames.hertz, frames.voiced)
    for start in range(0, len(pulses), BATCH):
        _add_pulses(samples, frames, breath, pulses[start : start + BATCH])
    for frame in frames.releases:
        _add_release(samples, frames, frame)
    piece_count = len(frames) * HOP // NOISE_HOP
    for start in range(0, piece_count, BATCH):
        _add_noise(samples, frames, noise_share, np.arange(start, min(start + BATCH, piece_count)))
    return samples[LEAD : LEAD + len(frames) * HOP]


def pulse_times(hertz: Floats, voiced: NDArray[np.bool_]) -> NDArray[np.float64]:
    """When the glottis closes, in frames. Each voiced stretch starts on a pulse."""
    times = [np.empty(0)]
    for start, end in np.flatnonzero(np.diff(voiced, prepend=False, append=False)).reshape(-1, 2):
        cycles = np.append(0, np.cumsum(hertz[start:end], dtype=np.float64) * FRAME_SECONDS)
        times.append(np.interp(np.arange(cycles[-1]), cycles, np.arange(start, end + 1)))
    return np.concatenate(times)


def _add_pulses(samples: Floats, frames: Frames, breath: Floats, times: np.ndarray) -> None:
    own_frames = np.minimum(times.astype(int), len(frames) - 1)
    starts, delays = np.divmod(times * HOP, 1)
    periods = SAMPLE_RATE / frames.hertz[own_frames, None]
    power = ((1 - breath[own_frames]) * periods) @ _band_shapes()
    spectra = _spectra(_between(frames.cepstrum, times), power, delays + LEAD)
    responses = np.fft.irfft(spectra * _edge_filter())
    for start, response in zip(starts.astype(int).tolist(), responses, strict=True):
        samples[start : start + FFT_SIZE] += response


def _add_release(samples: Floats, frames: Frames, frame: int) -> None:
    """A stop opens in a millisecond. Noise alone, spread over a frame, sounds like a weak h."""
    power = RELEASE_POWER * np.minimum(bin_hertz() / RELEASE_FROM_HERTZ, 1) ** 4
    envelope = _between(frames.cepstrum, np.array([frame + 1]))
    spectrum = _spectra(envelope, power.astype(np.float32), np.array([LEAD]))[0]
    pop = np.fft.irfft(spectrum * _edge_filter())
    pop *= RELEASE_PEAK / max(np.abs(pop).max(), RELEASE_PEAK)
    samples[frame * HOP : frame * HOP + FFT_SIZE] += pop


def _add_noise(samples: Floats, frames: Frames, share: Floats, pieces: np.ndarray) -> None:
    times = (pieces + 0.5) * NOISE_HOP / HOP
    power = share[times.astype(int)] @ _band_shapes()
    spectra = _spectra(_between(frames.cepstrum, times), power, np.full(len(pieces), LEAD))
    responses = np.fft.irfft(spectra * _noise_spectra()[pieces % NOISE_PIECES])
    for piece, response in zip(pieces.tolist(), responses, strict=True):
        samples[piece * NOISE_HOP : piece * NOISE_HOP + FFT_SIZE] += response


def _between(rows: Floats, times: np.ndarray) -> Floats:
    """Rows interpolated at times that are counted in frames."""
    places = np.clip(times - 0.5, 0, len(rows) - 1)
    before = places.astype(int)
    after = np.minimum(before + 1, len(rows) - 1)
    weights = (places - before).astype(np.float32)[:, None]
    return rows[before] * (1 - weights) + rows[after] * weights


def _spectra(cepstra: Floats, power: Floats, delays: np.ndarray) -> NDArray[np.complex64]:
    """The minimum-phase spectrum of each envelope, scaled in power and delayed in samples."""
    amplitude_basis, phase_basis = _minimum_phase_bases()
    amplitude = np.exp(cepstra @ amplitude_basis) * np.sqrt(power)
    phase = np.column_stack([cepstra, delays.astype(np.float32)]) @ phase_basis
    # Real sines and cosines are vectorised; numpy's complex exponential is ten times slower.
    spectra = np.empty(phase.shape, np.complex64)
    spectra.real = amplitude * np.cos(phase)
    spectra.imag = amplitude * np.sin(phase)
    return spectra


@cache
def _minimum_phase_bases() -> tuple[Floats, Floats]:
    """Log amplitude and phase are both linear in the cepstrum. The last phase row is a delay."""
    folded = np.fft.irfft(cosine_basis())
    folded[:, 1 : FFT_SIZE // 2] *= 2
    folded[:, FFT_SIZE // 2 + 1 :] = 0
    delay = -2 * np.pi * bin_hertz() / SAMPLE_RATE
    phases = np.vstack([np.fft.rfft(folded).imag, delay])
    return cosine_basis().astype(np.float32), phases.astype(np.float32)


@cache
def _band_shapes() -> Floats:
    centres = np.convolve(BAND_EDGES, [0.5, 0.5], "valid")
    shapes = [np.interp(bin_hertz(), centres, band) for band in np.eye(BAND_COUNT)]
    return np.array(shapes, np.float32)


@cache
def _edge_filter() -> NDArray[np.complex64]:
    """Takes out the rumble below the voice, and the very top, where a delay would ring."""
    s = 1j * bin_hertz() / RUMBLE_HERTZ
    high_pass = s**2 / (s**2 + np.sqrt(2) * s + 1)
    top = np.clip((SAMPLE_RATE / 2 - bin_hertz()) / 400, 0, 1)
    return (high_pass * np.sin(top * np.pi / 2) ** 2).astype(np.complex64)


@cache
def _noise_spectra() -> NDArray[np.complex64]:
    """Fixed pieces of noise. Each is exactly white, so no burst comes out weak by chance."""
    phases = np.random.default_rng(0).uniform(0, 2 * np.pi, (NOISE_PIECES, NOISE_HOP // 2 + 1))
    pieces = np.fft.irfft(np.exp(1j * phases)) * np.sqrt(NOISE_HOP)
    return (np.fft.rfft(pieces, FFT_SIZE) * _edge_filter()).astype(np.complex64)
