// A sound file that the user has opened: how long it is, and how to get at any part of it.

import { t } from "../../shared/page.js";
import { decode, readBytes } from "./bytes.js";
import { readFlac } from "./flac.js";
import { readMp3 } from "./mp3.js";
import { readMp4 } from "./mp4.js";
import { readOgg } from "./ogg.js";
import { readWav } from "./wav.js";

const READERS = [readWav, readMp4, readOgg, readFlac, readMp3];
const HEAD_BYTES = 512;
// A file of another kind can only be decoded whole, which takes 20 MB a minute.
const LONGEST_WHOLE_SECONDS = 15 * 60;
const LARGEST_WHOLE_BYTES = 100e6;
const WHOLE_RATE = 8000;
const FAR_PAST_THE_END = 1e9;

/**
 * Resolves to { file, duration, pieces, from }. A piece is { start, end, load() }, and there are
 * none if no waveform can be had. `from(seconds)`, where present, is to be used for seeking.
 */
export async function openRecording(file) {
  const playable = await lengthOf(file);
  const layout = await layoutOf(file);
  if (layout?.from) return { file, duration: layout.pieces.at(-1).end, ...layout };
  const isShort = playable <= LONGEST_WHOLE_SECONDS && file.size <= LARGEST_WHOLE_BYTES;
  const whole = isShort ? [{ start: 0, end: playable, load: () => decode([file], WHOLE_RATE) }] : [];
  return { file, duration: playable, pieces: layout?.pieces.length ? layout.pieces : whole };
}

async function layoutOf(file) {
  const head = await readBytes(file, 0, HEAD_BYTES);
  try {
    for (const read of READERS) {
      const layout = await read(file, head);
      if (layout) return layout;
    }
  } catch (error) {
    // The tables point outside the file. The browser can play it, so only the waveform suffers.
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
  }
  return null;
}

function lengthOf(file) {
  const probe = new Audio();
  const address = URL.createObjectURL(file);
  const refusal = t(
    `瀏覽器無法播放「${file.name}」。請改用 WAV、MP3、M4A、Ogg 或 FLAC 檔。`,
    `The browser cannot play “${file.name}”. Use a WAV, MP3, M4A, Ogg or FLAC file.`,
  );
  return new Promise((resolve, reject) => {
    probe.onerror = () => reject(new Error(refusal));
    probe.ondurationchange = () => {
      // What a browser has recorded does not state its length, until the end is sought.
      if (probe.duration === Infinity) probe.currentTime = FAR_PAST_THE_END;
      else if (probe.duration > 0) resolve(probe.duration);
    };
    probe.onloadedmetadata = () => probe.duration > 0 || probe.onerror();
    probe.preload = "metadata";
    probe.src = address;
  }).finally(() => {
    probe.removeAttribute("src");
    probe.load();
    URL.revokeObjectURL(address);
  });
}
