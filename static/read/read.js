// The reader page: what is being read, and what each control does to it.

import { latestOnly, post, request } from "../shared/api.js";
import { byId, el, icon, onFileChosen, toast } from "../shared/dom.js";
import { settings, t, url } from "../shared/page.js";
import { play, stop } from "../shared/player.js";
import { copy, download } from "../shared/saving.js";
import { isComposing } from "../shared/typing.js";
import { clearHandout, drawHandout } from "./handout.js";
import { asText } from "./lines.js";
import { linkedReading, linkTo, remember } from "./link.js";
import { splitIntoParts } from "./parts.js";
import { focusWord, onTap, showPassage } from "./passage.js";
import { audioAddress, playSentences } from "./playback.js";
import * as sheet from "./sheet.js";
import { soundFile } from "./sound-file.js";
import { verdict } from "./verdict.js";

const form = byId("reader");
const OPTIONS = ["from", "accent", "tones", "literary"];

let parts = []; // each { text, edits }
let current = null; // { reading, passage, zhuyin }, as it is on the screen
let openWord = null;

const chosenPart = () => parts[byId("part").selectedIndex];
const rows = () => ({ written: byId("show-written").checked, spoken: byId("show-spoken").checked });
const analyse = latestOnly((signal, reading) =>
  post("/read/passage", { ...reading, romanization: settings.romanization }, signal),
);

async function start(edits = []) {
  const { value } = form.elements.text;
  if (!value.trim()) return report(t("請先輸入或貼上文字。", "Type or paste some text first."));
  parts = splitIntoParts(value, Number(form.dataset.limit)).map((text) => ({ text, edits: [] }));
  parts[0].edits = edits;
  const name = (_, index) => t(`第 ${index + 1} / ${parts.length} 段`, `Part ${index + 1} of ${parts.length}`);
  byId("part").replaceChildren(...parts.map(name).map((label) => el("option", {}, label)));
  byId("part").hidden = parts.length === 1;
  const isShown = await refresh();
  if (!isShown && edits.length && byId("problem").textContent) {
    // A link made by another release may point at words that are now cut differently.
    toast(t("連結裡的修改無法套用，只顯示原文。", "The link's corrections could not be applied, so they are left out."));
    return start();
  }
  // On a phone the result starts below the screen.
  if (isShown && byId("passage").getBoundingClientRect().top > 0.6 * innerHeight) byId("result").scrollIntoView();
  return isShown;
}

/** Read the chosen part with the present options and edits. Resolves to whether it is shown. */
async function refresh() {
  const options = Object.fromEntries(OPTIONS.map((name) => [name, form.elements[name].value]));
  const reading = { ...options, ...chosenPart() };
  stop();
  byId("result").setAttribute("aria-busy", true);
  try {
    const passage = await analyse(reading);
    if (!passage) return false;
    current = { reading, passage, zhuyin: reading.text === current?.reading.text ? current.zhuyin : null };
    report("");
    remember(reading);
    await show();
    return true;
  } catch (error) {
    report(error.message);
    if (reading.text !== current?.reading.text) byId("result").hidden = true;
    return false;
  } finally {
    byId("result").removeAttribute("aria-busy");
  }
}

async function show() {
  const shown = current;
  const { reading, passage } = shown;
  if (wantsZhuyin() && !shown.zhuyin) {
    const { characters } = await post("/api/mandarin", { text: reading.text });
    shown.zhuyin = new Map(characters.map(({ at, zhuyin }) => [at, zhuyin]));
    if (shown !== current) return;
  }
  byId("examples").hidden = true;
  byId("result").hidden = false;
  byId("verdict").textContent = verdict(passage, reading.from === "auto", parts.length);
  byId("zhuyin-choice").hidden = passage.from !== "mandarin";
  byId("undo").hidden = !reading.edits.length;
  byId("play").disabled = byId("download").disabled = !passage.sentences.length;
  byId("passage").classList.toggle("no-written", !rows().written);
  byId("passage").classList.toggle("no-spoken", !rows().spoken);
  showPassage(passage, wantsZhuyin() ? shown.zhuyin : null);
}

function wantsZhuyin() {
  return byId("show-zhuyin").checked && current.passage.from === "mandarin";
}

function report(problem) {
  byId("problem").textContent = problem;
}

function showOpenWord() {
  const { words, rules } = current.passage;
  sheet.showWord(words[openWord], { accent: current.reading.accent, rules, edit: editOpenWord });
}

