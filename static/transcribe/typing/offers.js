// What the word box offers for the text in it. An offer is { word } or { speaker }, with labels.

import { get } from "../../shared/api.js";
import { byId } from "../../shared/dom.js";
import { hasHan } from "../common.js";
import { isSameWord, ownWords, recentWords } from "../keeping/memory.js";

export const PAGE = 9; // one for each digit
const MOST = 30;
// With fewer letters than this, a word of one's own does not go before the common words.
const TELLING_LETTERS = 3;
const LONGEST_WORD = 40;

export const SPEAKER = /^[@＠]/;
export const NOTE = /^[[［【]/;

/** Resolves to the offers for a text. With `all`, to those past the first page too. */
export async function offersFor(text, speakers, all = false) {
  if (!text) return recentWords().map((word) => ({ word }));
  if (SPEAKER.test(text)) return speakerOffers(text.slice(1).trim(), speakers);
  if (NOTE.test(text) || text.length > LONGEST_WORD || /^\P{L}*$/u.test(text)) return [];
  const { results } = await get("/api/complete", { q: text, system: byId("system").value, limit: all ? MOST : PAGE });
  const listed = results.map(({ id, han, tailo, gloss, near, guessed }) => {
    // A word that nobody writes in characters has its Tâi-lô for them.
    const word = { ...(han !== tailo && { han }), tailo, ...(guessed && { guessed }) };
    return { word, id, gloss, near };
  });
  const { sure, possible } = ownOffers(text);
  return distinct([...sure, ...listed, ...possible]);
}

/** Without the server, the user's own words can still be had. */
export function ownOffers(text) {
  const letters = text.normalize("NFKD").toLowerCase().replace(/[^a-z]/g, "");
  const sure = [];
  const possible = [];
  for (const { han = "", tailo, gloss = "", keys = [] } of ownWords()) {
    const offer = { word: { ...(han && { han }), ...(tailo && { tailo }) }, gloss, own: true };
    const spellings = hasHan(text) ? [han, gloss] : [...keys, han.toLowerCase()];
    const typed = hasHan(text) ? text : letters;
    if (!typed || !spellings.some((spelling) => spelling.startsWith(typed))) continue;
    const isSure = hasHan(text) || typed.length >= TELLING_LETTERS || spellings.includes(typed);
    (isSure ? sure : possible).push(offer);
  }
  return { sure, possible };
}

export function distinct(offers) {
  return offers.filter(({ word }, at) => !word || offers.findIndex((other) => isSameWord(other.word, word)) === at);
}

/** The name as typed comes first, so that 阿 can be named although 阿媽 has spoken. */
function speakerOffers(name, speakers) {
  const known = speakers.filter((speaker) => speaker.toLowerCase().startsWith(name.toLowerCase()));
  return [...new Set(name ? [name, ...known] : [...known, ""])].map((speaker) => ({ speaker }));
}
