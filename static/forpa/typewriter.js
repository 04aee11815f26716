// Speaking while the learner types: each syllable sounds as soon as it is complete.

import { latestOnly } from "../shared/api.js";
import { el } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play, preload } from "../shared/player.js";
import { onTyped } from "../shared/typing.js";
import { roman } from "../shared/words.js";
import { toneKeys } from "./parts.js";
import { postJson } from "./server.js";
import { showSyllable } from "./syllable.js";

const field = document.getElementById("typing");
const hints = document.getElementById("typing-hints");
const chips = document.getElementById("typed");
const follow = latestOnly((signal, text) => postJson("typed", { text }, signal));

let complete = [];
// A quick typist is ahead of the voice, so syllables wait their turn.
let waiting = [];

export function startTypewriter() {
  const keys = document.getElementById("tone-keys");
  keys.append(...toneKeys(JSON.parse(keys.dataset.tones), field));
  onTyped(field, update);
  if (field.value) update(field.value); // typed before this script had loaded
  document.getElementById("typing-form").addEventListener("submit", (event) => {
    event.preventDefault();
    sayLine();
  });
  for (const example of document.querySelectorAll("[data-example]")) {
    example.addEventListener("click", () => {
      field.value = example.textContent;
      sayLine();
    });
  }
}

async function update(text) {
  const before = complete;
  if (!(await show(text))) return;
  const fresh = changed(before, complete);
  showSyllable(fresh.at(-1) ?? complete.at(-1));
  fresh.forEach(enqueue);
}

async function sayLine() {
  const line = await show(`${field.value} `); // the space completes the last syllable
  if (!line) return;
  showSyllable(complete.at(-1));
  waiting = [];
  if (line.audio) play(line.audio);
}

async function show(text) {
  let line;
  try {
    line = await follow(text);
  } catch (error) {
    hints.replaceChildren(el("p", { class: "notice error" }, error.message));
  }
  if (!line) return null;
  complete = line.items.map((item) => item.syllable).filter(Boolean);
  chips.replaceChildren(...complete.map(chip));
  const faults = line.items.filter((item) => item.hint).slice(-3);
  hints.replaceChildren(...faults.map((item) => el("p", { class: "notice hint" }, el("b", {}, item.text), t("：", ": "), item.hint)));
  return line;
}

function chip(syllable) {
  const onclick = ({ currentTarget }) => {
    showSyllable(syllable);
    play(syllable.audio, { element: currentTarget });
  };
  return el("button", { type: "button", onclick }, roman(syllable.text));
}

/** The syllables of `after` that lie between the start and the end that it shares with `before`. */
function changed(before, after) {
  const shared = Math.min(before.length, after.length);
  let start = 0;
  while (start < shared && before[start].audio === after[start].audio) start += 1;
  let end = 0;
  while (start + end < shared && before.at(-1 - end).audio === after.at(-1 - end).audio) end += 1;
  return after.slice(start, after.length - end);
}

async function enqueue(syllable) {
  const queue = waiting;
  if (queue.push(syllable) > 1) return;
  while (queue.length && queue === waiting) {
    if (queue[1]) preload(queue[1].audio);
    if (await play(queue[0].audio)) queue.shift();
    else queue.length = 0; // something else took the voice
  }
}
