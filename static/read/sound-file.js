// The whole passage as one sound file.

import { send } from "../shared/api.js";
import { soundOptions } from "./playback.js";

const WAV_HEADER_BYTES = 44;
const RIFF_SIZE_AT = 4;
const DATA_SIZE_AT = 40;
const TOO_MANY_REQUESTS = 429;
const RETRY_MILLISECONDS = 5000;

/**
 * Resolves to [blob, extension]. What fits one request is an MP3. A longer passage is joined
 * here from WAV clips, since MP3 files joined end to end report the wrong length.
 */
export async function soundFile(scripts, onProgress) {
  if (scripts.length === 1) return [await fetchClip(scripts[0], "mp3"), "mp3"];
  const clips = [];
  for (const script of scripts) {
    onProgress(clips.length / scripts.length);
    clips.push(await fetchClip(script, "wav"));
  }
  const samples = new Blob(clips.map((clip) => clip.slice(WAV_HEADER_BYTES)));
  const header = new DataView(await clips[0].slice(0, WAV_HEADER_BYTES).arrayBuffer());
  header.setUint32(RIFF_SIZE_AT, WAV_HEADER_BYTES - 8 + samples.size, true);
  header.setUint32(DATA_SIZE_AT, samples.size, true);
  return [new Blob([header, samples], { type: "audio/wav" }), "wav"];
}

async function fetchClip(script, format, triesLeft = 24) {
  try {
    return await (await send("/audio", { ...soundOptions(script), format })).blob();
  } catch (error) {
    if (error.status !== TOO_MANY_REQUESTS || !triesLeft) throw error;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    return fetchClip(script, format, triesLeft - 1);
  }
}
