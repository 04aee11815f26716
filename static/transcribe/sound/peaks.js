// How loud a recording is at each moment: all that is kept of its samples.

const PEAKS_A_SECOND = 50;

export class Peaks {
  constructor(recording) {
    this.values = new Float32Array(Math.ceil(recording.duration * PEAKS_A_SECOND));
    this.loudest = 0;
    this.total = recording.pieces.length;
    this.waiting = [...recording.pieces];
    this.measured = 0;
    this.failed = 0;
  }

  /** Measure one piece at a time, always the nearest to `position()`, where the user is looking. */
  async measure(position, onPiece) {
    while (this.waiting.length) {
      const distance = ({ start, end }) => Math.abs((start + end) / 2 - position());
      const piece = this.waiting.reduce((best, other) => (distance(other) < distance(best) ? other : best));
      this.waiting = this.waiting.filter((other) => other !== piece);
      try {
        this.#add(piece, await piece.load());
      } catch {
        this.failed++; // a damaged stretch stays flat, and the page says so
      }
      this.measured++;
      onPiece();
    }
  }

  cancel() {
    this.waiting = [];
  }

  /** The loudest moment between two times, from 0 to 1. */
  between(start, end) {
    const first = Math.max(0, Math.floor(start * PEAKS_A_SECOND));
    const last = Math.min(this.values.length, Math.ceil(end * PEAKS_A_SECOND));
    let peak = 0;
    for (let at = first; at < last; at++) peak = Math.max(peak, this.values[at]);
    return peak && peak / this.loudest;
  }

  #add(piece, { channels, rate }) {
    // A decoder may add or drop samples at the start of a piece, so they are lined up by its end.
    const length = channels[0].length;
    const sampleAt = (peak) => Math.round(length - (piece.end - peak / PEAKS_A_SECOND) * rate);
    const last = Math.min(this.values.length, Math.ceil(piece.end * PEAKS_A_SECOND));
    for (let at = Math.floor(piece.start * PEAKS_A_SECOND); at < last; at++) {
      const end = Math.min(length, sampleAt(at + 1));
      let peak = this.values[at];
      for (const samples of channels) {
        for (let sample = Math.max(0, sampleAt(at)); sample < end; sample++) {
          if (Math.abs(samples[sample]) > peak) peak = Math.abs(samples[sample]);
        }
      }
      this.values[at] = peak;
      this.loudest = Math.max(this.loudest, peak);
    }
  }
}
