// Say it yourself: the learner's pitch over the model's, and their own voice in the right tone.

import { latestOnly } from "../shared/api.js";
import { byId, el, svg } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play, preload, stop } from "../shared/player.js";
import { versionedStore } from "../shared/storage.js";
import { guessedReadingTag, han, roman } from "../shared/words.js";
import { record } from "./recorder.js";
import { postJson, postRecording } from "./server.js";

const SIGNS = { right: "✓", wrong: "✗", close: "≈", unclear: "?", unheard: "?", neutral: "–" };
const rangeStore = versionedStore("usiann-voice-range", 1, () => ({ range: null }));
const findTarget = latestOnly((signal, wanted) => postJson("target", wanted, signal));

let target = null;
let range = null;
let recording = null; // an AbortController, while the microphone is open
let clips = {};

byId("listen").addEventListener("click", () => target && play(target.audio, { element: byId("listen") }));
byId("record").addEventListener("click", () => reporting("problem", attempt));
byId("record-range").addEventListener("click", () => reporting("range-problem", findRange));
byId("forget-range").addEventListener("click", () => reporting("range-problem", () => setRange(null)));
for (const name of ["mine", "retuned"]) {
  byId(`hear-${name}`).addEventListener("click", ({ currentTarget }) => play(clips[name], { element: currentTarget }));
}
for (const button of document.querySelectorAll("[data-length]")) {
  button.addEventListener("click", () => choose({ length: button.dataset.length }, true));
}
byId("own").addEventListener("submit", (event) => {
  event.preventDefault();
  choose({ text: byId("own-text").value }, true);
});
reporting("range-problem", () => (range = rangeStore.load().range));
showRange();
byId("range").open = !range;
choose({ text: new URLSearchParams(location.search).get("text") }, false);

async function reporting(id, action) {
  byId(id).replaceChildren();
  try {
    await action();
  } catch (error) {
    byId(id).textContent = error.message;
    byId(id).scrollIntoView({ block: "nearest" });
  }
}

function choose(wanted, aloud) {
  return reporting("problem", async () => {
    const found = await findTarget(wanted);
    if (!found) return;
    target = found;
    recording?.abort();
    byId("target").replaceChildren(el("p", {},
      han(target.han), " ", roman(target.written), " ",
      target.meaning !== target.han && el("small", {}, target.meaning),
      target.guessed && guessedReadingTag()));
    showAttempt([]);
    (aloud ? play : preload)(target.audio);
  });
}

/** Record with `button`, which stops the recording if it is pressed again. Gives null then. */
async function recordWith(button, limits) {
  if (recording) {
    recording.abort();
    return null;
  }
  stop();
  recording = new AbortController();
  const label = button.querySelector("span");
  const [resting, listening] = [label.textContent, t("請唸…按一下停止", "Speak… tap to stop")];
  const onLevel = (level) => {
    if (label.textContent !== listening) label.textContent = listening;
    button.style.setProperty("--level", level.toFixed(1));
  };
  try {
    return await record({ ...limits, signal: recording.signal, onLevel });
  } finally {
    recording = null;
    label.textContent = resting;
    button.style.removeProperty("--level");
  }
}

async function attempt() {
  const tried = target;
  const sound = tried && (await recordWith(byId("record"), { longest: 5, pause: 0.8 }));
  if (!sound || tried !== target) return;
  showAttempt([]);
  const parameters = { script: tried.script, ...range };
  const { syllables } = await (await postRecording("judge", sound, parameters)).json();
  if (tried !== target) return;
  showAttempt(syllables);
  const retuned = await (await postRecording("retune", sound, parameters)).blob();
  if (tried !== target) return;
  clips = { mine: URL.createObjectURL(sound), retuned: URL.createObjectURL(retuned) };
  byId("playback").hidden = false;
  byId("playback").scrollIntoView({ block: "nearest" });
}

async function findRange() {
  const sound = await recordWith(byId("record-range"), { longest: 14, pause: 2 });
  if (!sound) return;
  setRange(await (await postRecording("range", sound)).json());
  byId("range").open = false;
  byId("record").focus();
}

function setRange(found) {
  range = found;
  showRange();
  rangeStore.update((stored) => (stored.range = found));
}

function showRange() {
  byId("forget-range").hidden = !range;
  byId("range-title").textContent = range
    ? t(`✓ 已配合你的音域（約 ${Math.round(range.middle)} Hz）`, `✓ Set to your range (about ${Math.round(range.middle)} Hz)`)
    : t("先量你的音域（十秒）", "First, find your range (10 seconds)");
}

function showAttempt(judged) {
  Object.values(clips).forEach(URL.revokeObjectURL);
  clips = {};
  byId("playback").hidden = true;
  byId("staves").replaceChildren(...target.syllables.map((syllable, place) => stave(syllable, judged[place])));
  const verdicts = judged.map(({ outcome, message, tip }, place) => el("p", { class: `judged ${outcome}` },
    el("b", {}, el("span", { "aria-hidden": "true" }, SIGNS[outcome]), " ", roman(target.syllables[place].text)),
    " ", message, " ", tip && el("small", {}, tip)));
  if (judged.length && !range) {
    verdicts.push(el("p", { class: "muted" }, t("還沒量音域，所以只比形狀、不比高低。", "Your range is not set, so only the shape was judged, not the height.")));
  }
  byId("verdicts").replaceChildren(...verdicts);
}

function stave({ text, tone, model }, judged) {
  const height = (level) => 65 - 10 * Math.max(-0.3, Math.min(6.3, level));
  const line = (levels, className) => svg("polyline", {
    class: className,
    points: levels.map((level, step) => `${12 + (74 * step) / (levels.length - 1)},${height(level)}`).join(" "),
  });
  const staff = [1, 2, 3, 4, 5].map((level) => [
    svg("path", { class: "staff", d: `M8 ${height(level)}H90` }),
    svg("text", { x: 0, y: height(level) + 2 }, level),
  ]);
  return el("figure", {},
    svg("svg", { class: "pitch", viewBox: "0 0 90 70", "aria-hidden": "true" },
      staff, line(model, "model"), judged?.pitch.length > 0 && line(judged.pitch, "you")),
    el("figcaption", {}, roman(text), " ", el("small", {}, `${tone.number} ${tone.name}`)));
}
