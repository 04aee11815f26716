// The visitor's lists, kept in the browser. The format is described in docs/lists.md.

import { t } from "../shared/page.js";
import { checkVersion, versionedStore } from "../shared/storage.js";

const KEY = "usiann-lists";
const VERSION = 1;
const MAX_WORDS = 1000;
export const LONGEST_NAME = 100;
const LONGEST_TEXT = 1000;

export const store = versionedStore(KEY, VERSION, () => ({ current: null, lists: [] }));

/** Two words are the same when both their characters and their readings are. */
export function keyOf(word) {
  return `${word.han === word.tailo ? "" : word.han}\t${word.tailo}`;
}

export function currentList(data) {
  return data.lists.find((list) => list.id === data.current) ?? data.lists[0];
}

/** Add an empty list, under a name that no other has, and make it the current one. */
export function addList(data, wanted = "") {
  const base = text(wanted).slice(0, LONGEST_NAME) || t("我的詞單", "My words");
  let name = base;
  for (let number = 2; data.lists.some((list) => list.name === name); number++) name = `${base} (${number})`;
  const list = { id: crypto.getRandomValues(new Uint32Array(2)).join("-"), name, words: [] };
  data.lists.push(list);
  data.current = list.id;
  return list;
}

/** Add the words that the list does not have yet, and return how many that was. */
export function addWords(list, words) {
  const held = new Set(list.words.map(keyOf));
  const fresh = words.filter((word) => !held.has(keyOf(word)) && held.add(keyOf(word)));
  if (held.size > MAX_WORDS) {
    throw new Error(t(`一份詞單最多 ${MAX_WORDS} 個詞，請另開一份。`, `A list holds at most ${MAX_WORDS} words. Start another.`));
  }
  list.words.push(...fresh);
  return fresh.length;
}

export function removeWord(list, word) {
  list.words = list.words.filter((held) => keyOf(held) !== keyOf(word));
}

/** A word with just our fields, each of the right type, whatever was passed in. */
export function cleanWord(raw) {
  const word = {
    id: text(raw?.id),
    han: text(raw?.han),
    tailo: text(raw?.tailo),
    mandarin: text(raw?.mandarin),
    english: text(raw?.english),
    notes: text(raw?.notes),
    guessed: raw?.guessed === true,
    streak: count(raw?.streak),
    due: count(raw?.due),
  };
  if (!word.tailo) throw notOurs();
  return word;
}

/** Exactly what is stored, so that even data that cannot be read can be rescued. */
export function backupText() {
  return localStorage.getItem(KEY) ?? JSON.stringify(store.load());
}

/** Merge a backup in. Nothing is removed, and each word keeps its later review. */
export function importBackup(json) {
  let backup;
  try {
    backup = JSON.parse(json);
  } catch {
    throw notOurs();
  }
  checkVersion(backup, VERSION);
  if (!Array.isArray(backup.lists) || !backup.lists.every((list) => Array.isArray(list?.words))) throw notOurs();
  store.update((data) => {
    for (const { name, words } of backup.lists) {
      const list = data.lists.find((held) => held.name === name) ?? addList(data, name);
      mergeWords(list, words.map(cleanWord));
    }
  });
  return backup.lists.length;
}

function mergeWords(list, words) {
  addWords(list, words);
  const held = new Map(list.words.map((word) => [keyOf(word), word]));
  for (const { streak, due, ...word } of words) {
    const own = held.get(keyOf(word));
    if (due > own.due) Object.assign(own, { streak, due });
  }
}

function text(value) {
  return typeof value === "string" ? [...value.trim()].slice(0, LONGEST_TEXT).join("") : "";
}

function count(value) {
  return Number.isSafeInteger(value) && value > 0 ? value : 0;
}

function notOurs() {
  return new Error(t("這不是 Ū-siann 的詞單資料，未做任何更動。", "This is not Ū-siann's list data. Nothing was changed."));
}
