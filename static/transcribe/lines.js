// The transcript on the page. Only the utterances that have changed are drawn again.

import { byId, el } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { clock } from "./common.js";
import { spelled } from "./spelling.js";

const SETTLING_FRAMES = 3;

export class Lines {
  #settling;
  #list = byId("lines");
  #rows = new WeakMap();
  #caret = el("span", { class: "caret" });

  /** `onPlace(line, at)`, `onEdit(line, at)` and `onPlay(line)` answer the pointer. */
  constructor({ onPlace, onEdit, onPlay }) {
    const placeOf = ({ target, clientX }) => {
      const row = target.closest("li");
      const word = target.closest(".word");
      if (!word) return { line: [...this.#list.children].indexOf(row), at: Infinity, after: null };
      const { left, width } = word.getBoundingClientRect();
      const after = [...row.querySelectorAll(".word")].indexOf(word) + 1;
      return { line: [...this.#list.children].indexOf(row), at: clientX < left + width / 2 ? after - 1 : after, after };
    };
    this.#list.addEventListener("click", (event) => {
      const { line, at } = placeOf(event);
      if (line < 0) return;
      if (event.target.closest(".when")) onPlay(line);
      else if (getSelection().isCollapsed) onPlace(line, at); // text that is selected is being copied
    });
    this.#list.addEventListener("dblclick", (event) => {
      const { line, after } = placeOf(event);
      if (line >= 0 && !event.target.closest(".when")) onEdit(line, after);
    });
  }

  draw({ utterances, line, at }) {
    const rows = utterances.map((utterance) => this.#rowOf(utterance));
    const wanted = new Set(rows);
    for (const row of [...this.#list.children]) if (!wanted.has(row)) row.remove();
    let next = this.#list.firstElementChild;
    rows.forEach((row, index) => {
      if (row === next) next = next.nextElementSibling;
      else this.#list.insertBefore(row, next);
      const number = row.querySelector(".number");
      if (number.textContent !== String(index + 1)) number.textContent = index + 1;
      if (row.hasAttribute("aria-current") !== (index === line)) row.ariaCurrent = index === line ? "true" : null;
    });
    const words = rows[line].querySelector(".words");
    words.insertBefore(this.#caret, words.querySelectorAll(".word")[at] ?? null);
    this.#reveal(this.#caret);
  }

  /** Mark the places that a search has found, and bring the chosen one into view. */
  mark(places, chosen) {
    for (const word of this.#list.querySelectorAll(".found")) word.classList.remove("found", "chosen");
    for (const place of places) {
      const row = this.#list.children[place.utterance];
      const words = [...(row?.querySelectorAll(".word") ?? [])].slice(place.first, place.end);
      for (const word of words) word.classList.add("found", place === chosen ? "chosen" : "found");
      if (place === chosen && words.length) this.#reveal(words[0]);
    }
  }

  #rowOf(utterance) {
    if (!this.#rows.has(utterance)) this.#rows.set(utterance, row(utterance));
    return this.#rows.get(utterance);
  }

  /** Rows out of sight have an estimated height, so scrolling is repeated as they are drawn. */
  #reveal(element, frames = SETTLING_FRAMES) {
    cancelAnimationFrame(this.#settling);
    if (!element.isConnected) return;
    this.#scrollTo(element);
    if (frames) this.#settling = requestAnimationFrame(() => this.#reveal(element, frames - 1));
  }

  /** Scroll the transcript's own pane and never the page, so that the word box stays in view. */
  #scrollTo(element) {
    const pane = this.#list.parentElement;
    const frame = pane.getBoundingClientRect();
    const whole = element.closest("li").getBoundingClientRect();
    const { top, bottom } = whole.height < frame.height ? whole : element.getBoundingClientRect();
    if (top < frame.top) pane.scrollTop -= frame.top - top;
    else if (bottom > frame.bottom) pane.scrollTop += bottom - frame.bottom + 1;
  }
}

function row({ speaker, start, end, words }) {
  const time = [start, end].map((seconds) => (seconds === null ? "" : clock(seconds))).join("–");
  // Ctrl+Enter does the same, and a tab stop on every line would bury the word box.
  const when = el("button", { type: "button", class: "when", tabindex: -1, title: t("播放這一句", "Play this utterance") }, time);
  return el("li", {},
    el("span", { class: "about" },
      el("span", { class: "number" }),
      speaker && el("span", { class: "speaker" }, speaker),
      time !== "–" && when,
    ),
    el("span", { class: "words" }, words.map(wordElement)),
  );
}

function wordElement({ han, tailo, guessed, homograph }) {
  const guess = t("讀音是推測的", "This reading is a guess");
  return el("span", { class: guessed ? "word guessed" : "word", title: guessed && guess },
    han && el("span", { class: "han", lang: "nan-Hant" }, han, homograph && el("sub", {}, homograph)),
    tailo && spelled(tailo),
    guessed && el("span", { class: "visually-hidden" }, guess),
  );
}
