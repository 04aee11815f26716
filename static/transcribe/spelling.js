// Readings in the visitor's romanization. They are stored in Tâi-lô, and the server respells them.

import { post } from "../shared/api.js";
import { el } from "../shared/dom.js";
import { settings } from "../shared/page.js";

const BATCH_CHARACTERS = 15_000;
const known = new Map();
let waiting = [];

export async function respell(tailo, system) {
  return system === "tailo" ? tailo : (await post("/api/convert", { text: tailo, from: "tailo", to: system })).text;
}

/** An element that shows a reading, as soon as its spelling is known. */
export function spelled(tailo) {
  const isReady = settings.romanization === "tailo" || known.has(tailo);
  const element = el("span", { class: "sound", lang: "nan-Latn" }, isReady ? (known.get(tailo) ?? tailo) : "…");
  if (!isReady && waiting.push({ tailo, element }) === 1) queueMicrotask(spellWaiting);
  return element;
}

async function spellWaiting() {
  const elements = waiting;
  waiting = [];
  try {
    for (const batch of batches(new Set(elements.map(({ tailo }) => tailo)))) {
      const lines = (await respell(batch.join("\n"), settings.romanization)).split("\n");
      batch.forEach((tailo, at) => known.set(tailo, lines[at]));
    }
  } catch {
    // Without the server, Tâi-lô is better than nothing. It is asked for again next time.
  }
  for (const { tailo, element } of elements) element.textContent = known.get(tailo) ?? tailo;
}

function* batches(readings) {
  let batch = [];
  let length = 0;
  for (const reading of readings) {
    batch.push(reading);
    length += reading.length + 1;
    if (length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = [];
    length = 0;
  }
  if (batch.length) yield batch;
}
