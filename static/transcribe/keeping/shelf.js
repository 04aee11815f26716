// Saved transcripts: one localStorage key each. Writing there is synchronous, so a tab can be
// closed at any moment.
//
// A record is the JSON export plus `id`, `saved` and `clock`. The clock counts the saves of each
// tab that has had the transcript open, and tells a later state from one that went its own way.

import { t } from "../../shared/page.js";
import { parseVersioned } from "../../shared/storage.js";

export const FORMAT = "usiann-transcript";
export const VERSION = 1;
const PREFIX = `${FORMAT}:`;

export function newId() {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** Whether one clock has seen every save that another has. */
export function covers(clock, other) {
  return Object.entries(other).every(([tab, saves]) => (clock[tab] ?? 0) >= saves);
}

/** The text as it is stored. Null if there is none, or storage is turned off. */
export function textOf(id) {
  try {
    return localStorage.getItem(PREFIX + id);
  } catch {
    return null;
  }
}

export function ids() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Throws if storage is full or turned off. What was there before is then still there. */
export function put(id, text) {
  localStorage.setItem(PREFIX + id, text);
}

export function remove(id) {
  if (textOf(id) !== null) localStorage.removeItem(PREFIX + id);
}

/** Throws an Error that can be shown, if the record is damaged or from a newer version. */
export function parse(text) {
  const record = parseVersioned(text, VERSION);
  if (!Array.isArray(record.utterances) || !record.utterances.every(isUtterance)) {
    throw new Error(t("這份逐字稿已損壞，未做任何更動。", "This transcript is damaged. Nothing was changed."));
  }
  return { ...record, clock: record.clock ?? {} };
}

function isUtterance(utterance) {
  const isTime = (time) => time === null || Number.isFinite(time);
  const isWord = (word) => typeof (word?.han ?? word?.tailo) === "string";
  return Array.isArray(utterance?.words) && utterance.words.every(isWord) && isTime(utterance.start) && isTime(utterance.end);
}
