// The learner's progress. The browser keeps it, and the server works out each change to it.

import { t } from "../shared/page.js";
import { versionedStore } from "../shared/storage.js";
import { postJson } from "./server.js";

const KEY = "usiann-trainer";
const VERSION = 1;
const empty = () => ({ format: KEY, version: VERSION, days: {}, tracks: {} });
const store = versionedStore(KEY, VERSION, empty);

// While the stored progress cannot be read or written, drills go on with this copy instead.
let unsaved = null;

export const onChangeElsewhere = store.onChangeElsewhere;
export const isSaving = () => unsaved === null;

/** Call a route with the progress, and keep the progress that comes back unless `keep` is false. */
export async function withProgress(route, body = {}, { keep = true } = {}) {
  const reply = await postJson(route, { ...body, progress: load(), today: today() });
  if (keep && reply.progress) save(reply.progress);
  return reply;
}

/** Where the learner stands. Each page asks this first, which also checks what is stored. */
export async function overview() {
  const ask = async () => (await withProgress("progress", {}, { keep: false })).overview;
  try {
    return await ask();
  } catch (error) {
    if (error.status !== 400) throw error;
    stopSaving(error, empty());
    return ask();
  }
}

/** What is stored, as it is: even damaged progress can be saved to a file. */
export function exported() {
  try {
    return localStorage.getItem(KEY) ?? JSON.stringify(load());
  } catch {
    return JSON.stringify(load()); // storage is turned off
  }
}

export function erase() {
  localStorage.removeItem(KEY);
  unsaved = null;
  document.getElementById("storage-problem").replaceChildren();
}

function load() {
  try {
    return unsaved ?? store.load();
  } catch (error) {
    return stopSaving(error, empty());
  }
}

function save(progress) {
  if (!isSaving()) {
    unsaved = progress;
    return;
  }
  try {
    store.update((stored) => Object.assign(stored, progress));
  } catch (error) {
    stopSaving(error, progress);
  }
}

function stopSaving(error, progress) {
  const note = t("你仍然可以練習，但進度不會存起來。", "You can still practise, but it will not be saved.");
  document.getElementById("storage-problem").textContent = `${error.message} — ${note}`;
  unsaved = progress;
  return progress;
}

/** The date on the learner's own calendar. */
function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
