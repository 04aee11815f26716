// Saving the open transcript after every change, and never over work that this tab has not seen.

import { toast } from "../../shared/dom.js";
import { t } from "../../shared/page.js";
import * as shelf from "./shelf.js";
import { dropSpares, putSpare } from "./spare.js";

/**
 * Tells of "status" when `id` or `status` changes. The status is "new" (nothing to save yet),
 * "saved", "spare" (only the spare store has the last change) or "unsaved" (nothing has).
 */
export class Keeper extends EventTarget {
  id = shelf.newId();
  status = "new";
  #editor;
  #tab = shelf.newId();
  #clock = {};
  #seenText = null;
  #hasSpares = false;
  #isSafe = true;

  constructor(editor) {
    super();
    this.#editor = editor;
    editor.catchUp = () => this.#catchUp();
    editor.addEventListener("edit", () => {
      this.#clock = { ...this.#clock, [this.#tab]: (this.#clock[this.#tab] ?? 0) + 1 };
      this.#write();
    });
    for (const name of ["storage", "focus", "pageshow"]) window.addEventListener(name, () => this.retry());
    window.addEventListener("beforeunload", (event) => this.#isSafe || event.preventDefault());
  }

  /** Open a record of the library. One with no id is new, and is saved if it has words. */
  open(record, { line, at } = {}) {
    this.id = record.id ?? shelf.newId();
    this.#tab = shelf.newId();
    this.#clock = record.clock ?? {};
    this.#seenText = null;
    this.#hasSpares = this.#isSafe = true;
    this.#editor.open(record, line, at);
    this.#setStatus(record.id ? "saved" : "new");
    this.#catchUp();
    if (record.isSpare) this.#write();
    else if (!record.id && !this.#editor.isBlank) this.#editor.describe({});
  }

  /** Look at what other tabs have done, and save what storage had no room for before. */
  retry() {
    this.#catchUp();
    if (["spare", "unsaved"].includes(this.status)) this.#write();
  }

  #catchUp() {
    const text = shelf.textOf(this.id);
    if (text === this.#seenText) return;
    this.#seenText = text;
    if (text === null) return this.#wasDeleted();
    let theirs;
    try {
      theirs = shelf.parse(text);
    } catch {
      return this.#branchOff(); // damaged, or a newer version's: not ours to write over
    }
    if (shelf.covers(this.#clock, theirs.clock)) return;
    if (!shelf.covers(theirs.clock, this.#clock)) return this.#branchOff();
    this.#clock = theirs.clock;
    this.#isSafe = true;
    this.#editor.adopt(theirs);
    this.#setStatus("saved");
  }

  #wasDeleted() {
    if (this.status === "saved") this.#setStatus("new");
    toast(t(
      "這份逐字稿已在別處刪除。在這裡繼續輸入，就會再存一次。",
      "This transcript was deleted elsewhere. Go on typing here, and it is saved again.",
    ));
  }

  /** Two tabs have each changed it without seeing the other. Both are kept. */
  #branchOff() {
    const title = `${this.#editor.details.title} ${t("（副本）", "(copy)")}`.trim();
    this.id = shelf.newId();
    this.#seenText = null;
    this.#editor.describe({ title });
    toast(t(
      `另一個分頁也改了這份逐字稿。兩份都保留，這一份改名為「${title}」。`,
      `Another tab changed this transcript too. Both are kept, and this one is now “${title}”.`,
    ));
  }

  #write() {
    const { id } = this;
    const clock = this.#clock;
    const text = JSON.stringify({ ...this.#editor.transcript, id, saved: Date.now(), clock });
    try {
      shelf.put(id, text);
    } catch {
      return this.#writeSpare({ tab: this.#tab, id, clock, text });
    }
    this.#seenText = text;
    this.#isSafe = true;
    this.#setStatus("saved");
    if (this.#hasSpares) dropSpares((spare) => shelf.covers(clock, spare.clock));
    this.#hasSpares = false;
  }

  async #writeSpare(spare) {
    this.#hasSpares = true;
    this.#isSafe = false;
    // The notice does not flicker between its two wordings with every word.
    this.#setStatus(this.status === "spare" ? "spare" : "unsaved");
    const isWritten = await putSpare(spare);
    if (spare.clock !== this.#clock || this.status === "saved") return;
    this.#isSafe = isWritten;
    this.#setStatus(isWritten ? "spare" : "unsaved");
  }

  #setStatus(status) {
    this.status = status;
    this.dispatchEvent(new Event("status"));
  }
}
