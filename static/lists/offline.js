// Keeping the spellings and sounds of saved words, for the service worker to serve offline.

import { url } from "../shared/page.js";
import { askForSounds, fetchClip } from "./sounds.js";
import { keyOf } from "./store.js";

const absolute = (address) => new URL(address, location.href).href;
const KEPT = `usiann-kept-1 ${absolute(url("/"))}`; // read by worker.js
const noteAddress = (word) => absolute(url("/lists/kept", { word: keyOf(word) }));

/** Browsers offer this only over HTTPS or on localhost. */
export const canKeep = "caches" in window && "serviceWorker" in navigator;

/** What was kept of each word's sound, in order; undefined where nothing was. */
export async function keptSounds(words) {
  if (!canKeep) return [];
  const cache = await caches.open(KEPT);
  return Promise.all(words.map(async (word) => (await cache.match(noteAddress(word)))?.json()));
}

/** The [word, sound] pairs that are not yet kept as they now are. */
export async function notYetKept(words, sounds) {
  const kept = await keptSounds(words);
  const clips = new Set((await (await caches.open(KEPT)).keys()).map((request) => request.url));
  const isKept = (sound, at) => JSON.stringify(sound) === JSON.stringify(kept[at]) && clips.has(absolute(sound.audio));
  const isMissing = ([, sound], at) => sound?.audio && !isKept(sound, at);
  return words.map((word, at) => [word, sounds[at]]).filter(isMissing);
}

/** Keep each pair in turn, for as long as `goOn(done)` says so. */
export async function keep(pairs, goOn = () => true) {
  const cache = await caches.open(KEPT);
  for (const [done, [word, sound]] of pairs.entries()) {
    if (!goOn(done)) return;
    if (!(await cache.match(sound.audio))) await cache.put(sound.audio, await fetchClip(sound.audio));
    await cache.put(noteAddress(word), new Response(JSON.stringify(sound)));
  }
  await keepFontsInUse(cache);
}

/** For a word that was just starred. If this fails, the lists page tries again. */
export async function keepQuietly(words) {
  try {
    if (canKeep) await keep(await notYetKept(words, await askForSounds(words)));
  } catch {
    // Nothing is lost: the word itself is saved.
  }
}

/** Drop what belongs to no word in `words`, or to an older voice or another accent. */
export async function forgetAllBut(words) {
  if (!canKeep) return;
  const sounds = (await keptSounds(words)).filter(Boolean);
  const wanted = new Set([...words.map(noteAddress), ...sounds.map((sound) => absolute(sound.audio))]);
  const cache = await caches.open(KEPT);
  const unwanted = (await cache.keys()).filter((kept) => !wanted.has(kept.url) && !isFont(kept.url));
  await Promise.all(unwanted.map((kept) => cache.delete(kept)));
}

/** The font comes in slices, and a phone's own fonts lack characters such as 𪜶. */
async function keepFontsInUse(cache) {
  await document.fonts.ready;
  const used = performance.getEntriesByType("resource").map((entry) => entry.name);
  for (const address of new Set(used.filter(isFont))) {
    if (!(await cache.match(address))) await cache.add(address);
  }
}

function isFont(address) {
  return address.endsWith(".woff2");
}
