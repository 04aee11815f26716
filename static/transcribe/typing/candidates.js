// The list under the word box: what is in it, which one is marked, and how it looks.

import { byId, el } from "../../shared/dom.js";
import { t } from "../../shared/page.js";
import { guessTag, han } from "../../shared/words.js";
import { hasHan } from "../common.js";
import { spelled } from "../spelling.js";
import { distinct, NOTE, offersFor, ownOffers, PAGE } from "./offers.js";

/** The offers for one text. A key that comes before they do waits for `ready`. */
class Lookup {
  offers = [];
  marked = 0;
  isReady = false;
  /** Whether the user has pointed at the marked offer, by moving to it or by opening it. */
  isPointed = false;
  error = null;
  #speakers;
  #isWhole = false;

  constructor(text, speakers) {
    this.text = text;
    this.#speakers = speakers;
    this.ready = offersFor(text, speakers)
      .catch((error) => {
        this.error = error;
        return Object.values(ownOffers(text)).flat();
      })
      .then((offers) => {
        this.offers = offers;
        this.isReady = true;
      });
  }

  get pageStart() {
    return this.marked - (this.marked % PAGE);
  }

  /** The offer beside a digit, or with none the marked one. */
  offer(digit) {
    return this.offers[digit ? this.pageStart + digit - 1 : this.marked];
  }

  async move(steps) {
    await this.ready;
    if (this.marked + steps >= PAGE && !this.#isWhole) {
      const all = await offersFor(this.text, this.#speakers, true).catch(() => []);
      this.offers = distinct([...this.offers, ...all.filter(({ word }) => word)]);
      this.#isWhole = true;
    }
    this.marked = Math.max(0, Math.min(this.marked + steps, this.offers.length - 1));
    this.isPointed = true;
  }
}

export class Candidates {
  /** The lookup for what is in the box now. */
  current;
  #editor;
  #onPick;

  /** `onPick(offer)` answers a click. */
  constructor(editor, onPick) {
    this.#editor = editor;
    this.#onPick = onPick;
    // A tap must not take the focus, or a phone would put its keyboard away.
    byId("candidates").addEventListener("mousedown", (event) => event.preventDefault());
  }

  lookUp(text) {
    const lookup = (this.current = new Lookup(text, this.#editor.speakers));
    lookup.ready.then(() => this.draw(lookup));
  }

  draw(lookup) {
    if (lookup !== this.current) return;
    const { text, offers, pageStart, marked } = lookup;
    const options = offers.slice(pageStart, pageStart + PAGE).map((offer, at) => {
      const isMarked = Boolean(text) && pageStart + at === marked;
      const attributes = { id: `candidate-${at + 1}`, role: "option", "aria-selected": String(isMarked) };
      return el("li", { ...attributes, onclick: () => this.#onPick(offer) }, el("kbd", {}, at + 1), contentOf(offer));
    });
    byId("candidates").replaceChildren(...options);
    byId("candidates").hidden = !options.length;
    byId("candidates").dataset.text = text;
    byId("box").setAttribute("aria-expanded", options.length > 0);
    byId("box").removeAttribute("aria-activedescendant");
    if (text && options.length) {
      byId("box").setAttribute("aria-activedescendant", options[marked - pageStart].id);
      // On a low screen the box comes first, then as much of the list as fits.
      for (const id of ["candidates", "box"]) byId(id).scrollIntoView({ block: "nearest" });
    }
    byId("hint").textContent = hintFor(lookup);
    byId("clear-recent").hidden = Boolean(text) || !offers.length;
    byId("examples").hidden = Boolean(text) || offers.length > 0;
  }
}

function contentOf({ word, speaker, gloss, near, own }) {
  if (!word) return el("span", { class: "han" }, speaker || t("（不標說話者）", "(no speaker)"));
  return [
    han(word.han),
    word.tailo && spelled(word.tailo),
    near && el("span", { class: "tag near" }, t("近似音", "near")),
    word.guessed && guessTag(),
    own && el("span", { class: "tag" }, t("自訂", "yours")),
    gloss && gloss !== word.han && el("span", { class: "gloss", lang: hasHan(gloss) ? "zh-Hant" : "en" }, gloss),
  ];
}

function hintFor({ text, offers, error }) {
  if (error) return error.message;
  if (!text) {
    return offers.length ? t("最近用過的詞：按數字插入。Enter 換下一句。", "Recent words: a digit inserts one. Enter starts the next utterance.") : "";
  }
  if (NOTE.test(text)) return t("Enter 插入這則註記。", "Enter inserts this note.");
  if (offers[0]?.word) {
    return t("Enter 或數字插入 · 空白鍵看詞條、聽發音 · Shift+Enter 自訂", "Enter or a digit inserts · Space shows and says it · Shift+Enter for your own");
  }
  if (offers.length) return t("Enter 設定這一句的說話者。", "Enter sets this utterance's speaker.");
  return isRunningText(text)
    ? t("辭典沒有這個詞。Enter 自動斷詞 · Shift+Enter 存成一個詞", "No such word. Enter cuts it into words · Shift+Enter keeps it as one")
    : t("辭典沒有這個詞。按 Enter 自訂。", "No such word. Enter adds it as your own.");
}

/** Whether a text that is no word is better cut into words than taken for a new one. */
export function isRunningText(text) {
  return hasHan(text) || /[\s<]|^\P{L}*$/u.test(text);
}
