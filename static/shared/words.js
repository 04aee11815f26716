// Taiwanese on the page, marked with its language, its changed tones and what is guessed.

import { el } from "./dom.js";
import { t } from "./page.js";

export function han(text) {
  return text && el("span", { lang: "nan-Hant", class: "han" }, text);
}

export function roman(text, className) {
  return el("span", { lang: "nan-Latn", class: className }, text);
}

/** The { text, mark, joint } pieces that the server gives for a word as it is said. */
export function spokenTones(pieces) {
  return roman(pieces.map(({ text, mark, joint }) => [mark ? el("span", { class: mark }, text) : text, joint]));
}

export function guessTag() {
  return el("span", { class: "tag guess" }, t("推測", "guess"));
}

export function guessedReadingTag() {
  return el("span", { class: "tag guess" }, t("讀音是推測的", "reading is a guess"));
}
