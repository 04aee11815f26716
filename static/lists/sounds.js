// What the server says of each word: its spelling, its spoken tones and its sound's address.

import { post, request } from "../shared/api.js";

const RATE_LIMITED = 429;
const RETRY_MILLISECONDS = 15_000;

/** One {tailo, written, spoken, audio} or {error} for each word, in order. */
export async function askForSounds(words) {
  const { sounds } = await post("/api/lists/sounds", { words: words.map(({ han, tailo }) => ({ han, tailo })) });
  return sounds;
}

/** Fetch a clip. A long list may reach the server's rate limit, which passes within a minute. */
export async function fetchClip(address) {
  for (;;) {
    try {
      return await request(address);
    } catch (error) {
      if (error.status !== RATE_LIMITED) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}
