// The visitor's own songs, kept in this browser. Emptying a song deletes it.

import { toast } from "../shared/dom.js";
import { versionedStore } from "../shared/storage.js";

const store = versionedStore("usiann-songs", 1, () => ({ scores: {}, lyrics: "" }));
let warned = false;

// A copy that lasts as long as the page, since storage may be turned off.
export const drafts = { scores: {}, lyrics: "" };

export function loadDrafts() {
  attempt(() => {
    const { scores, lyrics } = store.load();
    Object.assign(drafts, { scores: { ...scores }, lyrics: String(lyrics ?? "") });
  });
}

export function keepScore(id, text) {
  change((data) => {
    if (text.trim()) data.scores[id] = text;
    else delete data.scores[id];
  });
}

export function keepLyrics(text) {
  change((data) => (data.lyrics = text));
}

function change(edit) {
  edit(drafts);
  attempt(() => store.update(edit));
}

function attempt(action) {
  try {
    action();
  } catch (error) {
    if (!warned) toast(error.message);
    warned = true;
  }
}
