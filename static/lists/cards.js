// Flash cards: the words that are due, shuffled. A missed word returns until it is known.

import { byId, el } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play, preload, stop } from "../shared/player.js";
import { isComposing } from "../shared/typing.js";
import { isDue } from "./schedule.js";
import { han, meanings, playButton, readings } from "./word.js";

const CARDS_BEFORE_A_RETURN = 3;

/** Review `words`, calling `record(word, knew)` for each answer. Resolves when the visitor leaves. */
export function review(words, soundOf, record) {
  return new Promise((resolve) => new Review(words, soundOf, record, resolve).ask());
}

class Review {
  constructor(words, soundOf, record, onLeave) {
    const due = words.filter(isDue);
    this.queue = shuffled(due.length ? due : words);
    this.total = this.queue.length;
    this.missed = new Set();
    this.isTurned = false;
    Object.assign(this, { soundOf, record });

    const listening = new AbortController();
    const { signal } = listening;
    this.leave = () => {
      listening.abort();
      stop();
      onLeave();
    };
    document.addEventListener("keydown", (event) => this.onKey(event), { signal });
    byId("leave").addEventListener("click", this.leave, { signal });
    byId("front").addEventListener("change", () => this.ask({ takeFocus: false }), { signal });
  }

  get word() {
    return this.queue[0];
  }

  /** What the front shows. A word with no meaning, or no sound, can only show itself. */
  get front() {
    const can = { sound: this.soundOf(this.word)?.audio, meaning: this.word.mandarin || this.word.english };
    return can[byId("front").value] ? byId("front").value : "word";
  }

  ask({ takeFocus = true } = {}) {
    this.isTurned = false;
    const done = this.total - this.queue.length;
    Object.assign(byId("progress"), { max: this.total, value: done });
    byId("progress-text").textContent = `${done} / ${this.total}`;
    if (!this.word) return this.finish();

    const sound = this.soundOf(this.word);
    const faces = {
      word: [han(this.word), readings(this.word, sound), playButton(sound)],
      sound: [el("span", { class: "muted" }, t("聽聽看，是什麼意思？", "Listen. What does it mean?")), playButton(sound)],
      meaning: [el("span", { class: "muted" }, t("台語怎麼說？", "How is it said in Taiwanese?")), meanings({ ...this.word, notes: "" })],
    };
    this.show(faces[this.front], [button(t("看答案", "Show the answer"), () => this.turn(), "primary")], takeFocus);
    if (this.front === "meaning") stop();
    else this.say();
    for (const word of this.queue.slice(0, 2)) if (this.soundOf(word)?.audio) preload(this.soundOf(word).audio);
  }

  turn() {
    this.isTurned = true;
    const sound = this.soundOf(this.word);
    this.show([han(this.word), readings(this.word, sound), playButton(sound), meanings(this.word)], [
      button(t("再練一次", "Again"), () => this.answer(false)),
      button(t("記得", "I knew it"), () => this.answer(true), "primary"),
    ]);
    if (this.front !== "word") this.say();
  }

  answer(knew) {
    const word = this.queue.shift();
    this.record(word, knew);
    if (!knew) {
      this.missed.add(word);
      this.queue.splice(CARDS_BEFORE_A_RETURN, 0, word);
    }
    this.ask();
  }

  finish() {
    stop();
    const known = this.total - this.missed.size;
    const face = [
      el("span", { class: "written" }, t("複習完了！", "All done!")),
      el("span", {}, t(`${this.total} 個詞裡，${known} 個一次就記得。`, `You knew ${known} of ${this.total} at the first try.`)),
      el("span", { class: "muted" }, t("越熟的詞，會隔越久才再出現。", "The better you know a word, the later it comes back.")),
    ];
    this.show(face, [button(t("完成", "Done"), this.leave, "primary")]);
  }

  show(face, buttons, takeFocus = true) {
    byId("card").replaceChildren(...face.filter(Boolean));
    byId("answers").replaceChildren(...buttons);
    if (takeFocus) buttons.at(-1).focus();
  }

  say() {
    const audio = this.word && this.soundOf(this.word)?.audio;
    if (audio) play(audio, { element: byId("card").querySelector(".play") });
  }

  onKey(event) {
    if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select")) return;
    // By position, since a Zhuyin keyboard gives these keys other characters.
    const key = event.code.replace(/^(Digit|Numpad|Key)/, "");
    if (key === "Escape") this.leave();
    else if (key === "P") this.say();
    else if (this.isTurned && ["1", "2"].includes(key)) this.answer(key === "2");
    else if (key === "Space" && this.word && !this.isTurned && !event.target.matches("button, a")) this.turn();
    else return;
    event.preventDefault();
  }
}

function button(label, onclick, style) {
  return el("button", { class: style, onclick }, label);
}

function shuffled(items) {
  const ranked = items.map((item) => [Math.random(), item]);
  return ranked.sort(([one], [other]) => one - other).map(([, item]) => item);
}
