// Searching the transcript. The server does the matching, since it knows the spellings.

import { latestOnly, post } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { isComposing, onTyped } from "../shared/typing.js";

// Each search sends the whole transcript, so it waits for a pause in the typing.
const PAUSE_MILLISECONDS = 200;

export class Finder {
  #field = byId("find");
  #places = [];
  #chosen = 0;
  #timer = null;
  #searched = Promise.resolve();
  #editor;
  #lines;

  /** `onJump(place)` is called on Enter, with undefined if there is nowhere to go. */
  constructor(editor, lines, onJump) {
    this.#editor = editor;
    this.#lines = lines;
    onTyped(this.#field, () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#search(), PAUSE_MILLISECONDS);
    });
    this.#field.addEventListener("focus", () => this.#search());
    this.#field.addEventListener("keydown", async (event) => {
      const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (isComposing(event) || (!direction && event.key !== "Enter")) return;
      event.preventDefault();
      await (this.#timer === null ? this.#searched : this.#search());
      if (direction) this.#move(direction);
      else onJump(this.#places[this.#chosen]);
    });
    byId("find-next").addEventListener("click", async () => {
      await (this.#places.length && this.#timer === null ? this.#move(1) : this.#search());
      onJump(this.#places[this.#chosen]);
    });
  }

  focus() {
    this.#field.select();
    this.#field.focus();
  }

  /** The places are counted in words, so an edit makes them wrong. */
  forget() {
    if (this.#places.length) this.#show([], "");
  }

  #ask = latestOnly((signal, q) =>
    post("/api/transcripts/search", { q, system: byId("system").value, transcript: this.#editor.transcript }, signal),
  );

  #search() {
    clearTimeout(this.#timer);
    this.#timer = null;
    const query = this.#field.value.trim();
    const answer = query ? this.#ask(query) : Promise.resolve({ places: [] });
    this.#searched = answer.then(
      (found) => found && query === this.#field.value.trim() && this.#show(found.places, query && t("找不到", "Not found")),
      (error) => this.#show([], error.message),
    );
    return this.#searched;
  }

  /** The first place after the caret is chosen, so that searching again goes on to the next. */
  #show(places, ifNone) {
    const { line, at } = this.#editor.state;
    this.#places = places;
    this.#chosen = Math.max(0, places.findIndex(({ utterance, first }) => utterance > line || (utterance === line && first >= at)));
    byId("found").textContent = ifNone;
    this.#move(0);
  }

  #move(direction) {
    const count = this.#places.length;
    if (count) {
      this.#chosen = (this.#chosen + direction + count) % count;
      const line = this.#places[this.#chosen].utterance + 1;
      byId("found").textContent = t(`${this.#chosen + 1}／${count}，第 ${line} 句`, `${this.#chosen + 1} of ${count}, line ${line}`);
    }
    this.#lines.mark(this.#places, this.#places[this.#chosen]);
  }
}
