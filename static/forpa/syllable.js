// One syllable in every system, with real words that have it.

import { latestOnly } from "../shared/api.js";
import { el, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { guessTag } from "../shared/words.js";
import { shape, wordButton } from "./parts.js";
import { fetchJson } from "./server.js";

const SYSTEM_NAMES = {
  forpa: "ForPA",
  tailo: t("台羅", "Tâi-lô"),
  poj: t("白話字", "POJ"),
  ipa: "IPA",
  tps: "方音符號",
};

const box = document.getElementById("syllable");
const findWords = latestOnly((signal, forpa) => fetchJson("words", { forpa }, signal));
let shown = null;

export async function showSyllable(syllable) {
  box.hidden = !syllable;
  const forpa = syllable?.spellings.forpa;
  if (forpa === shown) return;
  shown = forpa;
  if (!syllable) return;
  const words = el("div", { class: "stack" });
  const spellings = Object.entries(SYSTEM_NAMES).map(([system, name]) =>
    el("div", {}, el("dt", {}, name), el("dd", { lang: "nan", "data-system": system }, syllable.spellings[system])));
  const tone = el("div", {}, el("dt", {}, syllable.tone.name), el("dd", {}, shape(syllable.tone)));
  box.replaceChildren(el("dl", { class: "spellings" }, spellings, tone), words);
  try {
    const found = await findWords(forpa);
    if (found) words.append(...wordList(found));
  } catch (error) {
    shown = null;
    toast(error.message);
  }
}

function wordList({ words, only_spoken: onlySpoken }) {
  const rows = words.map((word) => el("li", {},
    wordButton(word),
    word.guessed && guessTag(),
    el("a", { href: word.link, "aria-label": `${t("查", "Look up")} ${word.han}` }, t("查詞", "entry"))));
  const list = el("ul", { class: "plain word-list" }, rows);
  if (onlySpoken) {
    return [el("p", { class: "muted" }, t("這個調不是本調，只在連著唸的時候出現。", "Words are not written in this tone: it is heard in running speech.")), list];
  }
  return [words.length ? list : el("p", { class: "muted" }, t("唸得出來，但辭典裡沒有詞用到這個音節。", "It can be said, but no word in the dictionary has it."))];
}
