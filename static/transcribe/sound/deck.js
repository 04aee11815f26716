// The player's panel: opening a file, the buttons, and the two waveforms.

import { request } from "../../shared/api.js";
import { byId, icon, onFileChosen, toast } from "../../shared/dom.js";
import { t } from "../../shared/page.js";
import { announce, clock } from "../common.js";
import { Peaks } from "./peaks.js";
import { openRecording } from "./recording.js";
import { Transport } from "./transport.js";
import { Waveform } from "./waveform.js";

export const SKIP_SECONDS = 5;
const CLOSE_SECONDS = 20;
// The close view turns its page when the playhead leaves this part of it.
const CLOSE_MARGINS = [0.02, 0.95];
const CLOSE_LEAD = 0.2;
const SLIDER_STEPS = {
  ArrowLeft: -SKIP_SECONDS, ArrowDown: -SKIP_SECONDS, ArrowRight: SKIP_SECONDS, ArrowUp: SKIP_SECONDS,
  PageDown: -60, PageUp: 60, Home: -Infinity, End: Infinity,
};

export class Deck {
  transport = new Transport(byId("recording"));
  #whole;
  #close;
  #peaks = null;
  #utterance = {};
  #onOpen;
  #latestFile = null;

  /** `onOpen(recording)` returns where to start. `onPick(seconds)` follows a click on a waveform. */
  constructor({ onOpen, onPick }) {
    this.#onOpen = onOpen;
    const pick = (seconds) => {
      this.transport.seek(seconds);
      onPick(this.transport.position);
    };
    this.#whole = new Waveform(byId("whole-wave"), pick);
    this.#close = new Waveform(byId("close-wave"), pick);
    this.transport.addEventListener("move", () => this.#showPosition());
    this.transport.addEventListener("state", () => this.#showState());
    this.transport.addEventListener("failure", () =>
      toast(t("無法播放這一段。檔案若已移動，請重新開啟。", "This part cannot be played. If the file has moved, open it again.")),
    );
    this.#listen();
  }

  chooseFile() {
    byId("sound-file").click();
  }

  async open(file) {
    this.#latestFile = file;
    try {
      const recording = await openRecording(file);
      if (file === this.#latestFile) this.#load(recording, this.#onOpen(recording));
    } catch (error) {
      toast(error.message);
    }
  }

  /** Put the recording away, and name the one that the transcript was made from, if any. */
  expect(name) {
    this.#latestFile = null;
    this.#load(null, 0);
    byId("sound-name").textContent = name
      ? t(`請再開啟「${name}」以便繼續。`, `Open “${name}” again to go on.`)
      : t("錄音只留在這個瀏覽器，不會上傳。", "The recording stays in this browser.");
  }

  toggle() {
    if (this.transport.recording) this.transport.toggle();
    else toast(t("請先開啟聲音檔（Ctrl+O）。", "Open a sound file first (Ctrl+O)."));
  }

  skip(seconds) {
    if (this.transport.recording) this.transport.seek(this.transport.position + seconds);
  }

  changeSpeed(steps) {
    const select = byId("speed");
    select.selectedIndex = Math.min(Math.max(select.selectedIndex + steps, 0), select.length - 1);
    select.dispatchEvent(new Event("change"));
    announce(`${t("速度", "Speed")} ${select.value}`);
  }

  highlight(utterance) {
    this.#utterance = utterance;
    this.#showPosition();
  }

  #listen() {
    byId("open-sound").addEventListener("click", () => this.chooseFile());
    onFileChosen(byId("sound-file"), (file) => this.open(file));
    byId("sample").addEventListener("click", async ({ currentTarget: { dataset } }) => {
      try {
        this.open(new File([await (await request(dataset.address)).blob()], dataset.name));
      } catch (error) {
        toast(error.message);
      }
    });
    for (const id of ["play", "near-play"]) byId(id).addEventListener("click", () => this.toggle());
    byId("back").addEventListener("click", () => this.skip(-SKIP_SECONDS));
    byId("forward").addEventListener("click", () => this.skip(SKIP_SECONDS));
    byId("whole-wave").addEventListener("keydown", (event) => {
      if (!(event.key in SLIDER_STEPS)) return;
      event.preventDefault();
      this.skip(SLIDER_STEPS[event.key]);
    });
  }

  #load(recording, position) {
    this.#peaks?.cancel();
    const peaks = (this.#peaks = recording && new Peaks(recording));
    byId("deck").classList.toggle("loaded", Boolean(recording));
    this.transport.load(recording, position);
    byId("wave-status").textContent = "";
    if (!recording) return;
    byId("sound-name").textContent = recording.file.name;
    byId("whole-wave").setAttribute("aria-valuemax", Math.ceil(recording.duration));
    this.#whole.show(peaks, 0, recording.duration);
    this.#turnPage();
    this.#showPosition();
    this.#showProgress();
    peaks.measure(
      () => this.transport.position,
      () => peaks === this.#peaks && this.#showProgress(),
    );
  }

  #showProgress() {
    const { total, measured, failed } = this.#peaks;
    let status = "";
    if (measured < total) status = `${t("繪製波形", "Drawing the waveform")} ${Math.floor((100 * measured) / total)}%`;
    else if (failed === total) status = t(
      "這個檔案畫不出波形，但仍可播放與點選。轉成 WAV 或 MP3 就有波形。",
      "This file has no waveform, but it plays and can be clicked. Convert it to WAV or MP3 to get one.",
    );
    else if (failed) status = t("有一部分波形畫不出來。", "Part of the waveform could not be drawn.");
    byId("wave-status").textContent = status;
    this.#whole.draw();
    this.#close.draw();
  }

  #turnPage() {
    const { recording, position } = this.transport;
    const length = Math.min(CLOSE_SECONDS, recording.duration);
    const start = Math.min(Math.max(position - CLOSE_LEAD * length, 0), recording.duration - length);
    this.#close.show(this.#peaks, start, start + length);
  }

  #showPosition() {
    const { recording, position } = this.transport;
    if (!recording) return;
    const share = this.#close.share(position);
    if (share < CLOSE_MARGINS[0] || share > CLOSE_MARGINS[1]) this.#turnPage();
    const from = this.#utterance.start ?? 0;
    const to = this.#utterance.start == null ? 0 : (this.#utterance.end ?? Math.max(from, position));
    for (const waveform of [this.#whole, this.#close]) waveform.mark(position, from, to);
    const time = `${clock(position)} / ${clock(recording.duration)}`;
    if (byId("time").textContent === time) return;
    byId("time").textContent = time;
    byId("whole-wave").setAttribute("aria-valuenow", Math.floor(position));
    byId("whole-wave").setAttribute("aria-valuetext", clock(position, 0));
  }

  #showState() {
    const { isPlaying } = this.transport;
    byId("play").replaceChildren(icon(isPlaying ? "stop" : "play"), isPlaying ? t("停止", "Stop") : t("播放", "Play"));
    byId("near-play").replaceChildren(icon(isPlaying ? "stop" : "play"));
  }
}
