// The sheet that opens on a word: its tones, its alternatives and its dictionary entries.

import { latestOnly, post } from "../shared/api.js";
import { el, icon } from "../shared/dom.js";
import { t, url } from "../shared/page.js";
import { audioAddress } from "./playback.js";
import { column } from "./words.js";

const sheet = document.getElementById("word");
const lookUp = latestOnly((signal, word) => post("/read/word", word, signal));

const WARNINGS = {
  doubtful: t("這個讀法是推測的，或和別的讀法難分高下，請再確認。", "This reading is a guess, or a close call. Check it."),
  unknown: t("不認得這個詞，所以沒有唸出來。可以在原文改用羅馬字。", "This word is unknown, and is not spoken. You can type it in romanization instead."),
};

/** Open the sheet, or refresh it after an edit. `edit(change)` applies one to this word. */
export function showWord(word, { accent, rules, edit }) {
  const focused = sheet.open && document.activeElement.dataset.key;
  const entries = el("div", {}, el("p", { class: "muted" }, "…"));
  const alone = el("span");
  const close = el("button", { type: "button", class: "quiet", onclick: () => sheet.close() }, t("關閉", "Close"));
  sheet.replaceChildren(
    el(
      "div",
      { class: "stack" },
      el("header", {}, title(word), close),
      WARNINGS[word.certainty] && el("p", { class: "notice" }, WARNINGS[word.certainty]),
      word.problem && el("p", { class: "notice error" }, word.problem),
      word.script && el("p", { class: "row" }, playLink(word.script, t("句中的唸法", "As in the sentence")), alone),
      word.alternatives.length > 0 && alternatives(word, edit),
      word.script && el("ul", { class: "plain tones" }, word.syllables.map((_, index) => tones(word, index, rules, edit))),
      el("section", {}, el("h3", {}, t("辭典", "In the dictionary")), entries),
    ),
  );
  if (!sheet.open) sheet.showModal();
  else ([...sheet.querySelectorAll("[data-key]")].find((node) => node.dataset.key === focused) ?? close).focus();
  fillEntries(word, accent, entries, alone);
}

export function isOpen() {
  return sheet.open;
}

export function onClose(handle) {
  sheet.addEventListener("close", handle);
}

function title(word) {
  const source = word.han && word.source !== word.han && el("span", { class: "muted" }, `${word.source} → `);
  const written = el("span", { lang: "nan-Latn" }, word.written);
  return el("h2", { id: "word-title" }, source, el("span", { lang: "nan-Hant" }, word.han || word.source), " ", written);
}

function playLink(script, label) {
  return el("a", { class: "button", role: "button", "data-play": true, href: audioAddress(script) }, icon("play"), label);
}

function tones(word, index, rules, edit) {
  const syllable = word.syllables[index];
  const name = syllable.han || syllable.written;
  const checkbox = (field, label, checked, disabled) => {
    const onchange = ({ target }) => edit({ syllable: index, [field]: target.checked });
    const attributes = { checked, disabled, onchange, "data-key": `${field} ${index}`, "aria-label": `${name}: ${label}` };
    return el("label", {}, el("input", { type: "checkbox", ...attributes }), label);
  };
  const controls = el(
    "div",
    { class: "row" },
    checkbox("group_end", t("變調組到此結束", "Group ends here"), syllable.ends_group, !syllable.is_movable),
    checkbox("neutral", t("輕聲", "Neutral"), syllable.role === "neutral", syllable.rule === "as-typed"),
  );
  return el("li", {}, column(syllable), el("div", {}, el("p", {}, rules[syllable.rule]), controls));
}

function alternatives(word, edit) {
  const choices = word.alternatives.map(({ han, tailo, written }) =>
    el(
      "button",
      { type: "button", onclick: () => edit({ han, tailo }) },
      el("span", { lang: "nan-Hant" }, han),
      el("span", { lang: "nan-Latn", class: "muted" }, written),
    ),
  );
  return el("section", {}, el("h3", {}, t("換個說法", "Say it another way")), el("div", { class: "row" }, choices));
}

async function fillEntries(word, accent, box, alone) {
  const query = (word.han || word.source).slice(0, 100);
  const search = el("a", { href: url("/", { q: query }) }, t(`搜尋「${query}」`, `Search for ${query}`));
  try {
    const found = await lookUp({ han: query, tailo: word.tailo, accent });
    if (!found) return;
    if (found.script) alone.replaceWith(playLink(found.script, t("單獨唸", "On its own")));
    const none = !found.entries.length && el("li", { class: "muted" }, t("沒有這個詞條。", "It has no entry."));
    box.replaceChildren(el("ul", { class: "plain" }, found.entries.map(entryItem), none, el("li", {}, search)));
  } catch (error) {
    box.replaceChildren(el("p", { class: "notice error" }, error.message));
  }
}

function entryItem({ address, han, written, meaning }) {
  const link = el("a", { href: address, lang: "nan" }, `${han} ${written}`);
  return el("li", {}, link, " ", el("span", { class: "muted" }, meaning));
}

// A tap on the backdrop lands on the dialog itself; its content fills the rest.
sheet.addEventListener("click", ({ target }) => target === sheet && sheet.close());