/** Apply a change to the open word, then play its sentence as it now sounds. */
async function editOpenWord(change) {
  const part = chosenPart();
  const before = part.edits;
  const at = current.passage.words[openWord].start;
  // Another word has other syllables, so choosing one also drops the boundaries set in this one.
  const isSameMark = (edit) => edit.syllable === change.syllable && Object.keys(change).every((key) => key in edit);
  const isReplaced = (edit) => edit.at === at && ("tailo" in change || isSameMark(edit));
  part.edits = [...before.filter((edit) => !isReplaced(edit)), { at, ...change }];
  const isShown = await refresh();
  if (!isShown && byId("problem").textContent) {
    part.edits = before;
    toast(byId("problem").textContent);
  }
  if (sheet.isOpen()) showOpenWord();
  const holdsWord = (sentence) => sentence.first_word <= openWord && openWord < sentence.end_word;
  if (isShown) playSentences(current.passage, current.passage.sentences.filter(holdsWord));
}

async function playAll() {
  const button = byId("play");
  if (button.classList.contains("playing")) return stop();
  button.replaceChildren(icon("stop"), t("停止", "Stop"));
  await playSentences(current.passage, current.passage.sentences, button);
  button.replaceChildren(icon("play"), t("全部播放", "Play all"));
}

async function downloadSound() {
  const button = byId("download");
  if (button.hasAttribute("aria-disabled")) return;
  const label = button.textContent;
  const showProgress = (share) => (button.textContent = `${label} ${Math.round(100 * share)}%`);
  button.setAttribute("aria-disabled", true);
  try {
    const [sound, extension] = await soundFile(current.passage.downloads, showProgress);
    download(sound, `usiann.${extension}`);
  } catch (error) {
    toast(error.message);
  }
  button.textContent = label;
  button.removeAttribute("aria-disabled");
}

async function openFile(file) {
  try {
    const response = await request(url("/read/file"), { method: "POST", body: file });
    form.elements.text.value = (await response.json()).text;
    start();
  } catch (error) {
    report(`${file.name}: ${error.message}`);
  }
}

function followLink() {
  const linked = linkedReading();
  if (!linked) return;
  form.reset();
  form.elements.text.value = linked.text;
  for (const name of OPTIONS) {
    const option = [...form.elements[name].options].find(({ value }) => value === linked[name]);
    if (option) option.selected = true;
  }
  start(linked.edits);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const isSameText = parts.map((part) => part.text).join("") === form.elements.text.value;
  if (parts.length && isSameText) refresh();
  else start();
});
form.elements.text.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !isComposing(event)) form.requestSubmit();
});
byId("options").addEventListener("change", ({ target }) => {
  if (!parts.length) return;
  // Another language or other readings give other words, which the edits would not fit.
  if (["from", "literary"].includes(target.name)) parts.forEach((part) => (part.edits = []));
  form.requestSubmit();
});
byId("examples").addEventListener("click", async ({ target }) => {
  if (!target.matches("button")) return;
  form.elements.text.value = target.textContent;
  form.elements.literary.value = target.dataset.literary;
  if (target.dataset.literary) byId("options").open = true;
  if (await start()) byId("play").focus();
});
byId("open").addEventListener("click", () => byId("file").click());
onFileChosen(byId("file"), openFile);
byId("part").addEventListener("change", refresh);
byId("rows").addEventListener("change", () => show().catch((error) => report(error.message)));
byId("undo").addEventListener("click", () => {
  chosenPart().edits = [];
  byId("play").focus();
  refresh();
});
byId("play").addEventListener("click", playAll);
byId("copy").addEventListener("click", () => copy(asText(current.passage, rows())));
byId("share").addEventListener("click", () => copy(linkTo(current.reading)));
byId("download").addEventListener("click", downloadSound);
byId("print").addEventListener("click", () => window.print());

onTap({
  onWord(index) {
    openWord = index;
    showOpenWord();
    const { script } = current.passage.words[index];
    if (script) play(audioAddress(script));
  },
  onSentence(index, button) {
    if (button.classList.contains("playing")) stop();
    else playSentences(current.passage, [current.passage.sentences[index]], button);
  },
});
sheet.onClose(() => focusWord(openWord));
window.addEventListener("beforeprint", () => {
  if (current) drawHandout(current.passage, wantsZhuyin() ? current.zhuyin : null, rows());
});
window.addEventListener("afterprint", clearHandout);
window.addEventListener("hashchange", () => location.hash.includes("text=") && followLink());
followLink();
