// The passage as a printed handout: Han with written tones above it and spoken tones below.

import { el } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { linesOf } from "./lines.js";
import { groupEdges, sourceText } from "./words.js";

const handout = document.getElementById("handout");
const FLAGS = { doubtful: "(?)", unknown: "(!)" };

export function drawHandout(passage, zhuyin, rows) {
  const isTranslated = passage.from === "mandarin";
  const paragraphs = linesOf(passage).map((words) =>
    el(
      "section",
      {},
      isTranslated && el("p", { class: "original", lang: "zh-Hant" }, words.map((word) => sourceText(word, zhuyin))),
      el("p", { class: "annotated", lang: "nan-Hant" }, words.map((word) => annotated(word, rows))),
    ),
  );
  const notes = [
    rows.written && t("上：本調。", "Above: written tones. "),
    rows.spoken && t("下：實際唸的調，加底線的是變調或輕聲。", "Below: spoken tones, underlined where changed or neutral. "),
    t("［ ］變調組，由程式判斷。(?) 不確定。(!) 不認得。", "[ ] tone group, a program's guess. (?) doubtful. (!) unknown. "),
    isTranslated && t("台語是逐詞翻譯的。", "The Taiwanese is translated word by word."),
  ];
  handout.replaceChildren(el("div", {}, paragraphs, el("p", { class: "notes" }, notes, " · Ū-siann 有聲")));
}

export function clearHandout() {
  handout.replaceChildren();
}

function annotated(word, rows) {
  const flag = FLAGS[word.certainty] && el("sup", {}, FLAGS[word.certainty]);
  if (!word.syllables.length) return [word.source, flag];
  return el("span", { class: "annotated-word" }, word.syllables.map((syllable) => ruby(syllable, rows)), flag);
}

function ruby(syllable, rows) {
  const above = el("ruby", {}, syllable.han || syllable.written, rows.written && el("rt", {}, syllable.written));
  const below = rows.spoken && el("rt", { class: syllable.role }, syllable.spoken);
  return el("span", { class: groupEdges(syllable) }, el("ruby", { class: "below" }, above, below));
}
