// The words of a song, lit as they are sung.

import { el } from "../shared/dom.js";
import { settings, t } from "../shared/page.js";

export class Karaoke {
  /** `onChosen(seconds)` is called when a line is tapped. */
  constructor(box, onChosen) {
    this.box = box;
    this.onChosen = onChosen;
    this.lines = [];
    this.syllables = [];
    this.index = -1;
  }

  show(lines) {
    this.lines = lines;
    this.syllables = [];
    this.index = -1;
    this.box.replaceChildren(...lines.map((line) => this.#line(line)));
  }

  /** Light everything up to a moment of the sound. -1 puts the lights out. */
  follow(seconds) {
    const index = this.syllables.findLastIndex(({ start }) => start <= seconds);
    if (index !== this.index) this.#moveTo(index);
    if (index < 0) return;
    const { start, end, element } = this.syllables[index];
    element.style.setProperty("--through", Math.min(1, (seconds - start) / (end - start)));
  }

  #line(line) {
    const elements = line.map((sung) => {
      const element = el(
        "span",
        { class: sung.guessed ? "sung guessed" : "sung" },
        sung.han && el("span", { lang: "nan-Hant" }, sung.han),
        el("span", { class: "spelling", lang: "nan-Latn" }, sung[settings.romanization]),
      );
      this.syllables.push({ ...sung, element });
      return element;
    });
    const title = t("從這一句唱起", "Sing from this line");
    const onclick = () => this.onChosen(line[0].start);
    return el("button", { type: "button", class: "line", title, onclick }, elements);
  }

  #moveTo(index) {
    this.syllables[this.index]?.element.style.removeProperty("--through");
    this.index = index;
    this.syllables.forEach(({ element }, at) => {
      element.classList.toggle("done", at < index);
      element.classList.toggle("now", at === index);
    });
    const line = this.syllables[index]?.element.parentElement;
    if (line?.classList.contains("current")) return;
    this.box.querySelector(".current")?.classList.remove("current");
    if (!line) return;
    line.classList.add("current");
    this.box.scrollTop = line.offsetTop - (this.box.clientHeight - line.offsetHeight) / 3;
  }
}
