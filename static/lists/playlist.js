// Playing a whole list, with a pause after each word in which to say it back.

import { play, preload, stop } from "../shared/player.js";

const PAUSE_MILLISECONDS = 900;
const button = document.getElementById("play-all");
const rows = document.getElementById("words").children;
let running = null;

/** `sounds` has an item for each row on the page. */
export async function togglePlayAll(sounds) {
  if (running) return stopPlayAll();
  const run = (running = Symbol());
  button.setAttribute("aria-pressed", true);
  for (const [at, sound] of sounds.entries()) {
    if (!sound?.audio) continue;
    if (sounds[at + 1]?.audio) preload(sounds[at + 1].audio);
    if (!(await play(sound.audio, { element: rows[at] }))) break;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    if (running !== run) return;
  }
  if (running === run) finish();
}

export function stopPlayAll() {
  if (running) stop();
  finish();
}

function finish() {
  running = null;
  button.setAttribute("aria-pressed", false);
}
