// The open transcript, its caret and its undo history.

import { emptyUtterance, moveTo } from "./edits.js";
import { FORMAT, VERSION } from "./keeping/shelf.js";

const MOST_UNDOS = 1000;

/** Tells of "edit" when there is something to save, and of "show" when there is something to draw. */
export class Editor extends EventTarget {
  details = { title: "", recording: "", duration: null };
  state = { utterances: [emptyUtterance()], line: 0, at: 0 };
  /** Called before each change, so that it is made to what another tab has saved. */
  catchUp = () => {};
  #past = [];
  #undone = [];

  get transcript() {
    return { format: FORMAT, version: VERSION, ...this.details, utterances: this.state.utterances };
  }

  get utterance() {
    return this.state.utterances[this.state.line];
  }

  get wordBefore() {
    return this.utterance.words[this.state.at - 1];
  }

  get speakers() {
    return [...new Set(this.state.utterances.map(({ speaker }) => speaker))].filter(Boolean);
  }

  get isBlank() {
    return !this.state.utterances.some(({ words }) => words.length);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  open(transcript, line = Infinity, at = Infinity) {
    this.#past = [];
    this.#undone = [];
    this.#take(transcript, line, at);
  }

  /** Take over what another tab has saved. Like any change, it can be undone. */
  adopt(transcript) {
    const { utterances, line, at } = this.state;
    const wasAtEnd = line === utterances.length - 1 && at === this.utterance.words.length;
    // Keeping the objects that are the same spares drawing them again, and holding them twice.
    const own = new Map(utterances.map((utterance) => [JSON.stringify(utterance), utterance]));
    const shared = transcript.utterances.map((utterance) => {
      const key = JSON.stringify(utterance);
      const same = own.get(key);
      own.delete(key);
      return same ?? utterance;
    });
    const sameLine = shared.indexOf(this.utterance);
    this.#remember();
    if (wasAtEnd) this.#take({ ...transcript, utterances: shared }, Infinity, Infinity);
    else this.#take({ ...transcript, utterances: shared }, sameLine < 0 ? line : sameLine, at);
  }

  /** Apply a function of edits.js. One that only moves the caret is no step to undo. */
  apply(change, ...rest) {
    this.catchUp();
    const next = change(this.state, ...rest);
    const isEdit = next.utterances !== this.state.utterances;
    if (isEdit) this.#remember();
    this.#become(next, isEdit);
  }

  describe(details) {
    this.catchUp();
    this.details = { ...this.details, ...details };
    this.#become(this.state, true);
  }

  undo() {
    this.catchUp();
    if (!this.canUndo) return;
    this.#undone.push(this.state);
    this.#become(this.#past.pop(), true);
  }

  redo() {
    this.catchUp();
    if (!this.canRedo) return;
    this.#past.push(this.state);
    this.#become(this.#undone.pop(), true);
  }

  #take({ title = "", recording = "", duration = null, utterances = [] }, line, at) {
    this.details = { title, recording, duration };
    this.#become(moveTo({ utterances: utterances.length ? utterances : [emptyUtterance()] }, line, at), false);
  }

  #remember() {
    this.#past = [...this.#past.slice(1 - MOST_UNDOS), this.state];
    this.#undone = [];
  }

  #become(state, isEdit) {
    this.state = state;
    if (isEdit) this.dispatchEvent(new Event("edit"));
    this.dispatchEvent(new Event("show"));
  }
}
