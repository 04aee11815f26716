// Playing the recording as a foot pedal does: stop, and go on from a little earlier.

import { stop as stopVoice } from "../../shared/player.js";

const TICK_MILLISECONDS = 50;

/** Tells of "move" as the position changes, "state" as it starts or stops, and "failure". */
export class Transport extends EventTarget {
  recording = null;
  isPlaying = false;
  rewindSeconds = 2;
  #audio;
  #position = 0; // where it is while stopped, or was asked to start
  #fileStart = 0; // where in the recording the element's own file begins
  #rewinds = false;
  #until = Infinity;
  #timer;

  constructor(audio) {
    super();
    this.#audio = audio;
    audio.preservesPitch = audio.webkitPreservesPitch = true;
    // The end of the file, or a headset's button.
    audio.addEventListener("pause", () => audio.paused && this.stop());
    audio.addEventListener("play", () => !audio.paused && !this.isPlaying && this.toggle());
    audio.addEventListener("error", () => {
      this.stop();
      this.#tell("failure");
    });
  }

  get position() {
    const isRunning = this.isPlaying && this.#audio.readyState > HTMLMediaElement.HAVE_METADATA;
    return isRunning ? this.#fileStart + this.#audio.currentTime : this.#position;
  }

  set speed(rate) {
    this.#audio.defaultPlaybackRate = this.#audio.playbackRate = rate;
  }

  /** Change to another recording, or to null. */
  load(recording, position = 0) {
    this.stop();
    this.recording = recording;
    this.#setSource(recording?.file, 0);
    this.seek(position);
    this.#tell("state");
  }

  toggle() {
    if (this.isPlaying) this.stop();
    else this.play(this.#position - (this.#rewinds ? this.rewindSeconds : 0));
  }

  play(from, until = Infinity) {
    if (!this.recording) return;
    stopVoice();
    this.#position = this.#clamped(from);
    if (this.#position === this.recording.duration) this.#position = 0;
    this.#until = until;
    const cut = this.recording.from?.(this.#position);
    if (cut) this.#setSource(cut.blob, cut.start);
    else this.#audio.currentTime = this.#position;
    this.isPlaying = true;
    // A failure comes as an error event too, and being interrupted by the next seek is none.
    this.#audio.play().catch((error) => error.name === "NotAllowedError" && this.stop());
    this.#follow();
    this.#tell("state");
  }

  stop() {
    if (!this.isPlaying) return;
    this.#position = this.#clamped(Math.min(this.position, this.#until));
    this.isPlaying = false;
    this.#rewinds = true;
    this.#audio.pause();
    clearTimeout(this.#timer);
    this.#tell("move");
    this.#tell("state");
  }

  /** Go to a place. Playing then starts exactly there. */
  seek(seconds) {
    if (this.isPlaying && seconds < this.recording.duration) return this.play(seconds);
    this.stop();
    this.#position = this.#clamped(seconds);
    this.#rewinds = false;
    this.#tell("move");
  }

  #clamped(seconds) {
    return Math.min(Math.max(seconds, 0), this.recording?.duration ?? Infinity);
  }

  #setSource(blob, start) {
    const old = this.#audio.src;
    if (blob) this.#audio.src = URL.createObjectURL(blob);
    else this.#audio.removeAttribute("src");
    this.#audio.load();
    this.#fileStart = start;
    URL.revokeObjectURL(old);
  }

  #follow() {
    clearTimeout(this.#timer);
    if (this.position >= this.#until) return this.stop();
    this.#tell("move");
    this.#timer = setTimeout(() => this.#follow(), TICK_MILLISECONDS);
  }

  #tell(name) {
    this.dispatchEvent(new Event(name));
  }
}
