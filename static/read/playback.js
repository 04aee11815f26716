// Playing sentences one after another, with the word being said marked.

import { get } from "../shared/api.js";
import { url } from "../shared/page.js";
import { play, preload } from "../shared/player.js";
import { markSpeaking } from "./passage.js";

const rate = document.getElementById("rate");

export function soundOptions(script) {
  return { script, rate: rate.value === "1" ? null : rate.value };
}

export function audioAddress(script) {
  return url("/audio", soundOptions(script));
}

/** Play `sentences` of a passage in turn, fetching each while the one before plays. */
export async function playSentences(passage, sentences, element) {
  let cues = cuesFor(passage, sentences[0]);
  for (const [index, sentence] of sentences.entries()) {
    let known = [];
    cues.then((fetched) => (known = fetched));
    const next = sentences[index + 1];
    let hasStarted = false;
    const onTime = (seconds) => {
      markSpeaking(known.findLast((cue) => cue.start <= seconds)?.word);
      // Not sooner: the server would make both clips at once, and this one would start later.
      if (next && !hasStarted) preload(audioAddress(next.script));
      hasStarted = true;
    };
    const ended = play(audioAddress(sentence.script), { onTime, element });
    if (next) cues = cuesFor(passage, next);
    const completed = await ended;
    markSpeaking(null);
    if (!completed) return;
  }
}

/** When each syllable starts, and in which word. Without them the sound still plays. */
async function cuesFor(passage, { first_word: first, end_word: end, script }) {
  const words = passage.words.slice(first, end);
  const owners = words.flatMap((word, index) => word.syllables.map(() => first + index));
  const { syllables } = await get("/api/timing", soundOptions(script)).catch(() => ({ syllables: [] }));
  return syllables.map(({ start }, index) => ({ start, word: owners[index] }));
}
