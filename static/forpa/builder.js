// Initial + final + tone, showing which syllables some word has.

import { latestOnly } from "../shared/api.js";
import { el } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play } from "../shared/player.js";
import { roman } from "../shared/words.js";
import { shape } from "./parts.js";
import { fetchJson } from "./server.js";
import { showSyllable } from "./syllable.js";

const initial = document.getElementById("initial");
const final = document.getElementById("final");
const tiles = document.getElementById("built");
const note = document.getElementById("builder-note");
const build = latestOnly((signal) => fetchJson("builder", { initial: initial.value, final: final.value }, signal));

let toneNumber = null;

for (const option of [...initial.options, ...final.options]) option.dataset.letters = option.text;
for (const menu of [initial, final]) menu.addEventListener("change", () => refresh(true));
refresh(false);

async function refresh(aloud) {
  let found;
  try {
    found = await build();
  } catch (error) {
    note.textContent = error.message;
  }
  if (!found) return;
  markUsed(initial, found.initials);
  markUsed(final, found.finals);
  const { syllables } = found;
  tiles.replaceChildren(...syllables.map(tile));
  note.textContent = syllables.length
    ? t("✓ 表示辭典裡有詞用到。虛線框的唸得出來，但沒有詞這樣寫。", "✓ means that some word has it. The dashed ones can be said, but no word is written so.")
    : t("這個聲母和韻母不能相接。m、n、ng 後面的母音本來就帶鼻音。", "These two cannot be joined. After m, n and ng a vowel is nasal already.");
  const kept = syllables.find(({ tone }) => tone.number === toneNumber);
  choose(kept ?? syllables.find(({ exists }) => exists) ?? syllables[0], aloud);
}

function markUsed(menu, used) {
  for (const option of menu.options) {
    option.text = option.dataset.letters + (used.includes(option.value) ? " ✓" : "");
  }
}

function tile(syllable) {
  const unused = syllable.only_spoken ? t("變調才有", "sandhi only") : t("沒有字", "no word");
  return el("button", {
    class: syllable.exists ? "tile" : "tile unused",
    "data-forpa": syllable.spellings.forpa,
    onclick: () => choose(syllable, true),
  }, shape(syllable.tone), roman(syllable.text, "letters"), " ", el("small", {}, syllable.exists ? t("✓ 有字", "✓ exists") : unused));
}

function choose(syllable, aloud) {
  showSyllable(syllable);
  if (!syllable) return;
  toneNumber = syllable.tone.number;
  for (const button of tiles.children) {
    button.setAttribute("aria-pressed", button.dataset.forpa === syllable.spellings.forpa);
  }
  if (aloud) play(syllable.audio);
}
