// The word box: turning what is typed into words of the transcript.
//
// A quick typist presses Enter before the candidates have come, and goes on to the next word. So a
// key takes the text out of the box at once, and what it does with it waits its turn in a queue.

import { post } from "../../shared/api.js";
import { byId, toast } from "../../shared/dom.js";
import { settings } from "../../shared/page.js";
import { onTyped } from "../../shared/typing.js";
import { announce } from "../common.js";
import { amend, insert, stamp, startOf } from "../edits.js";
import { noteRecent, recentWords } from "../keeping/memory.js";
import { Candidates, isRunningText } from "./candidates.js";
import { hideEntry, showEntry } from "./entry.js";
import { NOTE, SPEAKER } from "./offers.js";
import { askForWord } from "./word-form.js";

const WIDE_MARKS = { ",": "，", ".": "。", "?": "？", "!": "！", ";": "；", ":": "：" };
const FINAL_MARKS = /[,.?!;:，。？！；：、…「」『』（）]+$/;
const NOTE_BRACKETS = /^[[［【]|[\]］】]$/g;

export class WordBox {
  field = byId("box");
  #editor;
  #transport;
  #candidates;
  #queue = Promise.resolve();

  constructor(editor, transport) {
    this.#editor = editor;
    this.#transport = transport;
    this.#candidates = new Candidates(editor, (offer) => {
      this.#takeText();
      this.inTurn(() => this.#accept(offer));
    });
    onTyped(this.field, (value) => this.#typed(value.trim()));
  }

  get isEmpty() {
    return this.field.value === "";
  }

  /** Whether Space and the digits are text just now, as they are in a name or a note. */
  takesText(digit) {
    const lookup = this.#lookup;
    if (!lookup.text) return false;
    if (NOTE.test(lookup.text) || (SPEAKER.test(lookup.text) && lookup.text.length > 1)) return true;
    return lookup.isReady && !lookup.offer(digit);
  }

  /** Run a task after those that earlier keys began. */
  inTurn(task) {
    this.#queue = this.#queue.then(task).catch((error) => toast(error.message));
  }

  set(text) {
    this.field.value = text;
    this.refresh();
    this.field.dispatchEvent(new Event("draft"));
  }

  refresh() {
    hideEntry();
    this.#candidates.lookUp(this.field.value.trim());
  }

  move(steps) {
    const lookup = this.#lookup;
    this.inTurn(async () => {
      await lookup.move(steps);
      hideEntry();
      this.#candidates.draw(lookup);
    });
  }

  /** Insert the candidate beside a digit, or the marked one, and then any punctuation. */
  choose(digit = 0, marks = "") {
    const lookup = this.#lookup;
    this.#takeText();
    this.inTurn(async () => {
      await lookup.ready;
      // The recent words are counted now, when the words typed before this key are among them.
      const recent = recentWords()[digit - 1];
      const offer = lookup.text ? lookup.offer(digit) : recent && { word: recent };
      try {
        if (offer) this.#accept(offer);
        else if (digit) return this.#giveBack(lookup.text + digit);
        else if (!(await this.#acceptText(lookup))) return this.#giveBack(lookup.text);
      } catch (error) {
        this.#giveBack(lookup.text);
        throw error;
      }
      this.#punctuate(marks);
    });
  }

  preview() {
    const lookup = this.#lookup;
    const takeOther = (word) => {
      this.#takeText();
      this.#accept({ word });
      this.field.focus();
    };
    lookup.ready.then(async () => {
      const offer = lookup.offer();
      if (lookup !== this.#candidates.current || !offer?.word?.tailo) return;
      lookup.isPointed = true;
      this.#transport.stop();
      await showEntry(offer, takeOther).catch((error) => toast(error.message));
    });
  }

  /** Enter a word by hand: what is typed, the candidate pointed at, or the word before the caret. */
  enterOwn() {
    const lookup = this.#lookup;
    this.inTurn(async () => {
      const old = lookup.text ? null : this.#editor.wordBefore;
      const pointed = lookup.isPointed ? lookup.offer()?.word : null;
      const word = await askForWord(old ?? pointed, lookup.text);
      if (!word) return;
      this.#takeText();
      this.#editor.catchUp();
      if (old && old === this.#editor.wordBefore) this.#editor.apply(insert, [word], 1);
      else this.#accept({ word });
    });
  }

  /** A script or an input method may have changed the text without an event that counts. */
  get #lookup() {
    if (this.#candidates.current?.text !== this.field.value.trim()) this.refresh();
    return this.#candidates.current;
  }

  #typed(text) {
    const marks = NOTE.test(text) || SPEAKER.test(text) ? "" : (FINAL_MARKS.exec(text)?.[0] ?? "");
    const word = text.slice(0, text.length - marks.length);
    if (marks && !word) {
      this.#takeText();
      this.inTurn(() => this.#punctuate(marks));
    } else if (marks && word === this.#candidates.current.text && /\p{L}/u.test(word)) {
      this.field.value = word;
      this.choose(0, marks);
    } else if (text !== this.#candidates.current.text) {
      this.refresh();
    }
  }

  #takeText() {
    this.set("");
  }

  #giveBack(text) {
    this.set(text + this.field.value);
  }

  #accept({ word, speaker }) {
    if (!word) return this.#editor.apply(amend, { speaker });
    this.#insert([word]);
    noteRecent(word);
    if (this.isEmpty) this.refresh();
  }

  /** With no candidate: a note, running text, or a new word. Resolves to whether it was taken. */
  async #acceptText({ text, error }) {
    if (NOTE.test(text)) {
      this.#insert([{ han: `[${text.replace(NOTE_BRACKETS, "")}]` }]);
    } else if (error) {
      throw error;
    } else if (isRunningText(text)) {
      const system = byId("system").value === "auto" ? settings.romanization : byId("system").value;
      this.#insert((await post("/api/transcripts/words", { text, system })).words);
    } else {
      const word = await askForWord(null, text);
      if (!word) return false;
      this.#accept({ word });
    }
    return true;
  }

  #punctuate(marks) {
    if (marks) this.#insert([...marks].map((mark) => ({ han: WIDE_MARKS[mark] ?? mark })));
  }

  #insert(words) {
    this.#editor.apply((state) => {
      const { start, words: present } = state.utterances[state.line];
      const isBeginning = start === null && !present.length && this.#transport.recording;
      return insert(isBeginning ? stamp(state, "start", startOf(state.utterances, state.line)) : state, words);
    });
    announce(words.map(({ han, tailo }) => han ?? tailo).join(" "));
  }
}
