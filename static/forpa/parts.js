// Small pieces that several of the trainer's pages show.

import { el, icon, svg } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { han, roman } from "../shared/words.js";

/** A tone's shape, from Chao's levels: "53" falls from the top to the middle. Stops are short. */
export function shape({ chao, short }) {
  const height = (level) => 27 - 5 * Number(level);
  const [start, end] = short ? [8, 16] : [3, 21];
  return svg("svg", { class: "shape", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { class: "staff", d: "M1 2H23M1 12H23M1 22H23" }),
    chao && svg("path", { d: `M${start} ${height(chao[0])}L${end} ${height(chao.at(-1))}` }));
}

export function playLink(audio, attributes, ...children) {
  return el("a", { class: "button", role: "button", "data-play": true, href: audio, ...attributes }, ...children);
}

export function wordButton(word) {
  const meaning = word.meaning && word.meaning !== word.han && el("small", {}, word.meaning);
  return playLink(word.audio, { class: "button word" }, han(word.han), " ", roman(word.written), " ", meaning);
}

/** Keys that give the last syllable in `field` a tone, since digits are far away on a phone. */
export function toneKeys(tones, field) {
  const press = (number) => {
    field.value = field.value.trimEnd().replace(/\d$/, "") + number;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  };
  return tones.map((tone) => el("button", {
    type: "button",
    tabindex: "-1", // a keyboard has digits of its own
    "aria-label": `${tone.number} ${tone.name}`,
    onmousedown: (event) => event.preventDefault(), // the field keeps the focus, and the keyboard stays up
    onclick: () => press(tone.number),
  }, String(tone.number), shape(tone)));
}

export function playButton(label, onclick, attributes = {}, iconName = "play") {
  return el("button", { type: "button", onclick, ...attributes }, icon(iconName), label);
}

export function whenDue(days) {
  if (days === 0) return t("今天", "today");
  return days === 1 ? t("明天", "tomorrow") : t(`${days} 天後`, `in ${days} days`);
}

export function streakText(days) {
  return t(`連續 ${days} 天`, days === 1 ? "Day 1 of your streak" : `${days} days in a row`);
}
