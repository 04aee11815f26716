// What is to be sung: an example, the visitor's own score, or a MIDI file with its words.

import { byId, el, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { onTyped } from "../shared/typing.js";
import { drafts, keepLyrics, keepScore, loadDrafts } from "./drafts.js";

const fields = { score: byId("score"), lyrics: byId("lyrics") };
const examples = [...document.querySelectorAll("[data-score]")];

let draftId = null; // null until an example or a blank page is written on
let onChosen;
let midi = null;
let mistakePlace = null;

/** The part of a request that says what to sing, or null if nothing is written yet. */
export function source() {
  if (!midi) return fields.score.value.trim() ? { score: fields.score.value } : null;
  return { midi, lyrics: fields.lyrics.value, track: byId("track").value, encoding: byId("encoding").value };
}

/** `handlers.onChosen()` is called for another song, and `onEdited()` for a change to this one. */
export function startEditor({ onEdited, ...handlers }) {
  onChosen = handlers.onChosen;
  for (const button of examples) button.addEventListener("click", () => choose(button.dataset.score, button));
  for (const id of ["new-song", "close-midi"]) {
    byId(id).addEventListener("click", () => {
      choose("", null);
      fields.score.focus();
    });
  }
  onTyped(fields.score, (text) => {
    draftId ??= `song-${Date.now()}`;
    keepScore(draftId, text);
    listDrafts();
    onEdited();
  });
  onTyped(fields.lyrics, (text) => {
    keepLyrics(text);
    onEdited();
  });
  for (const id of ["track", "encoding"]) byId(id).addEventListener("input", onEdited);
  byId("midi").addEventListener("change", async ({ target }) => {
    if (!target.files.length) return;
    try {
      openMidi(await toBase64(target.files[0], Number(target.dataset.largest)));
      press(null);
      onChosen();
    } catch {
      toast(t("無法讀取這個檔案。", "The file could not be read."));
    }
  });
  byId("show-mistake").addEventListener("click", goToMistake);
  loadDrafts();
  fields.lyrics.value = drafts.lyrics;
  (listDrafts().at(-1) ?? examples[0]).click();
}

/** Show what is wrong, or with null that nothing is. */
export function showMistake(error) {
  mistakePlace = error?.body?.place?.field ? error.body.place : null;
  byId("mistake").hidden = !error;
  byId("mistake-text").textContent = error?.message ?? "";
  byId("show-mistake").hidden = !mistakePlace;
  for (const [name, field] of Object.entries(fields)) {
    field.setAttribute("aria-invalid", mistakePlace?.field === name);
  }
}

export function goToMistake() {
  byId("mistake").scrollIntoView({ block: "nearest" });
  if (!mistakePlace) return;
  const { field: name, line, column, length } = mistakePlace;
  const field = fields[name];
  const lines = field.value.split("\n");
  // The server counts code points, and a text field counts UTF-16 units.
  const offset = (points) =>
    [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, points).join("")].join("\n").length;
  field.setSelectionRange(offset(column - 1), offset(column - 1 + length));
  field.focus();
}

function choose(score, button) {
  openMidi(null);
  draftId = button?.dataset.draft ?? null;
  fields.score.value = score;
  press(button);
  onChosen();
}

function listDrafts() {
  const buttons = Object.keys(drafts.scores).map((id, index) => {
    const onclick = ({ target }) => choose(drafts.scores[id], target);
    return el("button", { type: "button", "data-draft": id, onclick }, `${t("我的歌", "My song")} ${index + 1}`);
  });
  byId("drafts").replaceChildren(...buttons);
  press(buttons.find((button) => button.dataset.draft === draftId));
  return buttons;
}

function press(chosen) {
  for (const button of [...examples, ...byId("drafts").children]) button.setAttribute("aria-pressed", button === chosen);
}

function openMidi(encoded) {
  midi = encoded;
  if (!midi) byId("midi").value = "";
  byId("track").value = byId("encoding").value = "";
  byId("score-field").hidden = Boolean(midi);
  byId("lyrics-field").hidden = byId("midi-options").hidden = !midi;
}

/** One byte past the limit is enough for the server to refuse the file and say why. */
async function toBase64(file, largest) {
  const bytes = new Uint8Array(await file.slice(0, largest + 1).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("") || " ");
}
