// One word, laid out interlinear: source, Taiwanese Han, written tones and spoken tones.

import { el } from "../shared/dom.js";
import { t } from "../shared/page.js";

const FLAGS = {
  doubtful: ["?", t("不確定", "doubtful")],
  unknown: ["!", t("不認得，沒有唸", "unknown, not spoken")],
};

export function isTappable(word) {
  return word.syllables.length > 0 || word.certainty === "unknown";
}

export function wordElement(word, zhuyin, language) {
  const source = el("span", { class: "source", lang: language }, sourceText(word, zhuyin));
  const columns = word.syllables.length ? word.syllables.map(column) : bareColumn(word);
  const [flag, meaning] = FLAGS[word.certainty] ?? [];
  return el(
    "button",
    { type: "button", class: `word ${word.certainty}`, tabindex: -1, "aria-haspopup": "dialog" },
    source,
    el("span", { class: "syllables" }, columns),
    flag && el("span", { class: `flag ${word.certainty}`, role: "img", "aria-label": meaning }, flag),
  );
}

export function punctuationElement(text) {
  const blankSource = el("span", { class: "source" });
  return el("span", { class: "punctuation" }, blankSource, el("span", { class: "han" }, text));
}

/** The word as it was typed, with ruby over the characters that `zhuyin` has, by offset. */
export function sourceText(word, zhuyin) {
  if (!zhuyin) return word.source;
  return [...word.source].map((character, index) => {
    const reading = zhuyin.get(word.start + index);
    return reading ? el("ruby", {}, character, el("rt", {}, reading)) : character;
  });
}

export function groupEdges(syllable) {
  return `${syllable.opens_group ? "opens" : ""} ${syllable.ends_group ? "closes" : ""}`;
}

export function column(syllable) {
  return el(
    "span",
    { class: `syllable ${groupEdges(syllable)}` },
    el("span", { class: "han", lang: "nan-Hant" }, syllable.han),
    el("span", { class: "written", lang: "nan-Latn" }, syllable.written),
    el("span", { class: `spoken ${syllable.role}`, lang: "nan-Latn" }, syllable.spoken),
  );
}

function bareColumn(word) {
  return el("span", { class: "han" }, word.source);
}
