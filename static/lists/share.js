// A list inside a link. It sits after the #, which browsers never send to a server.

import { t, url } from "../shared/page.js";
import { checkVersion } from "../shared/storage.js";
import { LONGEST_NAME, addWords, cleanWord } from "./store.js";

const VERSION = 1;
const PREFIX = "#list=";
const FIELDS = ["han", "tailo", "mandarin", "english", "notes", "guessed"];
const MAX_UNPACKED_CHARACTERS = 5_000_000;

export async function linkTo({ name, words }) {
  const rows = words.map((word) => FIELDS.map((field) => word[field]));
  const json = new Blob([JSON.stringify({ version: VERSION, name, rows })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  const code = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(url("/lists") + PREFIX + code, location.href).href;
}

/** The list in the page's address, or null if there is none. */
export async function sharedList() {
  if (!location.hash.startsWith(PREFIX)) return null;
  const content = await unpack(location.hash.slice(PREFIX.length)).catch(() => null);
  if (content?.version > VERSION) checkVersion(content, VERSION);
  if (typeof content?.name !== "string" || !Array.isArray(content.rows)) {
    throw new Error(t("這個連結不完整，請對方再傳一次完整的連結。", "This link is incomplete. Ask for the whole link again."));
  }
  const list = { name: content.name.slice(0, LONGEST_NAME), words: [] };
  const toWord = (row) => cleanWord(Object.fromEntries(FIELDS.map((field, at) => [field, row?.[at]])));
  addWords(list, content.rows.map(toWord));
  return list;
}

async function unpack(code) {
  const binary = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const text = packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(new TextDecoderStream());
  const reader = text.getReader();
  let json = "";
  while (json.length <= MAX_UNPACKED_CHARACTERS) {
    const { done, value } = await reader.read();
    if (done) return JSON.parse(json);
    json += value;
  }
  await reader.cancel();
  return null;
}
