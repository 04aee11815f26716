// A stretch of the recording drawn on a canvas, with a playhead and the current utterance over it.

export class Waveform {
  #box;
  #canvas;
  #peaks = null;
  #start = 0;
  #end = 1;

  /** `onPick(seconds)` is called for a click. */
  constructor(box, onPick) {
    this.#box = box;
    this.#canvas = box.querySelector("canvas");
    box.addEventListener("click", (event) => {
      const { left, width } = this.#canvas.getBoundingClientRect();
      onPick(this.#start + ((event.clientX - left) / width) * (this.#end - this.#start));
    });
    new ResizeObserver(() => this.draw()).observe(box);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.draw());
  }

  show(peaks, start, end) {
    this.#peaks = peaks;
    this.#start = start;
    this.#end = end;
    this.draw();
  }

  /** Where a time falls: 0 at the left edge, 1 at the right. */
  share(seconds) {
    return (seconds - this.#start) / (this.#end - this.#start);
  }

  mark(position, from, to) {
    const percent = (seconds) => `${100 * Math.min(Math.max(this.share(seconds), 0), 1)}%`;
    this.#box.style.setProperty("--position", percent(position));
    this.#box.style.setProperty("--from", percent(from));
    this.#box.style.setProperty("--to", percent(to));
  }

  draw() {
    const canvas = this.#canvas;
    const width = (canvas.width = Math.round(canvas.clientWidth * devicePixelRatio));
    const height = (canvas.height = Math.round(canvas.clientHeight * devicePixelRatio));
    if (!this.#peaks) return;
    const context = canvas.getContext("2d");
    context.fillStyle = getComputedStyle(canvas).color;
    const step = (this.#end - this.#start) / width;
    for (let x = 0; x < width; x++) {
      const peak = this.#peaks.between(this.#start + x * step, this.#start + (x + 1) * step);
      // The root keeps a quiet speaker visible beside a slammed door.
      const bar = Math.max(1, Math.sqrt(peak) * height);
      context.fillRect(x, (height - bar) / 2, 1, bar);
    }
  }
}
