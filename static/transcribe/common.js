// Small things that every part of the desk uses.

import { byId } from "../shared/dom.js";
import { t } from "../shared/page.js";

export const hasHan = (text) => /\p{Script=Han}/u.test(text);

/** Tell a screen reader what a key has just done. */
export function announce(message) {
  byId("announcer").textContent = message;
}

/** 62.5 is "1:02.5", and 3600 is "1:00:00.0". */
export function clock(seconds, decimals = 1) {
  const scale = 10 ** decimals;
  const ticks = Math.round(seconds * scale);
  const minutes = Math.floor(ticks / scale / 60);
  const rest = ((ticks % (60 * scale)) / scale).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0");
  const hours = Math.floor(minutes / 60);
  return hours ? `${hours}:${String(minutes % 60).padStart(2, "0")}:${rest}` : `${minutes}:${rest}`;
}

/** The seconds in "1:02.5" or "62.5", and null for an empty field. */
export function parseClock(text) {
  const typed = text.normalize("NFKC").trim().replace(",", ".");
  if (!typed) return null;
  if (!/^(\d{1,2}:)?(\d{1,3}:)?\d{1,5}(\.\d*)?$/.test(typed)) {
    throw new Error(t(`「${text}」不是時間。請寫成 1:02.5 或 62.5。`, `“${text}” is not a time. Write 1:02.5 or 62.5.`));
  }
  return toMilliseconds(typed.split(":").reduce((seconds, part) => seconds * 60 + Number(part), 0));
}

export function toMilliseconds(seconds) {
  return Math.round(seconds * 1000) / 1000;
}

/** A value that is copied from another tab or an old save can be anything. */
export function listOf(value) {
  return Array.isArray(value) ? value.filter((item) => item && typeof item === "object") : [];
}
